package org.csp.dsl.ui.editor;

import java.util.List;
import org.csp.dsl.ide.Edit;
import org.csp.dsl.ide.Formatter;
import org.csp.dsl.ide.Refusal;
import org.csp.dsl.ui.Workbenches;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;

/** Source > Format. */
public final class FormatHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor instanceof ITextEditorExtension2 guarded
                && guarded.validateEditorInputState()) {
            IDocument document = Workbenches.document(editor);
            String text = document.get();
            Job.create("Formatting " + editor.getTitle(), (ICoreRunnable) monitor -> {
                        try {
                            List<Edit> edits = Formatter.edits(text);
                            Workbenches.later(page -> Edits.apply(document, text, edits));
                        } catch (Refusal refusal) {
                            Workbenches.later(page -> editor.getAdapter(IEditorStatusLine.class)
                                    .setMessage(true, refusal.getMessage(), null));
                        }
                    })
                    .schedule();
        }
        return null;
    }
}
