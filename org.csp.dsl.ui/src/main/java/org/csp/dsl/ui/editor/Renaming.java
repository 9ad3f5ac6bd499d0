package org.csp.dsl.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.dsl.ide.Edit;
import org.csp.dsl.ide.Usages;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IAdvancedUndoableOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.TriggeredOperations;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/**
 * A rename as one step, which Undo and Redo in any of its files apply to all. Each file is opened and left unsaved, so that
 * the change can be seen. None changes unless all can.
 */
final class Renaming extends AbstractOperation implements IAdvancedUndoableOperation {
    /** What comes next: the rename, or else its undoing. */
    private List<Rewrite> next;

    /**
     * One file's part.
     *
     * @param file by its {@link Sources#identity}
     * @param text what the edits are for
     * @param edits to that text
     * @param stamp that a document had when it last held their result
     */
    private record Rewrite(Path file, String text, List<Edit> edits, Optional<Stamp> stamp) {
        String result() {
            return Edit.apply(text, edits);
        }

        /** Returns the way back. A file that was closed without saving may hold the result already. */
        Rewrite applyTo(IDocument document) throws CoreException {
            Optional<Stamp> before = Optional.empty();
            if (document.get().equals(text)) {
                before = Stamp.of(document);
                Edits.apply(document, text, edits);
                stamp.filter(known -> known.document == document).ifPresent(Stamp::restore);
            }
            return new Rewrite(file, result(), Edit.inverse(text, edits), before);
        }
    }

    /** By its stamp an editor knows that it is back at the saved text, and that its own steps can be redone. */
    private record Stamp(IDocumentExtension4 document, long value) {
        static Optional<Stamp> of(IDocument document) {
            return document instanceof IDocumentExtension4 stamped
                    ? Optional.of(new Stamp(stamped, stamped.getModificationStamp()))
                    : Optional.empty();
        }

        void restore() {
            try {
                document.replace(0, 0, "", value);
            } catch (BadLocationException impossible) {
                throw new IllegalStateException(impossible);
            }
            DocumentUndoManagerRegistry.getDocumentUndoManager((IDocument) document)
                    .commit();
        }
    }

    private Renaming(List<Usages.InFile> files, String name) {
        super(RenameHandler.TITLE);
        next = files.stream()
                .map(each -> new Rewrite(each.file(), each.text(), each.replacedBy(name), Optional.empty()))
                .toList();
    }

    static void perform(List<Usages.InFile> files, String name) {
        IOperationHistory history = OperationHistoryFactory.getOperationHistory();
        try {
            // The wrapper takes in the steps that each editor would otherwise record for itself.
            history.execute(new TriggeredOperations(new Renaming(files, name), history), null, null);
        } catch (ExecutionException fault) {
            CspPlugin.log("Renaming", fault);
        }
    }

    @Override
    public IStatus execute(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
        return rewrite(
                "has changed in the meantime, or is not in the encoding that Eclipse assumes. Nothing was renamed; try again.");
    }

    @Override
    public IStatus undo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
        return rewrite("has changed since the rename, so nothing was undone. Rename it back instead.");
    }

    @Override
    public IStatus redo(@Nullable IProgressMonitor monitor, @Nullable IAdaptable info) {
        return rewrite("has changed since the rename was undone, so nothing was redone. Rename it again instead.");
    }

    /** None, or else each editor would ask whether the other files are meant too. */
    @Override
    public Object[] getAffectedObjects() {
        return new Object[0];
    }

    @Override
    public IStatus computeUndoableStatus(@Nullable IProgressMonitor monitor) {
        return Status.OK_STATUS;
    }

    @Override
    public IStatus computeRedoableStatus(@Nullable IProgressMonitor monitor) {
        return Status.OK_STATUS;
    }

    @Override
    public void aboutToNotify(OperationHistoryEvent event) {}

    private IStatus rewrite(String ifChanged) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        IEditorPart origin = page.getActiveEditor();
        try {
            Map<Rewrite, IDocument> documents = new LinkedHashMap<>();
            for (Rewrite each : next) {
                ITextEditor editor = Editors.of(page, each.file);
                Editors.requireChangeable(editor);
                IDocument document = Workbenches.document(editor);
                if (!List.of(each.text, each.result()).contains(document.get())) {
                    throw CspPlugin.failure(each.file.getFileName() + " " + ifChanged);
                }
                documents.put(each, document);
            }
            List<Rewrite> back = new ArrayList<>();
            for (Map.Entry<Rewrite, IDocument> each : documents.entrySet()) {
                addContext(DocumentUndoManagerRegistry.getDocumentUndoManager(each.getValue())
                        .getUndoContext());
                back.add(each.getKey().applyTo(each.getValue()));
            }
            next = back;
            return Status.OK_STATUS;
        } catch (CoreException refusal) {
            Workbenches.later(shown -> MessageDialog.openError(
                    shown.getWorkbenchWindow().getShell(),
                    getLabel(),
                    refusal.getStatus().getMessage()));
            return Status.CANCEL_STATUS;
        } finally {
            page.bringToTop(origin);
        }
    }
}
