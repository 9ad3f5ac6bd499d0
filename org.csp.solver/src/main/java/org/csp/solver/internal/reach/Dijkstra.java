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
    private final Lattice lattice;
    private final long[] spent;
    private final BucketQueue[] frontiers;

    public Dijkstra(Lattice lattice) {
        this.lattice = lattice;
        spent = new long[lattice.stateRange()];
        Arrays.fill(spent, Distances.NEVER);
        frontiers = BucketQueue.forFleet(lattice);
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
            frontiers[member].add(state, approach);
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
        boolean exact = true;
        int visits = 0;
        for (int state = open.next(); state >= 0; state = open.next()) {
            lattice.deadline().checkAt(visits++);
            long here = spent[state];
            if (open.isDue(here)) {
                exact &= here < Gauge.CEILING;
                if (visited != null) {
                    visited.add(state);
                }
                expand(edges, state, here, limit, open);
            }
        }
        return exact;
    }

    private void expand(Edges edges, int state, long here, long limit, BucketQueue open) {
        for (int group = 0; group < edges.groups(); group++) {
            int first = edges.first(state, group);
            for (int rest = edges.legal(state, group); rest != 0; rest &= rest - 1) {
                int edge = first + Integer.numberOfTrailingZeros(rest);
                int other = state + edges.shift(edge);
                long value = here + edges.weight(edge);
                if (value < spent[other] && value <= limit) {
                    spent[other] = Math.min(Gauge.CEILING, value);
                    open.add(other, spent[other]);
                }
            }
        }
    }
}
