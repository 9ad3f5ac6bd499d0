package org.csp.dsl.ui.map;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.csp.dsl.files.Sources;
import org.csp.dsl.ide.Marking;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.editor.Gestures;
import org.csp.results.map.Picture;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;

/** Between a marking and its text. An offset counts only while the text is the one that the map was made from. */
record TextLink(IWorkbenchPage page, Planner planner, Gestures gestures) {
    void reveal(Marking marking) {
        String text = Objects.requireNonNull(
                planner.edition().orElseThrow().draft().texts().get(marking.file()));
        Workbenches.now(page, any -> gestures.reveal(marking.file(), text, marking.span()));
    }

    /** What the cursor is on, if the user is at work in an editor on the model or one of its imports. */
    Optional<Selection> atCursor(Hand hand, Picture picture) {
        if (!(page.getActivePart() instanceof ITextEditor editor)) {
            return Optional.empty();
        }
        IDocument document = Workbenches.document(editor);
        int cursor = Workbenches.cursor(editor);
        Optional<Path> file = WorkspaceFiles.path(document).map(Sources::identity);
        return file.flatMap(path ->
                        planner.edition().map(known -> known.draft().texts().get(path)))
                .filter(text -> text.equals(document.get()))
                .map(any -> hand.markings().stream()
                        .filter(marking -> marking.file().equals(file.orElseThrow())
                                && marking.span().touches(cursor))
                        .findFirst()
                        .map(marking -> Selection.of(marking, picture))
                        .orElse(Selection.NONE));
    }
}
