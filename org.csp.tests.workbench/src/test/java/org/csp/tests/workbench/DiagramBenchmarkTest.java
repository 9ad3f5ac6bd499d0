package org.csp.tests.workbench;

import static org.csp.tests.workbench.Diagrams.awaitDiagram;
import static org.csp.tests.workbench.Diagrams.canvas;
import static org.csp.tests.workbench.Diagrams.nodes;
import static org.csp.tests.workbench.Diagrams.showProperties;
import static org.csp.tests.workbench.Diagrams.switchLayer;
import static org.csp.tests.workbench.Diagrams.viewer;
import static org.csp.tests.workbench.Diagrams.zoom;
import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.pause;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.csp.dsl.ui.launch.Output;
import org.csp.dsl.ui.launch.Settings;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;

/** Prints how soon large diagrams open, and how long each action keeps the workbench from answering. */
class DiagramBenchmarkTest extends SiriusCase {
    private static final Path DATA = Path.of(System.getProperty("csp.data", "")).toAbsolutePath();

    private final AtomicLong longestFreeze = new AtomicLong();

    @Test
    void scansAndACrowdedFloor() throws Exception {
        assumeTrue(Boolean.getBoolean("csp.benchmark"), "a benchmark; run it with -Dcsp.benchmark=true");
        assumeTrue(Files.isDirectory(DATA.resolve("ros")), "the public scans are not in " + DATA);
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        watch.scheduleWithFixedDelay(this::ping, 0, 5, TimeUnit.MILLISECONDS);
        try {
            measure("warehouse", scan("nav2/warehouse.yaml"), 500);
            measure("hospital", scan("aws_hospital/hospital.yaml"), 400);
            measure("crowded", "size 200 by 150  obstacle (20, 20) to (180, 24)", 4);
        } finally {
            watch.shutdownNow();
        }
    }

    private static String scan(String file) {
        return "map \"" + DATA.resolve("ros").resolve(file) + "\"";
    }

    private void measure(String name, String workspace, int steps) throws Exception {
        IEditorPart earlier = see(() -> page().getActiveEditor());
        open(write(name + ".csp", """
                workspace Site { %s }
                robot Tug { like GridRobot  %s }
                placement %s { workspace Site  robot Tug  minimize stations within %d steps }
                """.formatted(
                        workspace, workspace.startsWith("map") ? "radius 0.3 m" : "", name, steps)));
        ILaunchConfigurationWorkingCopy launch = DebugPlugin.getDefault()
                .getLaunchManager()
                .getLaunchConfigurationType(Settings.TYPE)
                .newInstance(null, name);
        new Settings("my site/" + name + ".csp", "", "", "", "15", "", "results", Set.of(Output.DIAGRAM))
                .saveTo(launch);
        launch.doSave();
        runAs();
        Path aird = project.getFile("results/" + name + ".aird").getLocation().toPath();
        while (!Files.exists(aird)) {
            pause(10);
        }
        long written = System.nanoTime();
        longestFreeze.set(0);
        IEditorPart editor = awaitDiagram(name, earlier);
        act(() -> canvas(editor).update());
        System.out.printf(
                Locale.ROOT,
                "%s: %d nodes, open %.1f s after its file was written%n",
                name,
                see(() -> nodes(editor).size()),
                (System.nanoTime() - written) / 1e9);
        report("opening");
        assertFalse(see(editor::isDirty));
        screenshot("diagram " + name, null);
        showProperties();
        longestFreeze.set(0);
        act(() -> viewer(editor)
                .call("select", nodes(editor, "stations").findFirst().orElseThrow()));
        report("selecting");
        for (String layer : List.of("Service areas", "Plans", "Stations")) {
            switchLayer(editor, layer);
            pause(500);
            switchLayer(editor, layer);
            report(layer + " off and on");
        }
        act(() -> zoom(editor).call("setZoom", 4.0));
        report("zooming to 400%");
        screenshot("diagram " + name + " zoomed", null);
        act(() -> editor.doSave(new NullProgressMonitor()));
        report("saving");
        open(project.getFile(name + ".csp"));
        runAs();
        awaitDiagram(name, editor);
        report("running again and refreshing");
    }

    private void ping() {
        long asked = System.nanoTime();
        act(() -> {});
        longestFreeze.accumulateAndGet(System.nanoTime() - asked, Math::max);
    }

    private void report(String action) {
        pause(1500);
        act(() -> {});
        System.out.printf(
                Locale.ROOT, "  %s: the longest freeze is %d ms%n", action, longestFreeze.getAndSet(0) / 1_000_000);
    }
}
