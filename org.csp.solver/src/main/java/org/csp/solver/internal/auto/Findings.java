package org.csp.solver.internal.auto;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What earlier runs on one lattice showed. Stations that do for a limit on steps do for any higher one, and a bound for
 * a limit holds for any lower one.
 */
public final class Findings {
    private final NavigableMap<Integer, int[]> stations = new TreeMap<>();
    private final NavigableMap<Integer, Integer> bounds = new TreeMap<>();

    void recordStations(int limit, int[] cells) {
        stations.merge(limit, cells, (known, found) -> found.length < known.length ? found : known);
    }

    void recordBound(int limit, int bound) {
        bounds.merge(limit, bound, Math::max);
    }

    /** The fewest stations known to do for a limit. */
    Optional<int[]> stationsFor(int limit) {
        return stations.headMap(limit, true).values().stream().min(Comparator.comparingInt(cells -> cells.length));
    }

    /** The known stations, at most so many, that need the fewest steps. */
    Optional<int[]> quickestWith(int count) {
        return stations.values().stream().filter(cells -> cells.length <= count).findFirst();
    }

    int boundFor(int limit) {
        return bounds.tailMap(limit, true).values().stream()
                .max(Integer::compare)
                .orElse(1);
    }
}
