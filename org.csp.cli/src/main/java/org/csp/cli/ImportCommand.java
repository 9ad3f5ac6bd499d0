package org.csp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.dsl.generator.ModelText;
import org.csp.formats.io.FileException;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.OutputFile;
import org.csp.formats.maps.MovingAiMap;
import org.csp.formats.maps.PaperObstacles;
import org.csp.formats.robots.PaperPrimitives;
import org.csp.solver.Grid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code csp import}. */
@Command(name = "import", description = "Converts another tool's primitives or obstacles to .csp text.")
@SuppressWarnings("NullAway.Init")
final class ImportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            description = "A primitive or obstacle file of the paper's program, or a MovingAI map.")
    private Path file;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The robot's or workspace's name. Default: the file's.")
    private @Nullable String name;

    @Option(names = "--size", paramLabel = "WxH", description = "For an obstacle file: the map's size in cells.")
    private @Nullable String size;

    @Option(names = "--output", paramLabel = "FILE", description = "Write to a file, not to standard output.")
    private @Nullable Path output;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput {
        OutputFile target = output == null ? null : OutputFile.reserve(output, List.of(file));
        String text = convert(InputFiles.text(file));
        if (target == null) {
            console.out().print(text);
        } else {
            target.write(out -> out.write(text));
        }
        return Exit.OK;
    }

    private String convert(String content) throws FileException, BadInput {
        String title = name == null ? String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") : name;
        if (PaperPrimitives.recognises(content)) {
            return ModelText.robot(PaperPrimitives.read(file, title));
        }
        if (size != null || PaperObstacles.recognises(content)) {
            return ModelText.workspace(title, PaperObstacles.addTo(emptyFloor(), file));
        }
        return ModelText.workspace(title, MovingAiMap.read(file));
    }

    private Grid emptyFloor() throws BadInput {
        Matcher sides =
                Pattern.compile("(\\d{1,9})\\s*(?:[xX,]|by)\\s*(\\d{1,9})").matcher(String.valueOf(size));
        if (!sides.matches()) {
            throw new BadInput("an obstacle file does not give the map's size; add it, as in --size 12x12");
        }
        try {
            return Grid.builder(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)))
                    .build();
        } catch (IllegalArgumentException outOfRange) {
            throw new BadInput("--size: " + outOfRange.getMessage());
        }
    }
}
