package org.csp.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.csp.dsl.files.Sources;
import org.csp.dsl.ide.Change;
import org.csp.dsl.ide.Span;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.OperationHistoryActionHandler;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.eclipse.ui.texteditor.ITextEditor;

/** Carries a view's gestures into the editors, while the view keeps the focus. Undo in the view is then the editors' own. */
public final class Gestures {
    private final IViewSite site;
    private final Map<ActionFactory, OperationHistoryActionHandler> handlers;
    private Set<Path> files = Set.of();
    private volatile Set<IDocument> followed = Set.of();
    private volatile Optional<IUndoContext> ownSteps = Optional.empty();

    public Gestures(IViewSite site) {
        this.site = site;
        IUndoContext context = new Followed();
        handlers = Map.of(
                ActionFactory.UNDO, new UndoActionHandler(site, context),
                ActionFactory.REDO, new RedoActionHandler(site, context));
        handlers.forEach((action, handler) -> site.getActionBars().setGlobalActionHandler(action.getId(), handler));
    }

    /** Undo and Redo now act on these models, given by their {@link Sources#identity}. */
    public void follow(Set<Path> models) {
        files = models;
        followed = Set.copyOf(open().filter(each -> files.contains(each.getKey()))
                .map(Map.Entry::getValue)
                .toList());
        handlers.values().forEach(OperationHistoryActionHandler::update);
    }

    /** They also act on these steps of the view's own, in the order in which those and the edits were made. */
    public void include(Optional<IUndoContext> steps) {
        if (!steps.equals(ownSteps)) {
            ownSteps = steps;
            handlers.values().forEach(OperationHistoryActionHandler::update);
        }
    }

    /** Whether the user is at work in the view, on this file. A gesture may then bring its editor up, which the view must not follow. */
    public boolean isAtWorkOn(Path file) {
        return site.getPage().getActivePart() == site.getPart() && files.contains(Sources.identity(file));
    }

    /** One step for Undo, in an editor that is left unsaved. It fails if any text has changed since the picture was made. */
    public void apply(Change change) throws CoreException {
        for (Map.Entry<Path, IDocument> each : open().toList()) {
            String basis = change.basis().get(each.getKey());
            if (basis != null) {
                Edits.requireUnchanged(each.getValue(), basis);
            }
        }
        ITextEditor editor = editor(change.file());
        Editors.requireChangeable(editor);
        follow(change.basis().keySet());
        Edits.apply(
                Workbenches.document(editor),
                Objects.requireNonNull(change.basis().get(change.file())),
                change.edits());
    }

    /** Selects a stretch of a file, if that still has the given text. */
    public void reveal(Path file, String text, Span span) throws CoreException {
        ITextEditor editor = editor(file);
        if (Workbenches.document(editor).get().equals(text)) {
            editor.selectAndReveal(span.offset(), span.length());
        }
    }

    public void dispose() {
        handlers.values().forEach(OperationHistoryActionHandler::dispose);
    }

    private ITextEditor editor(Path file) throws CoreException {
        ITextEditor editor = Editors.of(site.getPage(), file);
        site.getPage().bringToTop(site.getPage().findEditor(editor.getEditorInput()));
        return editor;
    }

    private static Stream<Map.Entry<Path, IDocument>> open() {
        return WorkspaceFiles.buffers().entrySet().stream()
                .map(each -> Map.entry(
                        Sources.identity(each.getKey()), each.getValue().getDocument()));
    }

    private final class Followed implements IUndoContext {
        @Override
        public String getLabel() {
            return "Model";
        }

        @Override
        public boolean matches(IUndoContext other) {
            return other == this
                    || ownSteps.equals(Optional.of(other))
                    || followed.stream()
                            .map(DocumentUndoManagerRegistry::getDocumentUndoManager)
                            .anyMatch(manager -> manager != null && manager.getUndoContext() == other);
        }
    }
}
