package org.csp.solver.internal.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one local search has learnt of some conflicts, so that it can keep clear of them cheaply. Not for use by two threads. */
public final class KnownClashes {
    private final Conflicts conflicts;
    private final List<int[]> found = new ArrayList<>();

    public KnownClashes(Conflicts conflicts) {
        this.conflicts = conflicts;
    }

    /** As {@link Conflicts#clash}, and remembers the answer. */
    public int[] find(int[] sites) {
        int[] clash = conflicts.clash(sites);
        if (clash.length > 0) {
            found.add(clash);
        }
        return clash;
    }

    /** The sites known to have no room beside some that are built. Both are in rising order. */
    public int[] blockedBy(int[] built) {
        IntList blocked = new IntList();
        for (int site : built) {
            blocked.addAll(conflicts.excludedBy(site));
        }
        for (int[] clash : found) {
            int[] unbuilt = Arrays.stream(clash)
                    .filter(site -> Arrays.binarySearch(built, site) < 0)
                    .toArray();
            if (unbuilt.length == 1) {
                blocked.add(unbuilt[0]);
            }
        }
        return blocked.sortedDistinct();
    }
}
