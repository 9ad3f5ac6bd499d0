package org.csp.solver.internal.reach;

import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.verify.Policy;
import org.jspecify.annotations.Nullable;

/**
 * How far each state is from a growing set of stations, the existing ones included, by backward search. With a
 * redundancy of k, the k nearest count. It doubles as the best plans.
 */
public sealed interface Distances extends Policy permits BreadthFirstDistances, DijkstraDistances, KNearestDistances {
    /** The distance of a state that has too few stations in range. */
    long NEVER = Long.MAX_VALUE;

    /** The stations must differ from each other and from the existing ones. Those out of a state's range do not count. */
    static Distances to(Lattice lattice, int[] stations, Range range) {
        int[] all = lattice.candidates().withExisting(stations);
        if (lattice.redundancy() > 1) {
            return new KNearestDistances(lattice, all, range);
        }
        return lattice.gauge().isUniform()
                ? new BreadthFirstDistances(lattice, all, range)
                : new DijkstraDistances(lattice, all, range);
    }

    /** With no limit on the range. */
    static Distances to(Lattice lattice, int[] stations) {
        return to(lattice, stations, lattice.gauge().unlimited());
    }

    /** Likewise, in the memory of some that had no limit either, and that nobody needs any more. */
    static Distances reusing(Lattice lattice, int[] stations, @Nullable Distances spare) {
        return spare instanceof DijkstraDistances reused
                ? reused.movedTo(lattice.candidates().withExisting(stations))
                : to(lattice, stations);
    }

    /** The distance to the k-th nearest station. */
    long of(int state);

    /** The distance to the nearest station. */
    long nearest(int state);

    /** How many more stations the state needs in range. */
    int lacking(int state);

    void add(int station);

    /** Forgets the stations beyond a narrower range, which is quicker than to search again. */
    void narrowTo(Range narrower);

    /** How many start states that lack a station would reach one here. */
    int gainFrom(int station);

    /** The greatest distance of each robot's start states. */
    static Range worst(Lattice lattice, Distances distances) {
        long[] worst = new long[lattice.members()];
        long least = 0;
        int visits = 0;
        for (int state = lattice.nextStart(0); state >= 0; state = lattice.nextStart(state + 1)) {
            lattice.deadline().checkAt(visits++);
            if (distances.of(state) > least) {
                worst[lattice.memberOf(state)] = Math.max(worst[lattice.memberOf(state)], distances.of(state));
                least = worst.length == 1 ? worst[0] : 0;
            }
        }
        return new Range(worst.length, member -> worst[member]);
    }
}
