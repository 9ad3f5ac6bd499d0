package org.csp.formats.nav2;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Tree;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Outline;
import org.csp.formats.stations.DockLabel;

/** A robot as a Nav2 parameter file describes it. Each value comes with the parameter that it was read from. */
public final class Nav2Robot {
    /** Without a file, nothing is stated. */
    public static final Nav2Robot UNKNOWN = new Nav2Robot(new RosParameters());

    private static final String PLANNER = "planner_server";
    private static final String CONTROLLER = "controller_server";
    private static final String DOCKING = "docking_server";

    /** What MPPI, DWB, the pure pursuit and the graceful controller call their top speed. */
    private static final List<String> TOP_SPEEDS =
            List.of("vx_max", "max_vel_x", "max_linear_vel", "desired_linear_vel", "v_linear_max");

    private final RosParameters parameters;

    /**
     * A value from the file.
     *
     * @param <T> its type
     * @param value as Nav2 takes it
     * @param source the parameter
     */
    public record Stated<T>(T value, Tree source) {}

    private Nav2Robot(RosParameters parameters) {
        this.parameters = parameters;
    }

    public static Nav2Robot read(Path file) throws FileException {
        return new Nav2Robot(RosParameters.read(file));
    }

    /** The full names of the global costmaps. Of several robots, the first is read. */
    public List<String> costmaps() {
        return parameters.named("global_costmap");
    }

    /** The corners in metres. In Nav2 they win over a radius. */
    public Optional<Stated<List<Pose>>> footprint() throws FileException {
        Optional<Tree> found = costmap().flatMap(this::footprintOf);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        String text = listed(found.get());
        Optional<String> fault = Outline.fault(text);
        if (fault.isPresent()) {
            throw found.get().fault(fault.get());
        }
        return Optional.of(new Stated<>(Outline.parse(text).orElseThrow(), found.get()));
    }

    public Optional<Stated<BigDecimal>> radius(BigDecimal least, BigDecimal most) throws FileException {
        Optional<Tree> found = costmap().flatMap(node -> parameters.find(node, "robot_radius"));
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(new Stated<>(found.get().number(least, most), found.get()));
    }

    /** What the costmap adds around the body, if the file says. */
    public Optional<Stated<BigDecimal>> padding() {
        return costmap()
                .flatMap(node -> parameters.find(node, "footprint_padding"))
                .flatMap(Nav2Robot::positive);
    }

    /** The lower of the first controller's top speed and the velocity smoother's, in metres a second. */
    public Optional<Stated<BigDecimal>> speed() {
        String controller = parameters
                .plugins(CONTROLLER, "controller_plugins", "FollowPath")
                .get(0);
        Stream<Stated<BigDecimal>> controlled = TOP_SPEEDS.stream()
                .map(key -> controller + "." + key)
                .flatMap(key -> parameters.find(CONTROLLER, key).flatMap(Nav2Robot::positive).stream());
        Stream<Stated<BigDecimal>> smoothed = parameters.find("velocity_smoother", "max_velocity").stream()
                .flatMap(axes -> axes.items().stream()
                        .limit(1)
                        .flatMap(ahead -> positive(ahead).stream())
                        .map(ahead -> new Stated<>(ahead.value(), axes)));
        return Stream.concat(controlled, smoothed).min(Comparator.comparing(Stated::value));
    }

    /** The first lattice planner, by the name that its parameters stand under. */
    public Optional<Stated<String>> latticePlanner() {
        return parameters.plugins(PLANNER, "planner_plugins", "GridBased").stream()
                .flatMap(name -> parameters
                        .find(PLANNER, name + ".plugin")
                        .or(() -> parameters.find(PLANNER, name + ".lattice_filepath"))
                        .filter(plugin -> plugin.name().endsWith("filepath")
                                || String.valueOf(plugin.text()).contains("Lattice"))
                        .map(plugin -> new Stated<>(name, plugin))
                        .stream())
                .findFirst();
    }

    /** Its {@code lattice_filepath}, which launch files often fill in. */
    public Optional<Stated<String>> latticePath() {
        return ofLatticePlanner("lattice_filepath")
                .filter(path -> path.text() != null && !path.text().isBlank())
                .map(path -> new Stated<>(String.valueOf(path.text()), path));
    }

    /** Whether it adds reverse moves to those of its file. */
    public boolean latticeReverses() {
        return ofLatticePlanner("allow_reverse_expansion")
                .filter(Nav2Robot::isTrue)
                .isPresent();
    }

    /** The first of the {@code dock_plugins} that charges. */
    public Optional<String> dockType() {
        return parameters.find(DOCKING, "dock_plugins").stream()
                .flatMap(list -> list.items().stream())
                .map(item -> String.valueOf(item.text()))
                .filter(type -> DockLabel.NONE
                        .withPlugin(Optional.of(type + " "
                                + parameters
                                        .find(DOCKING, type + ".plugin")
                                        .map(Tree::text)
                                        .orElse("")))
                        .charges())
                .findFirst();
    }

    /** Its {@code staging_x_offset}, which is negative where the dock's yaw points at the wall. */
    public Optional<Stated<BigDecimal>> stagingOffset(BigDecimal furthest) throws FileException {
        Optional<Tree> found = ofDock("staging_x_offset");
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(new Stated<>(found.get().number(furthest.negate(), furthest), found.get()));
    }

    /** Whether it docks backward. As in Nav2, the server's {@code dock_backwards} overrides the plugin's direction. */
    public Optional<Stated<Boolean>> backward() throws FileException {
        Optional<Tree> overriding = parameters.find(DOCKING, "dock_backwards");
        if (overriding.isPresent()) {
            requireOneOf(overriding.get(), "true|yes|on|y|false|no|off|n", "true or false");
            return overriding.map(flag -> new Stated<>(isTrue(flag), flag));
        }
        Optional<Tree> direction = ofDock("dock_direction");
        if (direction.isPresent()) {
            requireOneOf(direction.get(), "forward|backward", "forward or backward");
        }
        return direction.map(word -> new Stated<>("backward".equalsIgnoreCase(word.text()), word));
    }

    /** Whether it reaches the staging pose facing the dock, and turns round there. */
    public boolean rotatesToDock() {
        return ofDock("rotate_to_dock")
                .or(() -> parameters.find(DOCKING, "rotate_to_dock"))
                .filter(Nav2Robot::isTrue)
                .isPresent();
    }

    /** Plans are made on the global costmap, so its body comes first. */
    private Optional<String> costmap() {
        return Stream.of("global_costmap", "local_costmap")
                .filter(node -> footprintOf(node).isPresent()
                        || parameters.find(node, "robot_radius").isPresent())
                .findFirst();
    }

    private Optional<Tree> footprintOf(String costmap) {
        return parameters
                .find(costmap, "footprint")
                .filter(found -> !listed(found).matches("[\\s\\[\\]]*"));
    }

    private Optional<Tree> ofLatticePlanner(String key) {
        return latticePlanner().flatMap(planner -> parameters.find(PLANNER, planner.value() + "." + key));
    }

    private Optional<Tree> ofDock(String key) {
        return dockType().flatMap(type -> parameters.find(DOCKING, type + "." + key));
    }

    /** Files that came from ROS 1 have a list where Nav2 wants a list in a string. */
    private static String listed(Tree footprint) {
        List<String> corners = new ArrayList<>();
        footprint
                .items()
                .forEach(corner -> corners.add(
                        corner.items().stream().map(Tree::text).collect(Collectors.joining(", ", "[", "]"))));
        return footprint.text() != null ? footprint.text() : corners.toString();
    }

    private static Optional<Stated<BigDecimal>> positive(Tree value) {
        return Decimals.parse(String.valueOf(value.text()))
                .filter(number -> number.signum() > 0)
                .map(number -> new Stated<>(number, value));
    }

    private static boolean isTrue(Tree flag) {
        return String.valueOf(flag.text()).matches("(?i)true|yes|on|y");
    }

    private static void requireOneOf(Tree value, String words, String allowed) throws FileException {
        if (!String.valueOf(value.text()).matches("(?i)" + words)) {
            throw value.wrong(allowed);
        }
    }
}
