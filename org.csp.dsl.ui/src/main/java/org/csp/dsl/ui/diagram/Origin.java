package org.csp.dsl.ui.diagram;

import java.util.Optional;
import org.csp.dsl.ide.Draft;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.formats.io.FileException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;

/**
 * What a launch made a diagram from. The workspace keeps it with the diagram's file, also over a restart.
 *
 * @param model the file that was run
 * @param digest its {@link Draft#digest} at that time
 */
record Origin(IFile model, String digest) {
    private static final QualifiedName PROPERTY = new QualifiedName(CspPlugin.ID, "origin");

    /** There is none once something other than a launch has written the result. */
    static Optional<Origin> of(IFile aird) {
        try {
            return Optional.ofNullable(aird.getPersistentProperty(PROPERTY))
                    .map(stored -> stored.split(" ", 3))
                    .filter(parts -> parts[0].equals(written(aird)))
                    .map(parts -> new Origin(aird.getParent().getFile(IPath.fromPortableString(parts[2])), parts[1]));
        } catch (CoreException gone) {
            return Optional.empty();
        }
    }

    /** The model's path is relative, so that the project can be renamed. */
    void storeFor(IFile aird) {
        IPath path = model.getFullPath().makeRelativeTo(aird.getParent().getFullPath());
        try {
            aird.setPersistentProperty(PROPERTY, written(aird) + " " + digest + " " + path.toPortableString());
        } catch (CoreException failure) {
            CspPlugin.log("Noting the model of " + aird.getName(), failure);
        }
    }

    /** Whether the model, as it stands in its editors, means something else now. This reads its maps. */
    boolean hasChanged() throws FileException {
        return !Draft.of(WorkspaceFiles.path(model), WorkspaceFiles.openTexts())
                .digest()
                .equals(digest);
    }

    /** Of the result model, since Sirius writes the diagram's own file whenever it is saved. */
    private static String written(IFile aird) {
        IPath result = aird.getLocation().removeFileExtension().addFileExtension("cspresult");
        return String.valueOf(result.toFile().lastModified());
    }
}
