package org.csp.results.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.solver.Cell;
import org.csp.solver.Terms;

/**
 * A station of a {@link Trial}.
 *
 * @param number which it keeps wherever it is moved
 * @param cell where plans to it end
 * @param pose a declared dock's, in the map frame, if that is known
 * @param existing whether it is there only for as long as the model says that it exists
 */
public record Station(int number, Cell cell, Optional<Pose> pose, boolean existing) {
    public static Station of(Dock dock) {
        return new Station(dock.number(), dock.cell(), dock.shapes().flatMap(any -> dock.pose()), dock.existing());
    }

    /** An answer's stations, numbered in their order. */
    public static List<Station> all(List<Cell> cells, Terms terms) {
        return IntStream.range(0, cells.size())
                .mapToObj(index -> new Station(
                        index + 1,
                        cells.get(index),
                        Optional.empty(),
                        terms.existing().contains(cells.get(index))))
                .toList();
    }

    /** The same, whatever the model says. */
    public Station freed() {
        return new Station(number, cell, pose, false);
    }

    public Station at(Landing.Snapped place) {
        return new Station(number, place.cell(), place.pose(), false);
    }
}
