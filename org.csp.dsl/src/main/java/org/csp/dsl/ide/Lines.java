package org.csp.dsl.ide;

/** How a text lays out its lines, so that what is added to it looks the same. */
public final class Lines {
    public static final String INDENT = "    ";

    private Lines() {}

    public static String separator(String text) {
        int first = text.indexOf('\n');
        return first > 0 && text.charAt(first - 1) == '\r' ? "\r\n" : "\n";
    }

    /** The blanks that begin the line of an offset. */
    public static String indentAt(String text, int offset) {
        int begin = begin(text, offset);
        int end = begin;
        while (end < offset && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(begin, end);
    }

    static int begin(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    /** What must stand between a clause and one added beside it: a new line if it has its own, else two spaces. */
    static String gapBeside(String text, int clause) {
        String before = text.substring(begin(text, clause), clause);
        return before.isBlank() ? separator(text) + before : "  ";
    }
}
