package org.csp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.csp.dsl.ModelFile;
import org.csp.dsl.portrait.Portrait;
import org.csp.dsl.portrait.Poster;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code csp draw}. */
@Command(name = "draw", description = "Draws a robot's primitives, and what it reaches in a few steps.")
@SuppressWarnings("NullAway.Init")
final class DrawCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MODEL", description = "The .csp file.")
    private Path file;

    @Option(
            names = "--robot",
            paramLabel = "NAME",
            required = true,
            description = "A robot of the model or its imports, or a built-in one.")
    private String robot;

    @Option(names = "--svg", paramLabel = "FILE", required = true, description = "The picture to write.")
    private Path svg;

    DrawCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput {
        ModelFile model = Models.report(file, ModelFile.load(file, Optional.empty(), List.of(robot)), console);
        List<String> known = model.robotNames().stream().map(Words::quote).toList();
        Portrait portrait = model.portrait(robot)
                .orElseThrow(() -> new FileException(
                        file, "there is no robot " + Words.quote(robot) + "; choose " + Words.either(known)));
        Targets targets = new Targets(model.inputs());
        targets.reserve(svg);
        targets.write(svg, out -> Poster.write(portrait, out));
        return Exit.OK;
    }
}
