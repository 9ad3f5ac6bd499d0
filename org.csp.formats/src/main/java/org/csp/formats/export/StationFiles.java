package org.csp.formats.export;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.csp.formats.io.CsvFiles;
import org.csp.formats.io.FileException;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.JsonFiles;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.io.YamlFiles;
import org.csp.formats.maps.MapFiles;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.Limits;

/** Reads stations from a Nav2 dock database, a result in JSON, or a table in CSV. The content tells which. */
public final class StationFiles {
    private static final Pattern DOCKS = Pattern.compile("(?im)^[ \\t]*\"?docks\"?[ \\t]*:");

    /**
     * A station as a file gives it, with a cell, a pose or both.
     *
     * @param place where the file gives it
     * @param cell on the grid
     * @param pose in the map frame
     */
    public record Entry(Tree place, Optional<Cell> cell, Optional<Pose> pose) {}

    private StationFiles() {}

    /** From a file that holds several placements' stations, those of the named one. */
    public static List<Entry> read(Path file, String placement) throws FileException {
        String text = InputFiles.text(file);
        if (MapFiles.isRosMap(file) || DOCKS.matcher(text).find()) {
            return docks(YamlFiles.read(file).get("docks", "Nav2's dock database has"));
        }
        if (text.stripLeading().startsWith("{")) {
            Tree root = JsonFiles.parse(file, text);
            Map<String, List<Entry>> byName = new LinkedHashMap<>();
            for (Tree result : root.find("stations").isPresent()
                    ? List.of(root)
                    : root.get("placements", "'csp place --json' writes").items()) {
                byName.put(result.get("name", "\"Docks\"").string(), result(result));
            }
            return choose(file, byName, placement);
        }
        return choose(file, table(file, text), placement);
    }

    private static List<Entry> choose(Path file, Map<String, List<Entry>> byName, String placement)
            throws FileException {
        if (byName.size() > 1 && !byName.containsKey(placement)) {
            throw new FileException(
                    file,
                    "the file has stations for several placements, but none for " + Words.quote(placement)
                            + "; keep one placement's in it");
        }
        return byName.getOrDefault(
                placement, byName.values().stream().findFirst().orElse(List.of()));
    }

    private static List<Entry> docks(Tree docks) throws FileException {
        if (!docks.items().isEmpty()) {
            throw docks.wrong("a mapping from each dock's name to its type and pose");
        }
        List<Entry> entries = new ArrayList<>();
        for (Tree dock : docks.fields().values()) {
            Optional<Tree> frame = dock.find("frame");
            if (frame.isPresent() && !frame.get().string().matches("/?map")) {
                throw frame.get().wrong("'map', the only frame that is known here");
            }
            entries.add(
                    new Entry(dock, Optional.empty(), Optional.of(Pose.read(dock.get("pose", "[1.25, 3.5, 0.0]")))));
        }
        return entries;
    }

    private static List<Entry> result(Tree result) throws FileException {
        List<Entry> entries = new ArrayList<>();
        for (Tree station : result.get("stations", "[{\"x\": 3, \"y\": 6}]").items()) {
            Optional<Tree> pose = station.find("pose");
            entries.add(new Entry(
                    station,
                    Optional.of(cell(station)),
                    pose.isPresent() ? Optional.of(position(pose.get(), "")) : Optional.empty()));
        }
        return entries;
    }

    private static Map<String, List<Entry>> table(Path file, String text) throws FileException {
        Map<String, List<Entry>> byName = new LinkedHashMap<>();
        for (Tree row : CsvFiles.parse(file, text)) {
            boolean posed = row.find("pose_x").isPresent();
            Optional<Cell> cell = posed && row.find("x").isEmpty() ? Optional.empty() : Optional.of(cell(row));
            byName.computeIfAbsent(row.find("placement").map(Tree::text).orElse(""), name -> new ArrayList<>())
                    .add(new Entry(row, cell, posed ? Optional.of(position(row, "pose_")) : Optional.empty()));
        }
        return byName;
    }

    private static Cell cell(Tree station) throws FileException {
        return new Cell(
                station.get("x", "3").whole(0, Limits.MAX_SIDE),
                station.get("y", "6").whole(0, Limits.MAX_SIDE));
    }

    private static Pose position(Tree owner, String prefix) throws FileException {
        BigDecimal most = MapFrame.FURTHEST;
        return Pose.at(
                owner.get(prefix + "x", "1.25").number(most.negate(), most).doubleValue(),
                owner.get(prefix + "y", "3.5").number(most.negate(), most).doubleValue());
    }
}
