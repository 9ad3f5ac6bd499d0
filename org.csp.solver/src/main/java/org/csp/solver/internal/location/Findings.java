package org.csp.solver.internal.location;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Distances;
import org.jspecify.annotations.Nullable;

/**
 * What earlier runs with one lattice and gauge showed about new stations. Those that do for a range do for any wider one,
 * and a bound for a range holds for any narrower one.
 */
public final class Findings {
    private final Map<Range, int[]> stations = new LinkedHashMap<>();
    private final Map<Range, Bound> bounds = new LinkedHashMap<>();
    private @Nullable Findings relaxed;

    /** Those of searches that ignore conflicts, whose stations may clash. */
    Findings relaxed() {
        if (relaxed == null) {
            relaxed = new Findings();
        }
        return relaxed;
    }

    /** Stations that were meant for another range, with what they do need, which may be no range at all. */
    void recordNearMiss(Range needed, int[] cells) {
        if (needed.longest() < Distances.NEVER) {
            recordStations(needed, cells);
        }
    }

    void recordStations(Range range, int[] cells) {
        stations.merge(range, cells, (known, found) -> found.length < known.length ? found : known);
    }

    void recordBound(Range range, Bound bound) {
        bounds.merge(range, bound, Bound::max);
    }

    /** The fewest stations known to do for a range. */
    Optional<int[]> stationsFor(Range range) {
        return narrowestFirst()
                .filter(known -> known.getKey().isWithin(range))
                .map(Map.Entry::getValue)
                .min(Comparator.comparingInt(cells -> cells.length));
    }

    /** The known stations, at most so many, that need the least range, if that is below a limit. */
    Optional<int[]> quickestWith(int count, long below) {
        return narrowestFirst()
                .filter(known -> known.getKey().longest() < below)
                .map(Map.Entry::getValue)
                .filter(cells -> cells.length <= count)
                .findFirst();
    }

    Bound boundFor(Range range) {
        return bounds.entrySet().stream()
                .filter(known -> range.isWithin(known.getKey()))
                .map(Map.Entry::getValue)
                .reduce(Bound.NONE, Bound::max);
    }

    private Stream<Map.Entry<Range, int[]>> narrowestFirst() {
        return stations.entrySet().stream()
                .sorted(Comparator.comparingLong(known -> known.getKey().longest()));
    }
}
