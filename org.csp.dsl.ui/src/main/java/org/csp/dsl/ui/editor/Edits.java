package org.csp.dsl.ui.editor;

import java.util.List;
import java.util.Optional;
import org.csp.dsl.ide.Edit;
import org.csp.dsl.ui.CspPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies the services' edits to documents. */
final class Edits {
    private Edits() {}

    /** Makes one step for Undo. {@code text} is what the edits were worked out for. */
    static void apply(IDocument document, String text, List<Edit> edits) throws CoreException {
        requireUnchanged(document, text);
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            new RewriteSessionEditProcessor(document, all, TextEdit.NONE).performEdits();
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }

    static void requireUnchanged(IDocument document, String text) throws CoreException {
        if (!document.get().equals(text)) {
            throw CspPlugin.failure(
                    "The text has changed in the meantime, or is not in the encoding that Eclipse assumes. Nothing was changed; try again.");
        }
    }
}
