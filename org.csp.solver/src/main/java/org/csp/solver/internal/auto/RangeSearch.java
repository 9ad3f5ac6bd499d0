package org.csp.solver.internal.auto;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.run.Incumbent;

/**
 * Lowers the steps or the energy for a number of stations by asking of one limit after another, "will that many do?". A
 * yes lowers the answer to the stations' own worst case; a no raises the bound.
 *
 * <p>Needs: an incumbent with an answer, and a bound within which every start state reaches enough sites.
 */
final class RangeSearch {
    /** Bisect on first answers alone, which are cheap, and again with a few rounds on the matrix. */
    private static final int[] ROUNDS_PER_PROBE = {0, 6};

    /** The answer matters more than the bound, so it gets this many rounds to the bound's one. */
    private static final int ROUNDS_FOR_ANSWER = 3;

    /** Energy may have millions of units, and limits that differ by less than this share are much alike. */
    private static final int RESOLUTION = 200;

    private static final int ROUNDS_PER_LEAP = 8;

    private final Incumbent incumbent;
    private final int stations;
    private final boolean leaps;
    private final LongFunction<StationSearch> newProbe;
    private final Consumer<int[]> offer;
    private final Map<Long, StationSearch> probes = new TreeMap<>();
    private long leap;
    private int roundsOnLeap;

    RangeSearch(Incumbent incumbent, Lattice lattice, LongFunction<StationSearch> newProbe, Consumer<int[]> offer) {
        this.incumbent = incumbent;
        this.newProbe = newProbe;
        this.offer = offer;
        stations = lattice.stationsToSpare();
        leaps = !lattice.gauge().isUniform();
    }

    void solve() {
        try {
            for (int rounds : ROUNDS_PER_PROBE) {
                bisect(rounds);
            }
            leap = leaps ? (incumbent.value() - incumbent.bound()) / 3 : 0;
            while (!incumbent.proven()) {
                probe(incumbent.value() - 1, ROUNDS_FOR_ANSWER);
                if (!incumbent.proven()) {
                    pushBound();
                }
            }
        } finally {
            probes.values().forEach(StationSearch::close);
        }
    }

    private void bisect(int rounds) {
        long low = incumbent.bound();
        while (low + (leaps ? incumbent.value() / RESOLUTION : 0) < incumbent.value()) {
            long limit = low + (incumbent.value() - low) / 2;
            probe(limit, rounds);
            if (incumbent.value() > limit) {
                low = limit + 1;
            }
        }
    }

    /** One unit of energy is no progress, so its bound goes in leaps, which shorten while they stay undecided. */
    private void pushBound() {
        long before = incumbent.bound();
        probe(lowLimit(), 1);
        if (incumbent.bound() > before) {
            roundsOnLeap = 0;
        } else if (++roundsOnLeap % ROUNDS_PER_LEAP == 0 && leap > incumbent.value() / RESOLUTION) {
            leap /= 2;
        }
    }

    private long lowLimit() {
        return Math.min(incumbent.bound() + leap, incumbent.value() - 1);
    }

    private void probe(long limit, int rounds) {
        dropProbesExcept(limit);
        StationSearch probe = probes.computeIfAbsent(limit, newProbe::apply);
        for (int round = 0; round < rounds && !probe.decides(stations); round++) {
            probe.advance();
        }
        if (probe.best().length <= stations) {
            offer.accept(probe.best());
        } else if (probe.bound() > stations) {
            incumbent.raiseBound(limit + 1);
        }
    }

    /** A probe holds a matrix, so only those at the two ends of the gap are kept. */
    private void dropProbesExcept(long limit) {
        for (long other : List.copyOf(probes.keySet())) {
            if (other != limit && other != lowLimit() && other != incumbent.value() - 1) {
                Objects.requireNonNull(probes.remove(other)).close();
            }
        }
    }
}
