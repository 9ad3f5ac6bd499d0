package org.csp.dsl.ui.diagram;

import java.util.stream.Stream;
import org.csp.dsl.ui.Workbenches;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorLauncher;

/** Opens a stored result's diagram when its {@code .cspresult} file is double-clicked. */
public final class DiagramLauncher implements IEditorLauncher {
    @Override
    public void open(IPath model) {
        IPath location = model.removeFileExtension().addFileExtension("aird");
        Stream.of(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findFilesForLocationURI(location.toFile().toURI()))
                .filter(IFile::exists)
                .findFirst()
                .ifPresentOrElse(
                        DiagramLauncher::open,
                        () -> Workbenches.report(Status.error("There is no " + location.lastSegment() + " beside "
                                + model.lastSegment() + " in the workspace; put both into one folder of a project.")));
    }

    private static void open(IFile aird) {
        if (Sirius.isInstalled()) {
            InputWatch user = new InputWatch();
            Job.create("Opening " + aird.getName(), (ICoreRunnable) monitor -> {
                        try (user) {
                            new Diagram(aird).open(user);
                        }
                    })
                    .schedule();
        } else {
            Workbenches.report(Status.error(Sirius.advice(aird)));
        }
    }
}
