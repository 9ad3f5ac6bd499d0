package org.csp.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Small edits that add and remove clauses and the items of their lists. They keep every comment, and the layout. */
public final class Clauses {
    private static final Pattern BLANK_LINE = Pattern.compile("[ \t]*\r?\n");

    private Clauses() {}

    /** Adds a clause after another, and after the comments on that one's line. */
    public static Edit addAfter(EObject clause, String added) {
        String text = Snapshot.text(clause);
        Span span = Span.of(clause);
        String gap = Lines.gapBeside(text, span.offset());
        int end = span.end();
        for (ILeafNode token : tokens(clause, new Span(end, text.length() - end))) {
            if (!gap.contains("\n")
                    || !token.isHidden()
                    || !isComment(token) && token.getText().contains("\n")) {
                break;
            }
            end = isComment(token) ? token.getEndOffset() : end;
        }
        return Edit.insert(end, gap + added);
    }

    /** Removes a clause, with its line if nothing else is on it. */
    public static Edit remove(EObject clause) {
        return erase(clause, Span.of(clause));
    }

    /** Removes an item and its comma from the list that ends a clause; with the only item, the clause. */
    public static List<Edit> removeItem(EObject item) {
        List<?> items = (List<?>) item.eContainer().eGet(item.eContainingFeature());
        int index = items.indexOf(item);
        if (items.size() == 1) {
            return List.of(remove(item.eContainer()));
        }
        Span own = Span.of(item);
        if (index < items.size() - 1) {
            Span comma = commaAfter(item);
            return List.of(erase(item, new Span(own.offset(), comma.end() - own.offset())));
        }
        Span comma = commaAfter((EObject) items.get(index - 1));
        boolean apart = tokens(item, new Span(comma.end(), own.offset() - comma.end())).stream()
                .anyMatch(Clauses::isComment);
        return apart
                ? List.of(erase(item, comma), erase(item, own))
                : List.of(erase(item, new Span(comma.offset(), own.end() - comma.offset())));
    }

    private static Span commaAfter(EObject item) {
        int end = Span.of(item).end();
        return tokens(item, new Span(end, Span.of(item.eContainer()).end() - end)).stream()
                .filter(token -> !token.isHidden())
                .map(Span::of)
                .findFirst()
                .orElseThrow();
    }

    /** Of what lies in the span, only the comments stay. */
    private static Edit erase(EObject element, Span span) {
        String text = Snapshot.text(element);
        String indent = Lines.indentAt(text, span.offset());
        List<String> comments = tokens(element, span).stream()
                .filter(Clauses::isComment)
                .map(ILeafNode::getText)
                .toList();
        Optional<Integer> nextLine = blankLineEnd(text, span.end());
        boolean first = Lines.begin(text, span.offset()) + indent.length() == span.offset();
        if (!comments.isEmpty()) {
            String newLine = Lines.separator(text) + indent;
            boolean breaks =
                    nextLine.isEmpty() && comments.get(comments.size() - 1).startsWith("//");
            int end = breaks ? afterBlanks(text, span.end()) : span.end();
            return new Edit(between(span.offset(), end), String.join(newLine, comments) + (breaks ? newLine : ""));
        }
        if (first && nextLine.isPresent()) {
            return new Edit(withSpareBlankLine(text, Lines.begin(text, span.offset()), nextLine.get()), "");
        }
        String before = text.substring(0, span.offset()).stripTrailing();
        return new Edit(
                first || before.endsWith("{") && nextLine.isEmpty()
                        ? between(span.offset(), afterBlanks(text, span.end()))
                        : between(before.length(), span.end()),
                "");
    }

    /** A blank line goes too, if it would be left beside another or beside a brace. */
    private static Span withSpareBlankLine(String text, int begin, int end) {
        int previous = Lines.begin(text, Math.max(0, begin - 1));
        String above = text.substring(previous, begin).strip();
        if (above.isEmpty() && text.startsWith("}", afterBlanks(text, end))) {
            return between(previous, end);
        }
        return between(
                begin,
                blankLineEnd(text, end)
                        .filter(any -> above.isEmpty() || above.endsWith("{"))
                        .orElse(end));
    }

    private static Optional<Integer> blankLineEnd(String text, int offset) {
        Matcher rest = BLANK_LINE.matcher(text).region(offset, text.length());
        return rest.lookingAt() ? Optional.of(rest.end()) : Optional.empty();
    }

    private static int afterBlanks(String text, int offset) {
        int end = offset;
        while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
            end++;
        }
        return end;
    }

    private static Span between(int offset, int end) {
        return new Span(offset, end - offset);
    }

    private static List<ILeafNode> tokens(EObject element, Span span) {
        List<ILeafNode> tokens = new ArrayList<>();
        for (ILeafNode token : NodeModelUtils.getNode(element).getRootNode().getLeafNodes()) {
            if (token.getOffset() >= span.offset() && token.getEndOffset() <= span.end()) {
                tokens.add(token);
            }
        }
        return tokens;
    }

    private static boolean isComment(ILeafNode token) {
        return Highlight.terminal(token).endsWith("_COMMENT");
    }
}
