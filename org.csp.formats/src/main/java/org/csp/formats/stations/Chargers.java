package org.csp.formats.stations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;

/**
 * A file's docks, parted into those that count as stations and the rest.
 *
 * @param counted all in the map frame
 * @param others such as conveyors
 */
public record Chargers(List<StationEntry> counted, List<StationEntry> others) {
    public static final Chargers NONE = new Chargers(List.of(), List.of());

    /** With or without a namespace. */
    private static final Pattern MAP_FRAME = Pattern.compile("(?is)\\s*(.*/)?map\\s*");

    /** Those of one type, or else all that charge. Where the file gives no types, all count. */
    public static Chargers among(List<StationEntry> docks, Optional<String> type, Consumer<String> notes)
            throws FileException {
        boolean typed = docks.stream().anyMatch(dock -> !type(dock).isEmpty());
        boolean byType = typed && type.isPresent();
        List<StationEntry> counted = new ArrayList<>();
        List<StationEntry> others = new ArrayList<>();
        docks.forEach(dock ->
                ((byType ? type.equals(dock.label().type()) : dock.label().charges()) ? counted : others).add(dock));
        if (counted.isEmpty() && !others.isEmpty()) {
            throw new FileException(
                    others.get(0).file(),
                    (byType
                                    ? "no dock has the type " + Words.quote(type.orElseThrow())
                                    : "every dock is named non-charging")
                            + "; the file has " + tally(others) + "; choose a type with --dock-type");
        }
        requireMapFrame(counted, notes);
        if (typed) {
            notes.accept("counted " + tally(counted)
                    + (!byType && byType(counted).size() > 1 ? "; --dock-type selects one" : ""));
        }
        if (!others.isEmpty()) {
            notes.accept("left out" + (byType ? " by --dock-type: " : " as non-charging: ")
                    + Words.some(others.stream()
                            .map(dock -> dock.title() + " (" + typeWords(type(dock)) + ")")
                            .toList()));
        }
        return new Chargers(counted, others);
    }

    private static void requireMapFrame(List<StationEntry> docks, Consumer<String> notes) throws FileException {
        for (StationEntry dock : docks) {
            String frame = dock.label().frame().orElse("map");
            if (!MAP_FRAME.matcher(frame).matches()) {
                throw dock.fault("its frame is " + Words.quote(frame) + ", and "
                        + (frame.endsWith("odom")
                                ? "that frame drifts against the map"
                                : "only the running robot knows where that lies on the map")
                        + "; give the pose in 'map', or in a namespace's such as 'robot1/map'");
            }
        }
        List<String> frames = docks.stream()
                .map(dock -> dock.label().frame().orElse("map").strip().replaceFirst("^/", ""))
                .distinct()
                .map(Words::quote)
                .toList();
        if (frames.size() > 1) {
            notes.accept(
                    "the frames " + Words.some(frames) + " all count as this map's; remove any docks of another floor");
        }
    }

    private static String tally(List<StationEntry> docks) {
        return Words.some(byType(docks).entrySet().stream()
                .map(type -> Words.count(type.getValue(), "dock") + " of " + typeWords(type.getKey()))
                .toList());
    }

    private static Map<String, Long> byType(List<StationEntry> docks) {
        return docks.stream().collect(Collectors.groupingBy(Chargers::type, LinkedHashMap::new, Collectors.counting()));
    }

    private static String type(StationEntry dock) {
        return dock.label().type().orElse("");
    }

    private static String typeWords(String type) {
        return type.isEmpty() ? "no type" : "type " + Words.quote(type);
    }
}
