package org.csp.dsl.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.csp.dsl.ide.ModelFiles;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Tells a view whenever the user may have turned to another model, or moved the cursor in one. */
public final class EditorFollower implements IPartListener2, ISelectionListener {
    private final IWorkbenchPage page;
    private final Runnable onChange;
    private boolean disposed;

    public EditorFollower(IWorkbenchPage page, Runnable onChange) {
        this.page = page;
        this.onChange = onChange;
        page.addPartListener(this);
        page.addPostSelectionListener(this);
    }

    /**
     * Where the user is in a model.
     *
     * @param file the model
     * @param offset in its text
     */
    public record Cursor(Path file, int offset) {}

    /** Empty unless the editor in front holds a model. */
    public Optional<Cursor> cursor() {
        return Optional.ofNullable(Adapters.adapt(page.getActiveEditor(), ITextEditor.class))
                .filter(editor -> editor.getDocumentProvider() != null)
                .flatMap(editor -> WorkspaceFiles.path(Workbenches.document(editor))
                        .filter(ModelFiles::isModel)
                        .map(file -> new Cursor(file, Workbenches.cursor(editor))));
    }

    public void dispose() {
        disposed = true;
        page.removePartListener(this);
        page.removePostSelectionListener(this);
    }

    @Override
    public void selectionChanged(@Nullable IWorkbenchPart part, @Nullable ISelection selection) {
        if (part instanceof IEditorPart && part == page.getActivePart()) {
            onChange.run();
        }
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        turned(part);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        turned(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        turned(part);
    }

    /** Later, since one command may bring several editors up in turn. */
    private void turned(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            Workbenches.later(any -> {
                if (!disposed) {
                    onChange.run();
                }
            });
        }
    }
}
