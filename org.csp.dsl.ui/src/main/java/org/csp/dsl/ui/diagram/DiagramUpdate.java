package org.csp.dsl.ui.diagram;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.csp.dsl.ide.Draft;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.resources.IFile;

/** What one run does to its diagram. Sirius must be installed. Not for the display's thread. */
public final class DiagramUpdate {
    private final IFile aird;
    private final Diagram diagram;
    private final Origin origin;
    private final InputWatch user;

    /** A run that fails or is killed leaves the last run's files, which must not pass for its own. */
    private final Optional<String> before;

    /** Before the solver starts. {@link #finish} must follow, also if it does not start. */
    public DiagramUpdate(IFile aird, IFile model, Draft draft) {
        this.aird = aird;
        user = new InputWatch();
        diagram = new Diagram(aird);
        origin = new Origin(model, draft.digest());
        WarmUp.start();
        diagram.save();
        before = version();
        hold();
    }

    /** Again before the workspace learns of the new files, since the user may have opened the diagram meanwhile. */
    public void hold() {
        diagram.hold();
    }

    /**
     * Refreshes what is open of the diagram, if the run has written it.
     *
     * @param wanted whether it may also open, and come to the front
     */
    public void finish(boolean wanted) {
        try (user) {
            if (version().isEmpty() || version().equals(before)) {
                diagram.release();
                return;
            }
            // Sirius's editor holds up the workbench as it starts, and disables every other part for a moment.
            user.awaitPause();
            origin.storeFor(aird);
            boolean inSight = diagram.refresh();
            if (wanted && !inSight) {
                diagram.open(user);
            }
        }
    }

    private Optional<String> version() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(WorkspaceFiles.path(aird), BasicFileAttributes.class);
            return Optional.of(attributes.fileKey() + " " + attributes.lastModifiedTime());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
