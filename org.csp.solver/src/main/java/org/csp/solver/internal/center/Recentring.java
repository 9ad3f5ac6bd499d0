package org.csp.solver.internal.center;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Distances;

/**
 * Location and allocation in turn: each station moves to the site that is nearest to the furthest of the
 * witnesses that rely on it. A cover may use any site that will do, and these are the likeliest to serve the other states too.
 *
 * <p>Gives: stations under which the worst witness is no worse off, unless some had to make room for others.
 */
final class Recentring {
    private static final int MOST_SWEEPS = 30;

    private final Lattice lattice;
    private final Sites sites;
    private final List<Witness> witnesses;
    private final int[] columns;

    private Recentring(Lattice lattice, Sites sites, List<Witness> witnesses, int[] columns) {
        this.lattice = lattice;
        this.sites = sites;
        this.witnesses = witnesses;
        this.columns = columns;
    }

    static int[] of(Lattice lattice, Sites sites, List<Witness> witnesses, int[] given) {
        Recentring recentring = new Recentring(lattice, sites, witnesses, given.clone());
        for (int sweep = 0; sweep < MOST_SWEEPS && recentring.sweep(); sweep++) {
            lattice.deadline().check();
        }
        return recentring.columns;
    }

    /** Says whether any station moved. */
    private boolean sweep() {
        List<List<Witness>> relying = new ArrayList<>();
        Arrays.stream(columns).forEach(column -> relying.add(new ArrayList<>()));
        long[] distances = new long[columns.length];
        for (Witness witness : witnesses) {
            Arrays.setAll(distances, station -> witness.distance(columns[station]));
            for (int rank = 0; rank < Math.min(lattice.redundancy(), columns.length); rank++) {
                int nearest = 0;
                for (int station = 1; station < columns.length; station++) {
                    nearest = distances[station] < distances[nearest] ? station : nearest;
                }
                if (distances[nearest] != Distances.NEVER
                        && witness.demand(lattice.redundancy(), distances[nearest]) > rank) {
                    relying.get(nearest).add(witness);
                }
                distances[nearest] = Distances.NEVER;
            }
        }

        boolean moved = false;
        for (int station = 0; station < columns.length; station++) {
            int former = columns[station];
            if (!relying.get(station).isEmpty()) {
                columns[station] = centre(relying.get(station), former, isFreeFor(station));
            }
            moved |= columns[station] != former;
        }
        return moved;
    }

    private IntPredicate isFreeFor(int station) {
        return column -> {
            for (int other = 0; other < columns.length; other++) {
                if (other != station
                        && (columns[other] == column || sites.conflicts().excludes(columns[other], column))) {
                    return false;
                }
            }
            return true;
        };
    }

    /** The best allowed site for some witnesses, if it is better than the present one or that is not allowed. Most tiles are ruled out unopened. */
    private static int centre(List<Witness> group, int present, IntPredicate allowed) {
        group.sort(Comparator.comparingLong(witness -> -witness.distance(present)));
        Witness furthest = group.get(0);
        long radius = allowed.test(present) ? furthest.distance(present) : Distances.NEVER;
        int best = present;
        for (int slot = 0; slot < furthest.tiles().length; slot++) {
            int tile = furthest.tiles()[slot];
            if (furthest.scale().distance(furthest.least()[slot]) < radius && mayBeat(group, tile, radius)) {
                long[] radii = radii(group, tile);
                for (int place = 0; place < 64; place++) {
                    if (radii[place] < radius && allowed.test(tile << 6 | place)) {
                        radius = radii[place];
                        best = tile << 6 | place;
                    }
                }
            }
        }
        return best;
    }

    /** The witness that rules a tile out is likely to rule out the next, so it moves to the front. */
    private static boolean mayBeat(List<Witness> group, int tile, long radius) {
        for (int i = 0; i < group.size(); i++) {
            Witness witness = group.get(i);
            int slot = witness.slot(tile);
            if (slot < 0 || witness.scale().distance(witness.least()[slot]) >= radius) {
                Collections.swap(group, 0, i);
                return false;
            }
        }
        return true;
    }

    private static long[] radii(List<Witness> group, int tile) {
        long[] radii = new long[64];
        for (Witness witness : group) {
            int first = witness.slot(tile) << 6;
            for (int place = 0; place < 64; place++) {
                radii[place] = Math.max(radii[place], witness.scale().distance(witness.codes()[first + place]));
            }
        }
        return radii;
    }
}
