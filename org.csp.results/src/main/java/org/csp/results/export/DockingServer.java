package org.csp.results.export;

import static org.csp.results.export.DockDatabase.key;
import static org.csp.results.export.DockDatabase.quoted;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.csp.docks.DockSpec;
import org.csp.formats.io.Decimals;
import org.csp.formats.stations.DockLabel;
import org.csp.formats.stations.StationEntry;
import org.csp.results.Dock;

/**
 * Writes the parameters under which Nav2's docking server enters docks as they were placed. In every release, the server
 * steps {@code staging_x_offset} along the dock's yaw, and turns by {@code staging_yaw_offset}. Docking backward changes
 * neither, so the yaw still points at the wall, and the half turn must be stated.
 */
public final class DockingServer {
    private DockingServer() {}

    /** For the database that {@link DockDatabase} wrote from the same docks, others and type. */
    public static void write(
            DockSpec spec, List<Dock> docks, List<StationEntry> others, String type, Path database, Writer out)
            throws IOException {
        Map<String, String> plugins = new LinkedHashMap<>();
        docks.forEach(dock -> addPlugin(dock.label(), type, plugins));
        List<String> placed = List.copyOf(plugins.keySet());
        others.forEach(other -> addPlugin(other.label(), type, plugins));
        out.write("# Written with the dock database, and again on each run. Copy it into your Nav2 parameters.\n");
        out.write("docking_server:\n  ros__parameters:\n");
        out.write("    dock_database: "
                + quoted(database.toAbsolutePath().normalize().toString()) + "\n");
        if (spec.backward()) {
            out.write("    dock_backwards: true  # for Humble and Jazzy; from Kilted on, dock_direction is enough\n");
        }
        out.write("    dock_plugins: "
                + plugins.keySet().stream().map(DockDatabase::quoted).collect(Collectors.joining(", ", "[", "]\n")));
        for (Map.Entry<String, String> plugin : plugins.entrySet()) {
            out.write("    " + key(plugin.getKey()) + ":\n      plugin: " + quoted(plugin.getValue()) + "\n");
            if (placed.contains(plugin.getKey())) {
                out.write("      staging_x_offset: " + Decimals.real(-spec.approach()) + "\n");
                out.write("      staging_yaw_offset: " + Decimals.real(spec.backward() ? Math.PI : 0) + "\n");
                out.write("      dock_direction: " + quoted(spec.backward() ? "backward" : "forward") + "\n");
            }
        }
    }

    private static void addPlugin(DockLabel label, String type, Map<String, String> plugins) {
        plugins.putIfAbsent(
                label.type().filter(own -> !own.isEmpty()).orElse(type),
                label.plugin()
                        .orElse("opennav_docking::"
                                + (label.charges() ? "SimpleChargingDock" : "SimpleNonChargingDock")));
    }
}
