package org.csp.solver.internal.location;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.reach.Reach;

/**
 * Farthest-first traversal: spends what is left of a budget, each station next to the start state that is then worst off.
 *
 * <p>Needs: a bound within which every start state reaches enough sites. Gives: as many stations as are asked for, or fewer
 * that meet the bound or leave no room near the worst state.
 */
final class FarthestFirst {
    /** Distances only fall, so a queue of blocks of states, each under its last known worst, finds the worst of all. */
    private static final int BLOCK = 1_024;

    private record Worst(int state, long distance) {}

    private FarthestFirst() {}

    /** The distances are those to the given stations, and afterwards to all that are returned. */
    static int[] fill(Lattice lattice, Distances distances, int[] given, int count, long bound) {
        if (given.length == count) {
            return given;
        }
        PriorityQueue<Worst> blocks = new PriorityQueue<>(
                Comparator.comparingLong(Worst::distance).reversed().thenComparingInt(Worst::state));
        for (int state = 0; state < lattice.stateRange(); state += BLOCK) {
            blocks.add(worstInBlockOf(state, lattice, distances));
        }
        Set<Integer> stations = new LinkedHashSet<>(Arrays.stream(given).boxed().toList());
        Reach reach = new Reach(lattice);
        while (stations.size() < count && blocks.element().distance() > bound) {
            Worst known = blocks.remove();
            Worst worst = worstInBlockOf(known.state(), lattice, distances);
            blocks.add(worst);
            if (worst.distance() == known.distance()) {
                int[] built = stations.stream().mapToInt(Integer::intValue).toArray();
                IntPredicate free = near -> !stations.contains(near)
                        && lattice.candidates().conflicts().allows(built, near);
                OptionalInt site = IntStream.of(lattice.candidates().arrivedAt(worst.state()))
                        .filter(here -> here >= 0 && free.test(here))
                        .findFirst();
                for (long limit = -1; site.isEmpty() && limit < bound; ) {
                    limit = limit < 0 ? 0 : Math.min(bound, 2 * limit + 1 + bound / 64);
                    site = Arrays.stream(reach.sitesFrom(
                                    worst.state(), lattice.gauge().upTo(limit)))
                            .filter(free)
                            .findFirst();
                }
                if (site.isEmpty()) {
                    break;
                }
                stations.add(site.getAsInt());
                distances.add(site.getAsInt());
            }
        }
        return stations.stream().mapToInt(Integer::intValue).toArray();
    }

    private static Worst worstInBlockOf(int any, Lattice lattice, Distances distances) {
        lattice.deadline().check();
        int first = any - any % BLOCK;
        int worst = first;
        long distance = -1;
        for (int state = first; state < first + BLOCK; state++) {
            if (lattice.isStart(state) && distances.of(state) > distance) {
                worst = state;
                distance = distances.of(state);
            }
        }
        return new Worst(worst, distance);
    }
}
