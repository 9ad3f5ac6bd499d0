package org.csp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.csp.dsl.ide.Edit;
import org.csp.dsl.ide.Formatter;
import org.csp.dsl.ide.ModelFiles;
import org.csp.dsl.ide.Refusal;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code csp format}. A file that cannot be formatted is left as it is, and does not hold up the others. */
@Command(name = "format", description = "Lays models out in place, keeping their comments and drawings.")
final class FormatCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MODEL", arity = "1..*", description = "A .csp file, or a folder to search for them.")
    private List<Path> named = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing; name each file that is not formatted, and exit with 2.")
    private boolean checkOnly;

    FormatCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        int exit = Exit.OK;
        for (Path each : named) {
            for (Path file : Files.isDirectory(each) ? ModelFiles.under(each) : List.of(each)) {
                try {
                    format(file);
                } catch (FileException fault) {
                    console.tell(fault.location() + ": error: " + fault.problem());
                    exit = Exit.BAD_INPUT;
                }
            }
        }
        return exit;
    }

    private void format(Path file) throws FileException {
        String text = InputFiles.text(file);
        List<Edit> edits;
        try {
            edits = Formatter.edits(text);
        } catch (Refusal refusal) {
            throw new FileException(file, String.valueOf(refusal.getMessage()));
        }
        if (edits.isEmpty()) {
            return;
        }
        if (checkOnly) {
            int line = 1
                    + (int) text.chars()
                            .limit(edits.get(0).span().offset())
                            .filter(c -> c == '\n')
                            .count();
            throw new FileException(file, line, "the layout differs from here on; run 'csp format' without --check");
        }
        OutputFile.reserve(file, List.of()).write(out -> out.write(Edit.apply(text, edits)));
        console.out().print("formatted " + FileNames.display(file) + "\n");
    }
}
