package org.csp.dsl;

import java.nio.file.Path;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.Words;

/**
 * An error or a warning about a place in a model.
 *
 * @param error false for a warning
 * @param code stable across versions
 * @param message the cause and the fix
 * @param file where it is
 * @param line from 1
 * @param column from 1
 * @param length the characters that it concerns
 * @param source the text of the line
 */
public record Diagnostic(
        boolean error, String code, String message, Path file, int line, int column, int length, String source) {
    private static final int WIDEST_EXCERPT = 120;

    /** The message as compilers write it, then the line with a caret under the place. */
    public String render() {
        int from = column > WIDEST_EXCERPT - 20 ? Math.min(source.length(), column - WIDEST_EXCERPT / 2) : 0;
        String excerpt = Words.printable(source.substring(from, Math.min(source.length(), from + WIDEST_EXCERPT)));
        int indent = column - 1 - from;
        int underlined = Math.max(1, Math.min(length, excerpt.length() - indent));
        return FileNames.display(file) + ":" + line + ":" + column + ": " + (error ? "error" : "warning") + ": "
                + Words.printable(message) + " [" + code + "]\n    " + excerpt.stripTrailing() + "\n    "
                + " ".repeat(indent) + "^" + "~".repeat(underlined - 1) + "\n";
    }
}
