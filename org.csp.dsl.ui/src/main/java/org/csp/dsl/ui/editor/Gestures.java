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
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Carries a view's gestures into the editors, while the view keeps the focus. Undo in the view is then the editors' own. */
public final class Gestures {
    private static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private final IViewSite site;
    private final UndoRedoActionGroup undo;
    private volatile Set<IDocument> followed = Set.of();

    public Gestures(IViewSite site) {
        this.site = site;
        undo = new UndoRedoActionGroup(site, new Followed(), false);
        undo.fillActionBars(site.getActionBars());
    }

    /** Undo and Redo now act on these models, given by their {@link Sources#identity}. */
    public void follow(Set<Path> files) {
        followed = Set.copyOf(open().filter(each -> files.contains(each.getKey()))
                .map(Map.Entry::getValue)
                .toList());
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
        if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            throw CspPlugin.failure(change.file().getFileName() + " is read-only, so nothing was changed.");
        }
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
        undo.dispose();
    }

    private ITextEditor editor(Path file) throws CoreException {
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
        ITextEditor editor = Adapters.adapt(IDE.openEditor(site.getPage(), input, EDITOR, false), ITextEditor.class);
        if (editor == null) {
            throw CspPlugin.failure(file.getFileName() + " is open in an editor that is not for text; close that one.");
        }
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
                    || followed.stream()
                            .map(DocumentUndoManagerRegistry::getDocumentUndoManager)
                            .anyMatch(manager -> manager != null && manager.getUndoContext() == other);
        }
    }
}
