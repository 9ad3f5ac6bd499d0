package org.csp.docks.find;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the docks near a pose, by sorting them into squares. */
final class Buckets {
    private final double reach;
    private final Map<Long, List<Fit>> squares = new HashMap<>();

    Buckets(Collection<Fit> fits, double reach) {
        this.reach = reach;
        for (Fit fit : fits) {
            squares.computeIfAbsent(key(fit.stand(), 0, 0), empty -> new ArrayList<>())
                    .add(fit);
        }
    }

    /** Those within the reach, in an order that depends only on the order in which they were given. */
    List<Fit> near(Stand stand) {
        List<Fit> near = new ArrayList<>();
        for (int square = 0; square < 9; square++) {
            for (Fit fit : squares.getOrDefault(key(stand, square % 3 - 1, square / 3 - 1), List.of())) {
                if (fit.stand().distanceTo(stand) <= reach) {
                    near.add(fit);
                }
            }
        }
        return near;
    }

    private long key(Stand stand, int dx, int dy) {
        return ((long) Math.floor(stand.x() / reach) + dx) * 1_000_003 + (long) Math.floor(stand.y() / reach) + dy;
    }
}
