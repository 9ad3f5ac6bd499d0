package org.csp.formats.stations;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;

/**
 * A station as a file gives it, with a cell, a position or both.
 *
 * @param file where it is given
 * @param line from 1
 * @param cell on the grid
 * @param position in the map frame
 * @param yaw in the map frame
 * @param label its name, type and id
 * @param robot whose base the position is, if that robot touches the charger further in than others of its fleet
 */
public record StationEntry(
        Path file,
        int line,
        Optional<Cell> cell,
        Optional<Pose> position,
        Optional<Double> yaw,
        DockLabel label,
        Optional<String> robot) {
    /** How messages call it. */
    public String title() {
        return label.name().map(Words::quote).orElse("the station on line " + line);
    }

    public FileException fault(String problem) {
        return new FileException(
                file,
                line,
                label.name().map(name -> "dock " + Words.quote(name) + ": ").orElse("") + problem);
    }

    public StationEntry with(DockLabel other) {
        return new StationEntry(file, line, cell, position, yaw, other, robot);
    }

    StationEntry turnedRound() {
        Optional<Double> turned =
                yaw.map(known -> new Pose(0, 0, known).turnedRound().yaw());
        return new StationEntry(file, line, cell, position, turned, label, robot);
    }

    /** From the keys that a dock has in YAML and in JSON. */
    static DockLabel label(Optional<String> name, Tree dock) throws FileException {
        return new DockLabel(name, text(dock, "type"), text(dock, "plugin"), text(dock, "frame"), text(dock, "id"));
    }

    static Optional<String> text(Tree owner, String key) throws FileException {
        Optional<Tree> value = owner.find(key);
        if (value.isPresent() && value.get().text() == null) {
            throw value.get().wrong("a text");
        }
        return value.map(Tree::text);
    }

    /** For a file in which no id means none. In a dock database it would mean the id of the dock before. */
    static List<StationEntry> withIdsForAllOrNone(List<StationEntry> entries) {
        return entries.stream().allMatch(entry -> entry.label.id().isEmpty())
                ? entries
                : entries.stream()
                        .map(entry -> entry.with(entry.label.withOwnId()))
                        .toList();
    }
}
