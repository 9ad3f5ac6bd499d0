package org.csp.solver.internal.location;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.reach.Reach;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.IntList;

/**
 * Adds stations until every start state is served, without a matrix: it takes the start states in order, and gives the
 * first one unserved the best of its outermost sites. Its time grows with the map and no faster.
 *
 * <p>Needs: every start state with a demand reaches enough sites.
 *
 * @param stations the cells of the given stations and the added ones
 * @param causes the states for which stations were added
 * @param bound the demands of those among them that share no site with each other, and so need stations of their own
 */
record GreedyCompletion(int[] stations, int[] causes, Bound bound) {
    /** Start states run upward, so what is still unserved lies in these directions. */
    private static final int[][] DIRECTIONS = {{1, 1}, {0, 1}, {-1, 1}, {1, 0}};

    /** Where a weighted search visits more states than this, comparing sites would hold up the first answer by many seconds. */
    private static final int MOST_STATES_JUDGED = 500_000;

    static GreedyCompletion of(Demand demand) {
        return from(demand, Integer.MAX_VALUE);
    }

    /** Completes given stations, unless that takes more than so many in all. It takes over their distances. */
    static Optional<int[]> within(Demand demand, int[] given, Distances distances, int most) {
        return within(demand, given, distances, most, Conflicts.NONE);
    }

    /** Likewise for stations that can be built together, unless it leaves a state no site with room. */
    static Optional<int[]> buildable(Demand demand, int[] given, Distances distances, int most) {
        return within(
                demand, given, distances, most, demand.lattice().candidates().conflicts());
    }

    private static Optional<int[]> within(
            Demand demand, int[] given, Distances distances, int most, Conflicts conflicts) {
        distances.narrowTo(demand.range());
        return from(demand, given, distances, most, conflicts)
                .map(GreedyCompletion::stations)
                .filter(stations -> stations.length <= most);
    }

    /** The first stations of a completion, at most so many. */
    static int[] begin(Demand demand, int most) {
        return Arrays.stream(from(demand, most - 1).stations()).limit(most).toArray();
    }

    private static GreedyCompletion from(Demand demand, int most) {
        return from(
                        demand,
                        new int[0],
                        Distances.to(demand.lattice(), new int[0], demand.range()),
                        most,
                        Conflicts.NONE)
                .orElseThrow();
    }

    private static Optional<GreedyCompletion> from(
            Demand demand, int[] given, Distances distances, int most, Conflicts conflicts) {
        Lattice lattice = demand.lattice();

        Reach reach = new Reach(lattice);
        IntList stations = new IntList();
        stations.addAll(given);
        BitSet taken = new BitSet();
        IntConsumer take = station -> {
            taken.set(station);
            Arrays.stream(conflicts.excludedBy(station)).forEach(taken::set);
        };
        Arrays.stream(given).forEach(take);
        IntList causes = new IntList();
        BitSet claimed = new BitSet();
        IntList apart = new IntList();
        for (int state = lattice.nextStart(0);
                state >= 0 && stations.size() <= most;
                state = lattice.nextStart(state + 1)) {
            if (distances.lacking(state) > 0 && demand.of(state) > 0) {
                int[] sites = reach.sitesFrom(state, demand.range());
                while (distances.lacking(state) > 0) {
                    int[] left = Arrays.stream(sites)
                            .filter(site -> !taken.get(site))
                            .toArray();
                    if (left.length == 0) {
                        return Optional.empty();
                    }
                    int station;
                    if (demand.range().of(lattice.memberOf(state)) == Range.UNLIMITED) {
                        // Judging a site would take a whole search, and the last found is as good as any.
                        station = left[left.length - 1];
                    } else if (reach.visited() > MOST_STATES_JUDGED
                            && !lattice.gauge().isUniform()) {
                        station = outermost(lattice, left, DIRECTIONS[0]);
                    } else {
                        station = bestOutermost(lattice, distances, left);
                    }
                    taken.set(station);
                    if (conflicts == Conflicts.NONE || conflicts.allows(stations.toArray(), station)) {
                        distances.add(station);
                        stations.add(station);
                        take.accept(station);
                    }
                }
                causes.add(state);
                if (Arrays.stream(sites).noneMatch(claimed::get)) {
                    Arrays.stream(sites).forEach(claimed::set);
                    apart.add(state);
                }
            }
        }
        return Optional.of(new GreedyCompletion(
                stations.toArray(),
                causes.toArray(),
                Bound.packing(Arrays.stream(demand.of(apart.toArray())).sum(), apart.toArray())));
    }

    private static int bestOutermost(Lattice lattice, Distances distances, int[] sites) {
        int best = sites[0];
        int bestGain = 0;
        for (int i = 0; i < DIRECTIONS.length && sites.length > 1; i++) {
            int site = outermost(lattice, sites, DIRECTIONS[i]);
            int gain = site == best && bestGain > 0 ? bestGain : distances.gainFrom(site);
            if (gain > bestGain) {
                best = site;
                bestGain = gain;
            }
        }
        return best;
    }

    private static int outermost(Lattice lattice, int[] sites, int[] direction) {
        int outermost = sites[0];
        int furthest = Integer.MIN_VALUE;
        for (int site : sites) {
            int along = lattice.x(site) * direction[0] + lattice.y(site) * direction[1];
            if (along > furthest) {
                furthest = along;
                outermost = site;
            }
        }
        return outermost;
    }
}
