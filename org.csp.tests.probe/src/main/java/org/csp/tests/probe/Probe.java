package org.csp.tests.probe;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the shared launch of the project "site", prints what the window then says, and closes Eclipse. */
public final class Probe implements IStartup {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    @Override
    public void earlyStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("site");
            project.create(null);
            project.open(null);
            DebugPlugin.getDefault()
                    .getLaunchManager()
                    .getLaunchConfiguration(project.getFile("format-1.launch"))
                    .launch(ILaunchManager.RUN_MODE, null);
            String said = "";
            for (Instant end = Instant.now().plus(PATIENCE);
                    !said.contains("optimal") && Instant.now().isBefore(end);
                    Thread.sleep(100)) {
                said = workbench
                        .getDisplay()
                        .syncCall(() -> labels(workbench.getWorkbenchWindows()[0].getShell())
                                .collect(Collectors.joining("\n")));
            }
            System.out.println(said);
        } catch (CoreException | InterruptedException failure) {
            System.out.println("The launch failed: " + failure);
        } finally {
            workbench.getDisplay().asyncExec(workbench::close);
        }
    }

    private static Stream<String> labels(Control control) {
        if (control instanceof Composite parent) {
            return Stream.of(parent.getChildren()).flatMap(Probe::labels);
        }
        return control instanceof Label label ? Stream.of(label.getText()) : Stream.empty();
    }
}
