package org.csp.results.export;

import static org.csp.results.export.DockDatabase.key;
import static org.csp.results.export.DockDatabase.quoted;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.docks.DockSpec;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.RosNode;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.nav2.Costmaps;
import org.csp.formats.stations.DockingParameters;

/**
 * The parameters under which Nav2's docking server enters docks as they were placed, and no others. In every release, the server
 * steps {@code staging_x_offset} along the dock's yaw, and turns by {@code staging_yaw_offset}. Docking backward changes
 * neither, so the yaw still points at the wall, and the half turn must be stated.
 */
public final class DockingServer {
    /**
     * In metres. The server steers to a target 0.25 m beyond the dock's pose, and excuses collisions only within its threshold
     * of that target. The rest allows for the costmap's cells and for an error in the robot's position.
     */
    private static final double COLLISION_THRESHOLD = 0.4;
    /** Nav2's defaults, in metres a second and in seconds. */
    private static final double USUAL_SLOWEST = 0.1;

    private static final double USUAL_TIMEOUT = 30;

    private final DockSpec spec;
    private final DockDatabase database;
    private final Optional<DockingParameters> present;
    private final double approach;
    private final List<String> lines = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** For a database that is written to a file. */
    public DockingServer(DockSpec spec, DockDatabase database, Path file) {
        this.spec = spec;
        this.database = database;
        present = database.robot().server();
        approach = spec.approach() + database.robot().beyond();
        lines.add("dock_database: " + quoted(file.toAbsolutePath().normalize().toString()));
        addDirection();
        addTimeout();
        Map<String, String> declared = addTypes();
        database.allTypes().keySet().forEach(type -> addType(type, Optional.ofNullable(declared.get(type))));
        addCollisionThreshold();
    }

    /** Where the file changes more of the robot's set-up than the way into its stations. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void write(Writer out) throws IOException {
        out.write("# Written with the dock database, and again on each run, for the robot "
                + quoted(database.robot().name()) + ".\n"
                + "# Set these keys in its Nav2 parameters, and keep all others as they are.\n");
        out.write(
                key(present.map(DockingParameters::block).orElse(DockingParameters.NODE)) + ":\n  ros__parameters:\n");
        for (String line : lines) {
            out.write("    " + line + "\n");
        }
    }

    /** The switch of Humble and Jazzy holds for every type, and overrides that of later releases. */
    private void addDirection() {
        Optional<RosNode> node = present.map(DockingParameters::node);
        boolean stated = node.flatMap(server -> server.find("dock_backwards")).isPresent();
        boolean isOn = node.flatMap(server -> server.ifOn("dock_backwards")).isPresent();
        List<String> others = present.map(DockingParameters::types).orElse(List.of()).stream()
                .filter(type -> !database.stationTypes().containsKey(type))
                .map(Words::quote)
                .toList();
        boolean perType = !stated
                && !others.isEmpty()
                && node.orElseThrow().values().keySet().stream().anyMatch(key -> key.endsWith(".dock_direction"));
        if ((spec.backward() || isOn) && !perType) {
            lines.add("dock_backwards: " + spec.backward()
                    + (stated ? "" : "  # for Humble and Jazzy; from Kilted on, dock_direction is enough"));
            if (spec.backward() != isOn && !others.isEmpty()) {
                warnings.add("dock_backwards also turns the robot round for " + Words.some(others)
                        + "; from Kilted on, remove it and give each type its dock_direction");
            }
        }
        if (!spec.backward()
                && node.flatMap(server -> server.ifOn("rotate_to_dock")).isPresent()) {
            lines.add("rotate_to_dock: false");
        }
    }

    private void addTimeout() {
        double slowest = Math.min(
                number("controller.v_linear_min").orElse(USUAL_SLOWEST),
                number("controller.v_linear_max").orElse(Double.MAX_VALUE));
        double needed = Math.ceil(approach / slowest);
        if (needed > number("dock_approach_timeout").orElse(USUAL_TIMEOUT)) {
            lines.add("dock_approach_timeout: " + Decimals.real(needed)
                    + "  # the way in at the controller's lowest speed");
        }
    }

    /** Returns the types that the server does not have yet, with their classes. A type of the user's keeps its own. */
    private Map<String, String> addTypes() {
        Map<String, String> missing = new LinkedHashMap<>();
        database.allTypes()
                .forEach((type, label) -> missing.put(
                        type,
                        label.plugin()
                                .orElse("opennav_docking::"
                                        + (label.charges() ? "SimpleChargingDock" : "SimpleNonChargingDock"))));
        List<String> all = new ArrayList<>(present.map(DockingParameters::types).orElse(List.of()));
        all.forEach(missing::remove);
        all.addAll(missing.keySet());
        String list =
                "dock_plugins: " + all.stream().map(DockDatabase::quoted).collect(Collectors.joining(", ", "[", "]"));
        if (present.isEmpty() && (database.isTypeNamed() || !all.equals(List.of(DockDatabase.DEFAULT_TYPE)))) {
            lines.add("# Your dock_plugins and their drivers stay. If you have none yet, add these lines too:");
            lines.add("# " + list);
            missing.forEach((type, plugin) -> lines.add("# " + key(type + ".plugin") + ": " + quoted(plugin)));
            return Map.of();
        }
        if (present.isEmpty()) {
            lines.add("# If you have dock_plugins already, run again with --dock-type, or with 'nav2' in the robot.");
        }
        if (!missing.isEmpty()) {
            lines.add(list);
        }
        return missing;
    }

    private void addType(String type, Optional<String> plugin) {
        boolean staged = database.stationTypes().containsKey(type);
        if (staged || plugin.isPresent()) {
            lines.add(key(type) + ":");
        }
        plugin.ifPresent(name -> lines.add("  plugin: " + quoted(name)));
        if (!staged) {
            return;
        }
        Optional<Tree> rotation = present.flatMap(server -> server.rotation(type));
        lines.add("  staging_x_offset: " + Decimals.real(-approach));
        lines.add("  staging_yaw_offset: " + Decimals.real(spec.backward() && rotation.isEmpty() ? Math.PI : 0));
        lines.add("  dock_direction: " + quoted(spec.backward() ? "backward" : "forward"));
        if (!spec.backward()
                && rotation.filter(flag -> flag.name().contains(".")).isPresent()) {
            lines.add("  rotate_to_dock: false");
        }
    }

    private void addCollisionThreshold() {
        double needed = COLLISION_THRESHOLD
                + Math.max(
                        Costmaps.DEFAULT_PADDING.doubleValue(), database.robot().overhang());
        lines.add("controller:");
        lines.add("  dock_collision_threshold: "
                + Decimals.real(Math.max(
                        needed, number("controller.dock_collision_threshold").orElse(needed)))
                + "  # with less, touching the charger can count as a collision");
    }

    /** One of the server's present parameters, if it is above 0. */
    private Optional<Double> number(String key) {
        return present.flatMap(server -> server.node().text(key))
                .flatMap(Decimals::parse)
                .map(BigDecimal::doubleValue)
                .filter(value -> value >= 1e-3 && value < 1e6);
    }
}
