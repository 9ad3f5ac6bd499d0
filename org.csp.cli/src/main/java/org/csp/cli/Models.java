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
import org.jspecify.annotations.Nullable;

/** Loads the model that a command names, and picks its placements. */
final class Models {
    private static final int MOST_DIAGNOSTICS = 50;

    private Models() {}

    /** Prints the diagnostics, and fails if any is an error. */
    static ModelFile load(Path file, Console console) throws FileException, BadInput {
        ModelFile model = ModelFile.load(file);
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

    /** All placements, or the one with a name. There is at least one. */
    static List<Placement> select(ModelFile model, Path file, @Nullable String name) throws FileException {
        List<Placement> all = model.placements();
        if (all.isEmpty()) {
            throw new FileException(
                    file,
                    1,
                    "the model has no placement; add one, such as"
                            + " 'placement P { workspace W  robot Turtlebot  minimize stations within 6 steps }'");
        }
        List<Placement> chosen = all.stream()
                .filter(placement -> name == null || placement.name().equals(name))
                .toList();
        if (chosen.isEmpty()) {
            throw new FileException(
                    file, "there is no placement " + Words.quote(String.valueOf(name)) + "; choose " + names(all));
        }
        return chosen;
    }

    /** The placement with a name, or the only one. */
    static Placement selectOne(ModelFile model, Path file, @Nullable String name) throws FileException {
        List<Placement> chosen = select(model, file, name);
        if (chosen.size() > 1) {
            throw new FileException(
                    file, "the model has several placements; choose " + names(chosen) + " with --placement");
        }
        return chosen.get(0);
    }

    private static String names(List<Placement> placements) {
        return Words.either(placements.stream()
                .map(placement -> Words.quote(placement.name()))
                .toList());
    }

    static int reportRefusal(ModelFile model, Placement placement, RefusedProblemException cause, Console console) {
        String code = cause.why().name().toLowerCase(Locale.ROOT).replace('_', '-');
        console.err()
                .print(model.errorAt(placement, code, String.valueOf(cause.getMessage()))
                        .render());
        return Exit.BAD_INPUT;
    }
}
