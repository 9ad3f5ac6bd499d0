package org.csp.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.ide.Refusal;
import org.csp.dsl.ide.Usages;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.formats.io.Words;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Renames what the cursor is on, in every model of the workspace that can see it. */
public final class RenameHandler extends AbstractHandler {
    static final String TITLE = "Rename";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor) {
            IDocument document = Workbenches.document(editor);
            int cursor = Workbenches.cursor(editor);
            Job.create("Finding the uses of a name", (ICoreRunnable) monitor -> {
                        List<Path> models = WorkspaceFiles.models().stream()
                                .map(WorkspaceFiles::path)
                                .toList();
                        Optional<Usages> usages = Usages.at(WorkspaceFiles.snapshot(document), cursor, models);
                        List<Usages.InFile> files = usages.map(Usages::all).orElse(List.of());
                        Workbenches.later(page -> {
                            Shell shell = page.getWorkbenchWindow().getShell();
                            try {
                                if (usages.isEmpty()) {
                                    MessageDialog.openInformation(shell, TITLE, "Put the cursor on a name first.");
                                } else {
                                    ask(shell, usages.get(), files);
                                }
                            } catch (Refusal refusal) {
                                MessageDialog.openError(shell, TITLE, refusal.getMessage());
                            }
                        });
                    })
                    .schedule();
        }
        return null;
    }

    private static void ask(Shell shell, Usages usages, List<Usages.InFile> files) throws Refusal {
        usages.requireRenamable();
        int mentions = files.stream().mapToInt(file -> file.spans().size()).sum();
        String question = "New name for " + Words.quote(usages.name()) + " (" + Words.count(mentions, "place") + " in "
                + Words.count(files.size(), "file") + "):";
        InputDialog dialog = new InputDialog(shell, TITLE, question, usages.name(), name -> {
            try {
                usages.requireRenamableTo(name);
                return null;
            } catch (Refusal refusal) {
                return refusal.getMessage();
            }
        });
        if (dialog.open() == Window.OK) {
            Renaming.perform(files, dialog.getValue());
        }
    }
}
