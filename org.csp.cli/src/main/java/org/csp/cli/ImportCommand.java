package org.csp.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.dsl.generator.ModelText;
import org.csp.formats.io.FileException;
import org.csp.formats.io.ForeignFiles;
import org.csp.formats.io.InputFiles;
import org.csp.formats.maps.MapFiles;
import org.csp.formats.maps.MovingAiMap;
import org.csp.formats.maps.PaperObstacles;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Outline;
import org.csp.formats.robots.PaperPrimitives;
import org.csp.formats.robots.PrimitiveFiles;
import org.csp.formats.robots.Vehicle;
import org.csp.solver.Grid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code csp import}. */
@Command(name = "import", description = "Converts another tool's primitives or obstacles to .csp text.")
@SuppressWarnings("NullAway.Init")
final class ImportCommand implements Callable<Integer> {
    private static final Pattern ROS_MAP = Pattern.compile("\\b(image|occupied_thresh)[\"']?\\s*:");

    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "An SBPL .mprim file, a Nav2 lattice file, a primitive or obstacle file of the paper's program, or a MovingAI map.")
    private Path file;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The robot's or workspace's name. Default: the file's.")
    private @Nullable String name;

    @Option(names = "--size", paramLabel = "WxH", description = "For an obstacle file: the map's size in cells.")
    private @Nullable String size;

    @Option(
            names = "--radius",
            paramLabel = "METRES",
            converter = Amount.Metres.class,
            description = "For primitives: the robot's radius.")
    private @Nullable BigDecimal radius;

    @Option(
            names = "--footprint",
            paramLabel = "CORNERS",
            description =
                    "For a planner's primitives: the outline to sweep along them, in metres, as Nav2 writes it: \"[[0.3, 0.2], [0.3, -0.2], ...]\".")
    private @Nullable String footprint;

    @Option(
            names = "--turn-cost",
            paramLabel = "COST",
            converter = Amount.Metres.class,
            description = "For a planner's primitives: the cost per radian turned, on top of 1 per metre. Default: 0.")
    private @Nullable BigDecimal turnCost;

    @Option(names = "--output", paramLabel = "FILE", description = "Write to a file, not to standard output.")
    private Path output = Targets.STANDARD_OUTPUT;

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput, IOException {
        Targets targets = new Targets(List.of(file));
        targets.reserveUnlessConsole(output);
        String text = convert(ForeignFiles.toldApart(file, this::convertible));
        targets.write(output, console, out -> out.write(text));
        return Exit.OK;
    }

    /** The file's text, if it is of a kind that can be converted. */
    private String convertible() throws FileException {
        String content = MapFiles.isImage(file) && Files.exists(file) ? "" : InputFiles.text(file);
        if (MapFiles.isImage(file)
                || MapFiles.isRosMap(file) && ROS_MAP.matcher(content).find()) {
            throw new FileException(file, "a scanned map needs no conversion; name it in a workspace, after 'map'");
        }
        if (PrimitiveFiles.recognises(file, content)
                || PaperObstacles.recognises(content)
                || MovingAiMap.recognises(file, content)
                || size != null) {
            return content;
        }
        throw new FileException(
                file,
                (content.isBlank() ? "the file is empty" : "this is no kind of file that can be imported")
                        + "; give an SBPL .mprim file, a Nav2 lattice file, a MovingAI map, or a primitive or obstacle"
                        + " file of the paper's program");
    }

    private String convert(String content) throws FileException, BadInput {
        String title = name == null ? String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "") : name;
        boolean planners = PrimitiveFiles.isPlanners(file, content);
        if (!planners && (footprint != null || turnCost != null)) {
            throw new BadInput("--footprint and --turn-cost need an SBPL or Nav2 primitive file; leave them out");
        }
        if (planners || PaperPrimitives.recognises(content)) {
            Vehicle vehicle =
                    PrimitiveFiles.read(file, title, outline(), Objects.requireNonNullElse(turnCost, BigDecimal.ZERO));
            return ModelText.robot(vehicle, Optional.ofNullable(radius), Optional.ofNullable(turnCost));
        }
        if (radius != null) {
            throw new BadInput("--radius needs a primitive file; leave it out");
        }
        if (size != null || PaperObstacles.recognises(content)) {
            Grid floor = emptyFloor();
            return ModelText.workspace(title, ForeignFiles.toldApart(file, () -> PaperObstacles.addTo(floor, file)));
        }
        return ModelText.workspace(title, MovingAiMap.read(file));
    }

    private List<Pose> outline() throws BadInput {
        if (footprint == null) {
            return List.of();
        }
        if (radius != null) {
            throw new BadInput("a robot has a radius or a footprint; leave one out");
        }
        Optional<String> fault = Outline.fault(footprint);
        if (fault.isPresent()) {
            throw new BadInput("--footprint: " + fault.get());
        }
        return Outline.parse(footprint).orElseThrow();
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
