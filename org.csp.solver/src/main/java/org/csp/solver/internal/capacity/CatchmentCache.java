package org.csp.solver.internal.capacity;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Reach;

/** The start states that reach each site, found when asked for. It keeps the latest. Not for use by two threads. */
final class CatchmentCache {
    /** They take 12 bytes each. */
    private static final long MOST_ENTRIES = 12_000_000;

    /**
     * One site's.
     *
     * @param range how far the search went, which may be further than was asked for
     * @param states the start states within it
     * @param distances theirs
     */
    record Catchment(Range range, int[] states, long[] distances) {}

    private final Lattice lattice;
    private final Reach reach;
    private final Map<Integer, Catchment> kept = new LinkedHashMap<>();
    private long entries;

    CatchmentCache(Lattice lattice, Reach reach) {
        this.lattice = lattice;
        this.reach = reach;
    }

    Catchment of(int site, Range range) {
        Catchment known = kept.remove(site);
        entries -= known == null ? 0 : known.states().length;
        Catchment catchment = known != null && range.isWithin(known.range()) ? known : search(site, range);
        entries += catchment.states().length;
        for (Iterator<Catchment> oldest = kept.values().iterator(); entries > MOST_ENTRIES && oldest.hasNext(); ) {
            entries -= oldest.next().states().length;
            oldest.remove();
        }
        kept.put(site, catchment);
        return catchment;
    }

    private Catchment search(int site, Range range) {
        int[] states = reach.statesTo(new int[] {site}, range, true);
        long[] distances = new long[states.length];
        int count = 0;
        for (int state : states) {
            if (lattice.isStart(state)) {
                distances[count] = reach.distance(state);
                states[count++] = state;
            }
        }
        return new Catchment(range, Arrays.copyOf(states, count), Arrays.copyOf(distances, count));
    }
}
