package org.csp.formats.nav2;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.io.RosNode;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;

/** The moves that a robot's planners may make. */
public final class Planners {
    private static final String DEFAULT_LATTICE =
            "$(find-pkg-share nav2_smac_planner)/sample_primitives/5cm_resolution/0.5m_turning_radius/ackermann/output.json";
    private static final String LATTICE_PATH = "lattice_filepath";
    private static final List<String> DETOURS = List.of(
            "allow_unknown",
            "downsample_costmap",
            "inflation_radius",
            "custom_inscribed_radius",
            "inflate_unknown",
            "inflate_around_unknown",
            "lethal_cost_threshold",
            "rolling_window");

    private final Nav2Robot robot;
    private final List<RosNode> listed;

    Planners(Nav2Robot robot) {
        this.robot = robot;
        RosNode server = robot.node(Nav2Robot.PLANNER);
        List<String> names = server.names("planner_plugins");
        listed = (names.isEmpty() ? List.of("GridBased") : names)
                .stream().map(server::under).toList();
    }

    /** The first lattice planner's file, as a parameter. Without a path of its own, it has Nav2's sample. */
    public Optional<Tree> latticePath() {
        return lattice()
                .flatMap(planner -> planner.text(LATTICE_PATH).isPresent()
                        ? planner.find(LATTICE_PATH)
                        : planner.find("plugin")
                                .map(plugin -> new Tree(
                                        plugin.file(),
                                        plugin.line(),
                                        "Nav2's default for " + LATTICE_PATH,
                                        DEFAULT_LATTICE,
                                        List.of(),
                                        Map.of())));
    }

    /** The parameter by which that planner adds reverse moves to those of its file. */
    public Optional<Tree> latticeReversing() {
        return lattice().flatMap(planner -> planner.ifOn("allow_reverse_expansion"));
    }

    /** Tells of each planner that keeps to a turning radius, which only a lattice file could bring into a model. */
    public void warnOfTurningRadius(Warnings warnings) {
        for (RosNode planner : listed) {
            Optional<Tree> radius = planner.find("minimum_turning_radius");
            if (planner.isA("Hybrid") || radius.isPresent() && !isKnownWithoutRadius(planner)) {
                warnings.add(
                        radius.or(() -> planner.find("plugin")).orElseThrow(),
                        carLike("the planner keeps to a minimum_turning_radius of "
                                + radius.map(Tree::text).map(Words::printable).orElse("0.4") + " m"));
            }
        }
    }

    /** Tells of the planners that are listed beside the lattice planner, which may have other moves. */
    public void warnOfOthersThanTheLattice(Warnings warnings) {
        if (listed.size() > 1) {
            warnings.add(
                    robot.node(Nav2Robot.PLANNER).find("planner_plugins").orElseThrow(),
                    "this robot has the moves of the first lattice planner, not those of the other planner_plugins");
        }
    }

    /** Tells of what else makes Nav2's ways differ from the shortest over the free floor. */
    public void warnOfDetours(Warnings warnings) {
        List<RosNode> owners = new ArrayList<>(listed);
        owners.add(robot.costmap(Nav2Robot.GLOBAL_COSTMAP));
        for (String costmap : List.of(Nav2Robot.GLOBAL_COSTMAP, Nav2Robot.LOCAL_COSTMAP)) {
            owners.addAll(Masks.layers(robot.costmap(costmap)).values());
        }
        warnings.addForAll(
                owners.stream()
                        .flatMap(owner -> DETOURS.stream()
                                .filter(key -> owner.ifOff(key).isEmpty())
                                .flatMap(key -> owner.find(key).stream()))
                        .toList(),
                "plans here are the shortest over the free floor, while Nav2's also follow ",
                "; allow for longer ways in the threshold");
        RosNode routes = robot.node(Nav2Robot.ROUTES);
        if (routes.text("graph_filepath").isPresent()) {
            warnings.add(
                    routes.find("graph_filepath").orElseThrow(),
                    "the route graph in graph_filepath is not modelled, so a robot that keeps to it drives further");
        }
    }

    /** A warning that a robot cannot turn as the model's does. */
    static String carLike(String finding) {
        return finding + ", but this model's robot turns on the spot, so it may get to docks that yours cannot;"
                + " generate a Nav2 lattice file for your robot, and write 'primitives' and its path in place of 'like'";
    }

    private static boolean isKnownWithoutRadius(RosNode planner) {
        return Stream.of("Navfn", "SmacPlanner2D", "ThetaStar", "Lattice").anyMatch(planner::isA);
    }

    private Optional<RosNode> lattice() {
        return listed.stream()
                .filter(planner -> planner.isA("Lattice")
                        || planner.text("plugin").isEmpty()
                                && planner.text(LATTICE_PATH).isPresent())
                .findFirst();
    }
}
