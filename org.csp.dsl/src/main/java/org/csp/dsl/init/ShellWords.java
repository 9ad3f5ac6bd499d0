package org.csp.dsl.init;

import java.io.File;
import org.csp.formats.io.Words;

/** Quotes the words of a command that the user is to paste. */
final class ShellWords {
    private ShellWords() {}

    static String quote(String word) {
        return quote(word, File.separatorChar == '\\');
    }

    /** The Windows command prompt knows only double quotes, which no file name there can hold. */
    static String quote(String word, boolean onWindows) {
        if (word.matches(onWindows ? "[\\w./:\\\\-]+" : "[\\w./-]+")) {
            return word;
        }
        String shown = Words.printable(word);
        return onWindows ? '"' + shown + '"' : "'" + shown.replace("'", "'\\''") + "'";
    }
}
