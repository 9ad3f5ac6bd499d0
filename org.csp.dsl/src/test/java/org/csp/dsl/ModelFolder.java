package org.csp.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.csp.formats.io.FileException;
import org.csp.solver.Problem;
import org.csp.solver.Robot;

/** Writes models into a folder and loads them. */
record ModelFolder(Path folder) {
    Path write(String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    ModelFile load(String text) throws FileException {
        return ModelFile.load(write("model.csp", text));
    }

    List<String> codes(String text) throws FileException {
        return load(text).diagnostics().stream().map(Diagnostic::code).toList();
    }

    Problem problem(String text) throws FileException {
        ModelFile model = load(text);
        assertThat(model.diagnostics()).noneMatch(Diagnostic::error);
        return model.placements().get(0).problem();
    }

    /** The robot of this name, declared in the text or built in. */
    Robot robot(String text, String name) throws FileException {
        return problem(text + " workspace W { size 9 by 9 } placement P { workspace W robot " + name
                        + " minimize stations within 1 step }")
                .robot();
    }
}
