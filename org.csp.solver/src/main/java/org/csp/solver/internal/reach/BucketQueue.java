package org.csp.solver.internal.reach;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.csp.solver.internal.lattice.Lattice;

/**
 * A bucket queue for Dijkstra's search: the states yet to expand, in bands of distance, the nearest band first. No move is
 * lighter than a band is wide, where that can be had, so each state is expanded once and no heap is needed. Otherwise a state
 * may come up again with a shorter distance, and the search is still exact.
 */
final class BucketQueue {
    private static final int MOST_BANDS = 256;

    private final long origin;
    private final int shift;
    private final long[][] ring;
    private final int[] sizes;
    private long band;
    private int taken;

    BucketQueue(long[] weights, long origin) {
        this.origin = origin;
        long lightest =
                Arrays.stream(weights).filter(weight -> weight > 0).min().orElse(1);
        long heaviest = Arrays.stream(weights).max().orElse(0);
        // A free move leads into the same band, so narrow bands spare states that would come up again.
        long width = Arrays.stream(weights).anyMatch(weight -> weight == 0) ? 1 : lightest;
        shift = 63 - Long.numberOfLeadingZeros(Math.max(width, heaviest / (MOST_BANDS / 4)));
        ring = new long[2 * Integer.highestOneBit((int) (heaviest >> shift) + 1)][16];
        sizes = new int[ring.length];
    }

    /** For a search: one for each robot. */
    static BucketQueue[] forFleet(Lattice lattice) {
        return IntStream.range(0, lattice.members())
                .mapToObj(member -> new BucketQueue(
                        lattice.gauge().weights(member), lattice.gauge().approach(member)))
                .toArray(BucketQueue[]::new);
    }

    /** An entry holds a state in its lower half. The distance is at most one move beyond that of the last state taken. */
    void add(long entry, long distance) {
        int slot = (int) (distance - origin >> shift) & sizes.length - 1;
        if (sizes[slot] == ring[slot].length) {
            ring[slot] = Arrays.copyOf(ring[slot], 2 * sizes[slot]);
        }
        ring[slot][sizes[slot]++] = entry;
    }

    /**
     * Fills an array with the next entries, all of one band, and gives their number. If that is 0, none is left, and the next
     * to be added must have the distance of the origin.
     */
    int next(long[] batch) {
        for (int passed = 0; passed <= sizes.length; passed++) {
            int slot = (int) band & sizes.length - 1;
            int count = Math.min(batch.length, sizes[slot] - taken);
            if (count > 0) {
                System.arraycopy(ring[slot], taken, batch, 0, count);
                taken += count;
                return count;
            }
            sizes[slot] = 0;
            taken = 0;
            band++;
        }
        band = 0;
        return 0;
    }

    /** Whether a distance lies in the band of the last state taken. */
    boolean isDue(long distance) {
        return distance - origin >> shift == band;
    }
}
