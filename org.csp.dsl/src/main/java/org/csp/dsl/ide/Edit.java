package org.csp.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A change to a text.
 *
 * @param span what goes
 * @param text what takes its place
 */
public record Edit(Span span, String text) {
    static Edit insert(int offset, String text) {
        return new Edit(new Span(offset, 0), text);
    }

    /** The edits must not overlap. */
    public static String apply(String text, List<Edit> edits) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Edit edit : inOrder(edits)) {
            result.append(text, done, edit.span().offset()).append(edit.text());
            done = edit.span().end();
        }
        return result.append(text, done, text.length()).toString();
    }

    /** The edits that bring a text back, once the given ones have been applied to it. */
    public static List<Edit> inverse(String text, List<Edit> edits) {
        List<Edit> back = new ArrayList<>();
        int shift = 0;
        for (Edit edit : inOrder(edits)) {
            back.add(new Edit(new Span(edit.span.offset() + shift, edit.text.length()), edit.span.in(text)));
            shift += edit.text.length() - edit.span.length();
        }
        return back;
    }

    private static List<Edit> inOrder(List<Edit> edits) {
        return edits.stream()
                .sorted(Comparator.comparingInt(each -> each.span().offset()))
                .toList();
    }
}
