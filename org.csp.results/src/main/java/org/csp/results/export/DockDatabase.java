package org.csp.results.export;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.csp.formats.maps.Pose;
import org.csp.formats.stations.DockLabel;
import org.csp.formats.stations.StationEntry;
import org.csp.results.Dock;

/** Writes the dock database of Nav2's docking server. */
public final class DockDatabase {
    /** A word that no YAML parser takes for anything but text. */
    private static final Pattern PLAIN_KEY =
            Pattern.compile("(?!(?i:null|true|false|yes|no|on|off|y|n)$)[A-Za-z_][\\w-]*");

    private DockDatabase() {}

    /**
     * The docks must have poses. {@code others} are those of the user's file that did not count as stations, which the
     * server needs all the same. {@code type}, one of the server's dock plugins, is for those that have none.
     */
    public static void write(List<Dock> docks, List<StationEntry> others, String type, Writer out) throws IOException {
        boolean numbered = docks.stream()
                .allMatch(dock ->
                        dock.label().type().isEmpty() && dock.label().id().isEmpty());
        Set<String> names = docks.stream().map(Dock::name).collect(Collectors.toCollection(HashSet::new));
        boolean idGiven = false;
        out.write(docks.isEmpty() ? "docks: {}\n" : "docks:\n");
        for (Dock dock : docks) {
            DockLabel label = dock.label();
            // Nav2 hands a dock without an id the one before it, so a dock that is new to the file gets an empty one.
            if (numbered || idGiven && label.type().isEmpty() && label.id().isEmpty()) {
                label = label.withId(numbered ? String.valueOf(dock.number()) : "");
            }
            idGiven |= label.id().isPresent();
            out.write("  " + key(dock.name()) + (dock.existing() ? ":  # existing\n" : ":\n"));
            fields(label, dock.pose().orElseThrow(), type, out);
        }
        for (StationEntry other : others) {
            if (other.position().isPresent()) {
                String name = other.label().name().orElse("line_" + other.line());
                while (!names.add(name)) {
                    name += "_" + other.line();
                }
                Pose at = other.position().get();
                out.write("  " + key(name) + ":\n");
                fields(other.label(), new Pose(at.x(), at.y(), other.yaw().orElse(0.0)), type, out);
            }
        }
    }

    private static void fields(DockLabel label, Pose pose, String type, Writer out) throws IOException {
        field("type", Optional.of(label.type().orElse(type)), out);
        // Nav2 passes over this key. It tells the next reader what the type's name does not.
        field("plugin", label.plugin().filter(plugin -> !label.charges()), out);
        field("frame", Optional.of(label.frame().orElse("map")), out);
        out.write("    pose: [" + String.join(", ", Dock.digits(pose)) + "]\n");
        field("id", label.id(), out);
    }

    private static void field(String key, Optional<String> value, Writer out) throws IOException {
        if (value.isPresent()) {
            out.write("    " + key + ": " + quoted(value.get()) + "\n");
        }
    }

    static String key(String name) {
        return PLAIN_KEY.matcher(name).matches() ? name : quoted(name);
    }

    static String quoted(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.codePoints()
                .forEach(c -> literal.append(
                        c >= ' ' && c <= '~' && c != '"' && c != '\\'
                                        || Character.isBmpCodePoint(c) && Character.isLetter(c)
                                ? Character.toString(c)
                                : String.format(Locale.ROOT, "\\U%08X", c)));
        return literal.append('"').toString();
    }
}
