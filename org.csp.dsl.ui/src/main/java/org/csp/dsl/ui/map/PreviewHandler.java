package org.csp.dsl.ui.map;

import java.util.Optional;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Preview Workspace: shows a model's workspaces, beginning with the one at the cursor. */
public final class PreviewHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        Optional<ITextEditor> editor = Optional.ofNullable(page.getActivePart())
                .filter(ITextEditor.class::isInstance)
                .map(ITextEditor.class::cast);
        int cursor = editor.map(Workbenches::cursor).orElse(-1);
        editor.flatMap(text -> WorkspaceFiles.path(Workbenches.document(text)))
                .or(() -> Workbenches.chosenModel(page).map(WorkspaceFiles::path))
                .ifPresent(model -> Workbenches.now(
                        page, shown -> MapView.open(shown).planner().open(model, cursor)));
        return null;
    }
}
