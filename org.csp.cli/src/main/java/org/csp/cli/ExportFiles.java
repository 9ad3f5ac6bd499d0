package org.csp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.results.Outcome;
import org.csp.results.Route;
import org.csp.results.export.DockingRobot;
import org.csp.results.export.PolicyJson;
import org.csp.results.export.RosPath;
import org.csp.results.export.StationTable;
import org.csp.solver.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that write a result for a robot to load. */
final class ExportFiles {
    @Option(names = "--csv", paramLabel = "FILE", description = "Write the stations as a table.")
    private @Nullable Path csv;

    @Option(
            names = "--docks",
            paramLabel = "FILE",
            description =
                    "Write the stations as Nav2's dock database. With a 'dock', the server's parameters go beside it."
                            + " A robot of a fleet that docks otherwise gets files of its own.")
    private @Nullable Path docks;

    @Option(
            names = "--path",
            paramLabel = "FILE",
            description = "Write the plan from the state in --from as a nav_msgs/Path.")
    private @Nullable Path path;

    @Option(
            names = "--policy",
            paramLabel = "FILE",
            description =
                    "Write the next primitive for every state, for a robot to look up. A fleet gets a file for each.")
    private @Nullable Path policy;

    private @Nullable DockFiles dockFiles;
    /** The name of the path's frame. */
    private String frame = DockingRobot.USUAL_FRAME;

    /** The file for each robot whose policy is written. */
    private final Map<Integer, Path> policies = new TreeMap<>();

    /** {@code from} holds the states that the user named in the first placement. */
    void reserve(List<Placement> placements, RobotOption robot, List<State> from, Targets targets)
            throws FileException, BadInput {
        if (placements.size() > 1 && !forOnePlacement().isEmpty()) {
            throw new BadInput("--docks, --path and --policy hold one placement, but the model has " + placements.size()
                    + "; choose one with --placement");
        }
        if ((docks != null || path != null) && placements.get(0).site().frame().isEmpty()) {
            throw new BadInput(
                    "--docks and --path are in metres, but the workspace's cells have no size; add one to it, such as 'cell 0.25 m'");
        }
        List<Integer> members = robot.members(placements.get(0));
        if (members.size() > 1 && path != null) {
            throw new BadInput("--path holds one robot, but the placement has a fleet; choose "
                    + RobotOption.choices(placements.get(0)) + " with --robot");
        }

        if (path != null && from.size() != 1) {
            throw new BadInput(
                    "--path needs exactly one state; name it with its yaw or configuration, as in --from 1.5m,2m,1.57");
        }
        targets.reserve(csv);
        if (docks != null) {
            dockFiles = new DockFiles(docks, placements.get(0), members, targets);
        }
        if (path != null) {
            frame = DockingRobot.frameOf(placements.get(0).nav2(members.get(0)));
        }
        targets.reserve(path);
        if (policy != null) {
            for (int member : members) {
                Path file = members.size() == 1
                        ? policy
                        : named(
                                policy,
                                placements.get(0).problem().robot(member).name());
                policies.put(member, file);
                targets.reserve(file);
            }
        }
    }

    void write(List<Outcome> outcomes, DockFiles.Own own, List<State> from, Targets targets, Console console)
            throws FileException {
        targets.write(csv, out -> StationTable.write(outcomes, out));
        Outcome outcome = outcomes.get(0);
        if (outcome.plans().isEmpty()) {
            forOnePlacement()
                    .forEach(file -> console.tell(FileNames.display(file) + ": not written, as there are no stations"));
            return;
        }
        if (dockFiles != null) {
            dockFiles.write(outcome, own, targets, console);
        }
        for (Map.Entry<Integer, Path> file : policies.entrySet()) {
            targets.write(file.getValue(), out -> PolicyJson.write(outcome, file.getKey(), out));
        }
        if (path != null) {
            List<Route> routes = outcome.routes(from.get(0));
            if (routes.isEmpty()) {
                throw new FileException(
                        path,
                        "not written, as no plan leads from " + from.get(0)
                                + " to a station; name another state with --from");
            }
            targets.write(
                    path,
                    out -> RosPath.write(
                            routes.get(0).posesIntoDock(outcome),
                            outcome.site().frame().orElseThrow(),
                            frame,
                            out));
        }
    }

    /** The file with a word before its extension. */
    static Path named(Path file, String word) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return file.resolveSibling(name.substring(0, dot) + "." + word + name.substring(dot));
    }

    private List<Path> forOnePlacement() {
        return Stream.of(docks, path, policy).filter(Objects::nonNull).toList();
    }
}
