package org.csp.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.csp.dsl.init.FirstModel;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code csp init}. */
@Command(name = "init", description = "Writes a first model that places docks on a ROS map.")
@SuppressWarnings("NullAway.Init")
final class InitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MAP", description = "The map's YAML file.")
    private Path map;

    @Option(
            names = "--params",
            paramLabel = "FILE",
            description = "Nav2's parameter file, for the robot's body, lattice and speed, and the way into a dock.")
    private @Nullable Path params;

    @Option(
            names = "--radius",
            paramLabel = "METRES",
            converter = Amount.Metres.class,
            description = "The robot's radius. Default: the body in --params, or else 0.25.")
    private @Nullable BigDecimal radius;

    @Option(
            names = "--stations",
            paramLabel = "N",
            converter = Count.class,
            description = "How many docks to place. Default: " + FirstModel.DEFAULT_STATIONS + ".")
    private int stations = FirstModel.DEFAULT_STATIONS;

    @Option(
            names = "--output",
            paramLabel = "MODEL",
            required = true,
            description = "The .csp file to write. It must not exist yet. With -, the model goes to standard output.")
    private Path output;

    InitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput {
        boolean shown = Targets.isConsole(output);
        FirstModel.Request request;
        try {
            request = new FirstModel.Request(map, Optional.ofNullable(params), Optional.ofNullable(radius), stations);
        } catch (IllegalArgumentException outOfRange) {
            throw new BadInput(String.valueOf(outOfRange.getMessage()));
        }
        FirstModel model = FirstModel.of(request, shown ? Path.of("model.csp") : output);
        if (!shown) {
            model.write();
        }
        model.warnings().forEach(warning -> console.tell("csp: warning: " + warning));
        if (shown) {
            console.out().print(model.text());
        } else {
            Models.load(output, console);
            console.out()
                    .print("Wrote " + FileNames.display(output)
                            + ". Correct what it assumes, then place the docks:\n\n    "
                            + model.command(FileNames.display(output)) + "\n");
        }
        return Exit.OK;
    }
}
