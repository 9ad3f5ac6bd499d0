package org.csp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.csp.dsl.Diagnostic;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.Words;
import org.csp.solver.RefusedProblemException;

/** Loads the model that a command names, and reports what is wrong with it. */
final class Models {
    private static final int MOST_DIAGNOSTICS = 50;

    private Models() {}

    static ModelFile load(Path file, Console console) throws FileException, BadInput {
        return report(file, ModelFile.load(file), console);
    }

    /** Prints the diagnostics, and fails if any is an error. */
    static ModelFile report(Path file, ModelFile model, Console console) throws BadInput {
        List<Diagnostic> all = model.diagnostics();
        List<Diagnostic> errors = all.stream().filter(Diagnostic::error).toList();
        List<Diagnostic> shown = (all.size() > MOST_DIAGNOSTICS && !errors.isEmpty() ? errors : all)
                .stream().limit(MOST_DIAGNOSTICS).toList();
        shown.forEach(diagnostic -> console.err().print(diagnostic.render()));
        if (shown.size() < all.size()) {
            console.tell("and " + Words.number(all.size() - shown.size()) + " more");
        }
        console.err().flush();
        if (!errors.isEmpty()) {
            throw new BadInput(FileNames.display(file) + " has " + Words.count(errors.size(), "error"));
        }
        return model;
    }

    static int reportRefusal(ModelFile model, Placement placement, RefusedProblemException cause, Console console) {
        String code = cause.why().name().toLowerCase(Locale.ROOT).replace('_', '-');
        console.err()
                .print(model.errorAt(placement, code, String.valueOf(cause.getMessage()))
                        .render());
        return Exit.BAD_INPUT;
    }
}
