package org.csp.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.dsl.files.Sources;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Finds the editors through which the services change files. */
final class Editors {
    private static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private Editors() {}

    /** The editor on a file, given by its {@link Sources#identity}. If there is none, one opens without taking the focus. */
    static ITextEditor of(IWorkbenchPage page, Path file) throws CoreException {
        // An editor may know the file by another name, through a link.
        Path named = Stream.concat(
                        WorkspaceFiles.buffers().keySet().stream(),
                        WorkspaceFiles.models().stream().map(WorkspaceFiles::path))
                .filter(known -> Sources.identity(known).equals(file))
                .findFirst()
                .orElse(file);
        Optional<IFile> resource = WorkspaceFiles.file(named);
        IEditorInput input = resource.isPresent()
                ? new FileEditorInput(resource.get())
                : new FileStoreEditorInput(EFS.getStore(named.toUri()));
        IEditorPart open = page.findEditor(input);
        ITextEditor editor =
                Adapters.adapt(open == null ? IDE.openEditor(page, input, EDITOR, false) : open, ITextEditor.class);
        if (editor == null) {
            throw CspPlugin.failure(file.getFileName() + " is open in an editor that is not for text; close that one.");
        }
        return editor;
    }

    static void requireChangeable(ITextEditor editor) throws CoreException {
        if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            throw CspPlugin.failure(editor.getEditorInput().getName() + " is read-only, so nothing was changed.");
        }
    }
}
