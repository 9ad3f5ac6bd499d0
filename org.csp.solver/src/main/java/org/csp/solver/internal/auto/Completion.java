package org.csp.solver.internal.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.csp.solver.internal.lattice.Distances;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Reach;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.verify.Policy;

/**
 * Adds stations until every start state is served, without a matrix: it takes the start states in order, and gives the
 * first one unserved the best of its outermost sites. Its time grows with the map and no faster.
 *
 * <p>Needs: every start state reaches some site within the limit.
 *
 * @param stations the cells of the given stations and the added ones
 * @param causes the state for which each added station was added
 * @param bound how many of those states share no site with each other, so each needs its own station
 */
record Completion(int[] stations, int[] causes, int bound) {
    /** Start states run upward, so what is still unserved lies in these directions. */
    private static final int[][] DIRECTIONS = {{1, 1}, {0, 1}, {-1, 1}, {1, 0}};

    static Completion of(Lattice lattice, int limit) {
        return from(lattice, new int[0], limit, Integer.MAX_VALUE);
    }

    /** Completes given stations, unless that takes more than so many in all. */
    static Optional<int[]> within(Lattice lattice, int[] given, int limit, int most) {
        int[] stations = from(lattice, given, limit, most).stations();
        return stations.length <= most ? Optional.of(stations) : Optional.empty();
    }

    private static Completion from(Lattice lattice, int[] given, int limit, int most) {
        Distances distances = new Distances(lattice, given, limit);
        Reach reach = new Reach(lattice);
        IntList stations = new IntList();
        stations.addAll(given);
        IntList causes = new IntList();
        BitSet claimed = new BitSet();
        int bound = 0;
        for (int state = lattice.nextStart(0);
                state >= 0 && stations.size() <= most;
                state = lattice.nextStart(state + 1)) {
            if (distances.of(state) == Policy.NO_PLAN) {
                int[] sites = reach.sitesFrom(state, limit);
                int station = bestOutermost(lattice, distances, sites);
                distances.add(station);
                stations.add(station);
                causes.add(state);
                if (Arrays.stream(sites).noneMatch(claimed::get)) {
                    Arrays.stream(sites).forEach(claimed::set);
                    bound++;
                }
            }
        }
        return new Completion(stations.toArray(), causes.toArray(), bound);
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
