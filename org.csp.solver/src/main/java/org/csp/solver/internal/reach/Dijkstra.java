package org.csp.solver.internal.reach;

import java.util.Arrays;
import org.csp.solver.internal.lattice.Edges;
import org.csp.solver.internal.lattice.Gauge;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's search, with one distance for each state. Distances only fall, so a further search visits only the states that
 * it brings nearer. Sums stop at {@link Gauge#CEILING}. Not for use by two threads.
 */
public final class Dijkstra {
    private static final int FILLED_AT_ONCE = 1 << 21;

    private final Lattice lattice;
    private final long[] spent;
    private final BucketQueue[] frontiers;
    /** An entry has a state in its lower half, and the edges worth trying from it in the upper. */
    private final long[] batch = new long[128];

    private final int[] batchLegal = new int[batch.length];
    private int batches;
    private boolean saturated;

    public Dijkstra(Lattice lattice) {
        this.lattice = lattice;
        spent = new long[lattice.stateRange()];
        frontiers = BucketQueue.forFleet(lattice);
        forgetAll();
    }

    void forgetAll() {
        for (int from = 0; from < spent.length; from += FILLED_AT_ONCE) {
            lattice.deadline().check();
            Arrays.fill(spent, from, Math.min(spent.length, from + FILLED_AT_ONCE), Distances.NEVER);
        }
    }

    /** {@link Distances#NEVER} for a state that was not reached. */
    public long of(int state) {
        return spent[state];
    }

    public void forget(int state) {
        spent[state] = Distances.NEVER;
    }

    /** Lets the next search begin at one of a robot's states, among others, if its approach alone is within the limit. */
    public void seed(int state, int member, long limit) {
        long approach = lattice.gauge().approach(member);
        if (approach < spent[state] && approach <= limit) {
            spent[state] = approach;
            frontiers[member].add((long) Edges.ALL << 32 | state, approach);
        }
    }

    /**
     * Searches from a robot's seeds, up to a limit.
     *
     * @param visited is given each state that was reached, once or more
     * @return whether all sums stayed below the ceiling
     */
    public boolean spread(Edges edges, int member, long limit, @Nullable IntList visited) {
        BucketQueue open = frontiers[member];
        saturated = false;
        for (int count = open.next(batch); count > 0; count = open.next(batch)) {
            lattice.deadline().checkAt(batches++ << 6);
            for (int i = 0; visited != null && i < count; i++) {
                visited.add((int) batch[i]);
            }
            for (int group = 0; group < edges.groups(); group++) {
                gather(edges.legal(group), count, open);
                expand(edges, group, count, limit, open);
            }
        }
        return !saturated;
    }

    /** Finds the edges of the states that are still due. So short a loop lets the processor wait for many states to come from memory at once. */
    private void gather(int[] legal, int count, BucketQueue open) {
        for (int i = 0; i < count; i++) {
            int bits = legal[(int) batch[i]];
            batchLegal[i] = open.isDue(spent[(int) batch[i]]) ? bits : 0;
        }
    }

    /** Most of a large problem's time is spent here, so the arrays are kept in local variables. */
    private void expand(Edges edges, int group, int count, long limit, BucketQueue open) {
        long[] distances = spent;
        int[] shifts = edges.shifts();
        long[] weights = edges.weights();
        int[] sequels = edges.sequels();
        for (int i = 0; i < count; i++) {
            int state = (int) batch[i];
            long here = distances[state];
            int first = edges.first(state, group);
            if (here >= Gauge.CEILING) {
                saturated = true;
            }
            int bits = batchLegal[i];
            for (int rest = bits & (int) (batch[i] >> 32); rest != 0; rest &= rest - 1) {
                int edge = first + Integer.numberOfTrailingZeros(rest);
                int other = state + shifts[edge];
                long value = here + weights[edge];
                if (value < distances[other] && value <= limit) {
                    distances[other] = Math.min(Gauge.CEILING, value);
                    open.add((long) (bits < 0 ? sequels[edge] : Edges.ALL) << 32 | other, distances[other]);
                }
            }
        }
    }
}
