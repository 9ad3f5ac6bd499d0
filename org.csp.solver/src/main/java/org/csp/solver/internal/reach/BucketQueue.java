package org.csp.solver.internal.reach;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.IntList;

/**
 * A bucket queue for Dijkstra's search: the states yet to expand, in bands of distance, the nearest band first. No move is
 * lighter than a band is wide, where that can be had, so each state is expanded once and no heap is needed. Otherwise a state
 * may come up again with a shorter distance, and the search is still exact.
 */
final class BucketQueue {
    private static final int MOST_BANDS = 256;

    private final long origin;
    private final int shift;
    private final IntList[] ring;
    private long band;
    private int taken;
    private int waiting;

    BucketQueue(long[] weights, long origin) {
        this.origin = origin;
        long lightest =
                Arrays.stream(weights).filter(weight -> weight > 0).min().orElse(1);
        long heaviest = Arrays.stream(weights).max().orElse(0);
        shift = 63 - Long.numberOfLeadingZeros(Math.max(lightest, heaviest / (MOST_BANDS / 4)));
        ring = new IntList[2 * Integer.highestOneBit((int) (heaviest >> shift) + 1)];
        Arrays.setAll(ring, slot -> new IntList());
    }

    /** For a search: one for each robot. */
    static BucketQueue[] forFleet(Lattice lattice) {
        return IntStream.range(0, lattice.members())
                .mapToObj(member -> new BucketQueue(
                        lattice.gauge().weights(member), lattice.gauge().approach(member)))
                .toArray(BucketQueue[]::new);
    }

    /** The distance is at most one move beyond that of the last state taken. */
    void add(int state, long distance) {
        ring[(int) (distance - origin >> shift) & ring.length - 1].add(state);
        waiting++;
    }

    /** The next state, or -1 when none is left; then the next to be added must have the distance of the origin. */
    int next() {
        IntList states = ring[(int) band & ring.length - 1];
        while (taken == states.size()) {
            states.clear();
            taken = 0;
            if (waiting == 0) {
                band = 0;
                return -1;
            }
            states = ring[(int) ++band & ring.length - 1];
        }
        waiting--;
        return states.get(taken++);
    }

    /** Whether a distance lies in the band of the last state taken. */
    boolean isDue(long distance) {
        return distance - origin >> shift == band;
    }
}
