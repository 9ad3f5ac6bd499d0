package org.csp.tests.workbench;

import static org.csp.tests.workbench.Diagrams.awaitDiagram;
import static org.csp.tests.workbench.Diagrams.canvas;
import static org.csp.tests.workbench.Diagrams.diagramTabs;
import static org.csp.tests.workbench.Diagrams.switchLayer;
import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.await;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.display;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.csp.dsl.ui.diagram.Diagram;
import org.csp.dsl.ui.map.MapView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.junit.jupiter.api.Test;

/** What a run does to the diagram, and to someone who is working meanwhile. */
class DiagramRunTest extends SiriusCase {
    private static final String OLDER = "This result is older than the model";

    @Test
    void someoneWhoKeepsTypingKeepsTheEditorAndEveryKey() throws Exception {
        StyledText text = open(write("depot.csp", DEPOT + "// "));
        IEditorPart model = see(() -> page().getActiveEditor());
        moveAfter(text, "// ");

        String typed = runAndType(text);
        assertEquals(1, see(() -> diagramTabs().size()));
        typed += runAndType(text);

        assertEquals(DEPOT + "// " + typed, see(text::getText));
        assertSame(model, see(() -> page().getActivePart()));
        act(() -> page().activate(diagramTabs().get(0).getEditor(true)));
        IEditorPart diagram = awaitDiagram("Shared", null);
        awaitFitted(diagram);
        assertFalse(see(() -> isOlder(diagram)));
        assertEquals(1, see(() -> diagramTabs().size()));
    }

    @Test
    void aRunFromTheMapRefreshesTheOpenDiagramWithItsLayers() throws Exception {
        IEditorPart first = run(write("depot.csp", DEPOT), "Shared");
        switchLayer(first, "Service areas");
        switchLayer(first, "Plans");
        until("no plan", () -> labels(first, "plans").isEmpty());
        write("depot.csp", DEPOT.replace("3 stations", "2 stations"));
        awaitWords(mapView(), "older than the model");
        MapCase.focusMap();

        MapCase.keys('r');

        IEditorPart second = awaitRefreshed(first);
        awaitFitted(second);
        assertEquals(List.of("dock_1", "dock_2"), labels(second, "stations"));
        awaitColour(second, 22.5, 11.5, FLOOR);
        assertEquals(List.of(), labels(second, "plans"));
        assertTrue(see(() -> page().getActivePart() instanceof MapView));
        assertFalse(see(() -> second.isDirty() || isOlder(second)));
        act(() -> page().activate(second));
        switchLayer(second, "Service areas");
        until("the service areas", () -> !colour(second, 22.5, 11.5).equals(FLOOR));
        awaitColour(second, 11.5, 3.5, WALL);
    }

    @Test
    void aDiagramBesideTheTextIsRefreshedThereWhileSomeoneTypes() throws Exception {
        IFile model = write("depot.csp", DEPOT + "// ");
        IEditorPart first = run(model, "Shared");
        Diagrams.moveBelow(first);
        act(() -> page().activate(first));
        StyledText text = open(model);
        moveAfter(text, "// ");
        until("both editors", () -> text.isVisible() && canvas(first).isVisible());

        String typed = runAndType(text);

        awaitFitted(awaitRefreshed(first));
        assertEquals(DEPOT + "// " + typed, see(text::getText));
        assertTrue(see(() -> text.isVisible() && text.isFocusControl()));
    }

    /** Eclipse can be set to notice changed files by itself. */
    @Test
    void theLayersSurviveWhenTheWorkspaceSeesTheNewFilesEarly() throws Exception {
        IFile model = write("depot.csp", DEPOT);
        IEditorPart first = run(model, "Shared");
        switchLayer(first, "Legend");
        until("unsaved changes", first::isDirty);
        write("depot.csp", DEPOT.replace("3 stations", "2 stations"));
        open(model);
        runAs();

        // Input puts off the diagram's refresh, so that Sirius hears of the files first.
        until("the new files", () -> {
            window().notifyListeners(SWT.MouseVerticalWheel, new Event());
            return !text(project.getFile("results/depot.aird")).contains("dock_3");
        });
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        until("a new diagram", () -> diagramTabs().stream().anyMatch(tab -> tab.getEditor(false) != first));
        awaitResultsRead();

        IEditorPart second = see(() -> diagramTabs().get(0).getEditor(true));
        assertEquals(List.of("dock_1", "dock_2"), labels(second, "stations"));
        assertEquals(List.of(), labels(second, "legend"));
    }

    @Test
    void aRunThatIsKilledLeavesTheDiagramOpen() throws Exception {
        IEditorPart editor = run(write("depot.csp", DEPOT), "Shared");
        awaitResultsRead();
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();

        ILaunch launch = launches.getLaunchConfigurations()[0].launch(ILaunchManager.RUN_MODE, null);
        launch.terminate();
        launch.terminate();

        until("the run to end", launch::isTerminated);
        awaitResultsRead();
        assertSame(editor, see(() -> diagramTabs().get(0).getEditor(false)));
        awaitColour(editor, 11.5, 3.5, WALL);
    }

    @Test
    void itSaysThatItIsOlderWhileTheModelMeansSomethingElse() throws Exception {
        IFile model = write("depot.csp", DEPOT);
        IEditorPart diagram = run(model, "Shared");
        StyledText text = open(model);

        act(() -> text.setText(DEPOT.replace("3 stations", "4 stations")));

        act(() -> page().activate(diagram));
        until("the notice", () -> isOlder(diagram));
        awaitFitted(diagram);
        screenshot("older diagram", null);
        assertFalse(see(diagram::isDirty));
        act(() -> text.setText("// The same model\n" + DEPOT));
        until("the notice to go", () -> !isOlder(diagram));
    }

    @Test
    void itIsOlderThanAnImportOrAMapThatChangedWhileItWasClosed() throws Exception {
        String map = "type octile\nheight 2\nwidth 4\nmap\n....\n....\n";
        String site = "workspace Hall { map \"hall.map\" }\n";
        write("hall.map", map);
        write("site.csp", site);
        IEditorPart first = run(write("hall.csp", """
                import "site.csp"
                placement One { workspace Hall  robot GridRobot  minimize steps with 1 stations }
                """), "One");
        write("site.csp", site.replace("}", "obstacle (0, 0) }"));
        until("the notice", () -> isOlder(first));
        write("site.csp", site);
        until("the notice to go", () -> !isOlder(first));
        new Diagram(project.getFile("results/hall.aird")).forget();

        write("hall.map", map.replace("map\n.", "map\n@"));
        doubleClick(project.getFile("results/hall.cspresult"));

        IEditorPart second = awaitDiagram("One", first);
        until("the notice", () -> isOlder(second));
        IEditorPart third = reopen(second);
        until("the notice in an editor that Eclipse reopened", () -> isOlder(third));
    }

    /** Types throughout a run, and again once its diagram has opened. Each key goes to whatever has the focus. */
    private static String runAndType(StyledText text) {
        until("the focus in the text", text::isFocusControl);
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        launches.removeLaunches(launches.getLaunches());
        List<IEditorReference> before = see(Diagrams::diagramTabs);
        StringBuilder typed = new StringBuilder();
        runAs();
        until("the run to end", () -> {
            type(typed);
            return Stream.of(launches.getLaunches()).anyMatch(ILaunch::isTerminated);
        });
        until("a new diagram", () -> !before.containsAll(diagramTabs()));
        awaitResultsRead();
        assertTrue(see(text::isVisible), "the text is covered");
        act(() -> type(typed));
        return typed.toString();
    }

    private static void type(StringBuilder typed) {
        Event key = new Event();
        key.character = (char) ('a' + typed.length() % 26);
        key.keyCode = key.character;
        typed.append(key.character);
        display().getFocusControl().notifyListeners(SWT.KeyDown, key);
    }

    private static IEditorPart awaitRefreshed(IEditorPart earlier) {
        IEditorPart editor = await(
                "the refreshed diagram",
                () -> diagramTabs().stream()
                        .flatMap(tab -> Stream.ofNullable(tab.getEditor(false)))
                        .filter(each -> each != earlier && canvas(each).isVisible())
                        .findFirst());
        awaitResultsRead();
        assertEquals(1, see(() -> diagramTabs().size()));
        return editor;
    }

    private static boolean isOlder(IEditorPart diagram) {
        return all(Diagrams.frame(diagram), CLabel.class)
                .anyMatch(label -> label.getVisible() && label.getText().startsWith(OLDER));
    }
}
