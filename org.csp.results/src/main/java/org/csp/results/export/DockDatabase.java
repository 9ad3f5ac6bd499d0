package org.csp.results.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.stations.DockLabel;
import org.csp.formats.stations.DockingParameters;
import org.csp.formats.stations.StationEntry;
import org.csp.results.Dock;

/** The dock database of one robot's docking server: the stations, and then the docks that it must not lose. */
public final class DockDatabase {
    public static final String DEFAULT_TYPE = "simple_charging_dock";

    /** A word that no YAML parser takes for anything but text. */
    private static final Pattern PLAIN_KEY =
            Pattern.compile("(?!(?i:null|true|false|yes|no|on|off|y|n)$)[A-Za-z_][\\w-]*");
    /** In metres: two poses this near are one dock's. */
    private static final double SAME_DOCK = 0.1;

    private final DockingRobot robot;
    private final Optional<String> namedType;
    private final List<Entry> stations = new ArrayList<>();
    private final List<Entry> others = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** A dock under its key. Its label is as the user gave it. */
    private record Entry(String name, DockLabel label, Pose pose, boolean existing, int number) {
        Entry named(String other, DockLabel its) {
            return new Entry(other, its, pose, existing, number);
        }
    }

    /**
     * The docks must have poses.
     *
     * @param uncounted the docks of the user's station file that did not count as stations, which the server needs too
     * @param type for the docks that have none; by default the robot's first that charges
     */
    public DockDatabase(List<Dock> docks, List<StationEntry> uncounted, Optional<String> type, DockingRobot robot) {
        this.robot = robot;
        namedType = type.or(() ->
                robot.server().flatMap(server -> server.chargingTypes().stream().findFirst()));
        for (Dock dock : docks) {
            stations.add(new Entry(
                    dock.name(),
                    dock.label(),
                    robot.docked(dock.pose().orElseThrow()),
                    dock.existing(),
                    dock.number()));
        }
        Set<String> names = names();
        uncounted.forEach(other -> addOther(other, names));
    }

    /**
     * Takes over the docks that the robot's server loads now, since it will load this database in their place. Those that an
     * earlier run placed are dropped.
     *
     * @param restaged whether the stations' types get a staging pose behind the dock, so that their yaws must point at the wall
     */
    public void keepLoadedDocks(boolean restaged) {
        try {
            if (robot.server().isPresent()) {
                keep(robot.server().get(), restaged);
            }
        } catch (FileException unreadable) {
            warnings.add("the robot's present docks are not in this file, so add them to it: " + unreadable.location()
                    + ": " + unreadable.problem().replaceFirst(";.*", ""));
        }
    }

    /** What the user must know before the file goes to the robot. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void write(Writer out) throws IOException {
        boolean numbered = stations.stream().allMatch(dock -> isNew(dock.label()));
        boolean idGiven = false;
        out.write(stations.isEmpty() && others.isEmpty() ? "docks: {}\n" : "docks:\n");
        for (Entry dock : stations) {
            DockLabel label = dock.label();
            // Nav2 hands a dock without an id the one before it, so a dock that is new to the file gets an empty one.
            if (numbered || idGiven && isNew(label)) {
                label = label.withId(numbered ? String.valueOf(dock.number()) : "");
            }
            idGiven |= label.id().isPresent();
            write(dock, label, out);
            // Nav2 passes over this key. It tells 'csp verify' whose pose this is.
            field("robot", Optional.of(robot.name()).filter(name -> robot.beyond() > 0), out);
        }
        for (Entry other : others) {
            write(other, other.label(), out);
        }
    }

    DockingRobot robot() {
        return robot;
    }

    /** Whether the type of the new docks is one that the user's server is said to have. */
    boolean isTypeNamed() {
        return namedType.isPresent();
    }

    /** The stations' types, each with a dock's label. */
    Map<String, DockLabel> stationTypes() {
        return byType(stations.stream());
    }

    /** Likewise, of all docks. */
    Map<String, DockLabel> allTypes() {
        return byType(Stream.concat(stations.stream(), others.stream()));
    }

    private Map<String, DockLabel> byType(Stream<Entry> docks) {
        Map<String, DockLabel> types = new LinkedHashMap<>();
        docks.forEach(dock -> types.putIfAbsent(typeOf(dock.label()), dock.label()));
        return types;
    }

    private void keep(DockingParameters server, boolean restaged) throws FileException {
        Set<String> types = stationTypes().keySet();
        Set<String> names = names();
        Set<String> given = new HashSet<>();
        Stream.concat(stations.stream(), others.stream())
                .forEach(dock -> dock.label().name().ifPresent(given::add));
        List<String> unplanned = new ArrayList<>();
        boolean first = true;
        for (StationEntry loaded : server.loadedDocks()) {
            String name = loaded.label().name().orElseThrow();
            boolean ours = types.contains(typeOf(loaded.label()));
            StationEntry dock = ours && restaged ? server.facingItsWall(loaded) : loaded;
            if (given.contains(name) || ours && (isFromAnEarlierRun(dock.label()) || nameStationAt(dock))) {
                continue;
            }
            if (ours) {
                unplanned.add(Words.quote(name));
            }
            freeName(name, names);
            // The first would otherwise get the id of the last station.
            addOther(first ? dock.with(dock.label().withOwnId()) : dock, names);
            first = false;
        }
        if (!unplanned.isEmpty()) {
            warnings.add(
                    "the robot's present " + Words.some(unplanned) + " stay in this file, but the stations were placed"
                            + " without them and may be in their way; list them under 'existing', or remove them");
        }
    }

    private static boolean isFromAnEarlierRun(DockLabel label) {
        return label.name().equals(label.id().map(number -> "dock_" + number));
    }

    /** The robot's programs call its docks by name, so a new station gives way. */
    private void freeName(String name, Set<String> names) {
        if (names.remove(name)) {
            String other = name;
            while (other.equals(name) || !names.add(other)) {
                other += "_new";
            }
            String renamed = other;
            stations.replaceAll(dock -> dock.name().equals(name) ? dock.named(renamed, dock.label()) : dock);
        }
    }

    /** Gives a loaded dock's name and id to the station that stands at its place, if one does. */
    private boolean nameStationAt(StationEntry loaded) {
        for (int index = 0; index < stations.size(); index++) {
            Entry station = stations.get(index);
            if (station.label().name().isEmpty()
                    && station.pose().distanceTo(loaded.position().orElseThrow()) <= SAME_DOCK) {
                DockLabel label = loaded.label().withOwnId();
                stations.set(index, station.named(label.name().orElseThrow(), label));
                return true;
            }
        }
        return false;
    }

    private void addOther(StationEntry other, Set<String> names) {
        other.position().ifPresent(at -> {
            String name = other.label().name().orElse("line_" + other.line());
            while (!names.add(name)) {
                name += "_" + other.line();
            }
            others.add(new Entry(
                    name, other.label(), new Pose(at.x(), at.y(), other.yaw().orElse(0.0)), false, 0));
        });
    }

    private Set<String> names() {
        return Stream.concat(stations.stream(), others.stream())
                .map(Entry::name)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private String typeOf(DockLabel label) {
        return label.type().filter(own -> !own.isEmpty()).or(() -> namedType).orElse(DEFAULT_TYPE);
    }

    private static boolean isNew(DockLabel label) {
        return label.type().isEmpty() && label.id().isEmpty();
    }

    private void write(Entry dock, DockLabel label, Writer out) throws IOException {
        out.write("  " + key(dock.name()) + (dock.existing() ? ":  # existing\n" : ":\n"));
        field("type", Optional.of(label.type().orElse(typeOf(label))), out);
        // Nav2 passes over this key. It tells the next reader what the type's name does not.
        field("plugin", label.plugin().filter(plugin -> !label.charges()), out);
        // A dock of the user's without a frame is in Nav2's default one.
        field(
                "frame",
                Optional.of(label.frame().orElse(label.type().isEmpty() ? robot.frame() : DockingRobot.USUAL_FRAME)),
                out);
        out.write("    pose: [" + String.join(", ", Dock.digits(dock.pose())) + "]\n");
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
