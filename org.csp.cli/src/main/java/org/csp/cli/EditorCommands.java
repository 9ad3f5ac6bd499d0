package org.csp.cli;

import java.util.List;

/** The commands that serve editors. */
final class EditorCommands {
    private EditorCommands() {}

    static List<Object> all(Console console) {
        return List.of(new FormatCommand(console), new LspCommand());
    }
}
