package org.csp.solver.internal.auto;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.csp.solver.internal.run.Incumbent;

/**
 * Lowers the steps for a number of stations by asking of one limit after another, "will that many do?". A yes lowers
 * the answer to the stations' own worst case; a no raises the bound.
 *
 * <p>Needs: an incumbent with an answer, and a bound within which every start state reaches some site.
 */
final class StepSearch {
    /** Bisect on first answers alone, which are cheap, and again with a few rounds on the matrix. */
    private static final int[] ROUNDS_PER_PROBE = {0, 6};

    /** The answer matters more than the bound, so it gets this many rounds to the bound's one. */
    private static final int ROUNDS_FOR_ANSWER = 3;

    private final Incumbent incumbent;
    private final int stations;
    private final IntFunction<StationSearch> newProbe;
    private final Consumer<int[]> offer;
    private final Map<Integer, StationSearch> probes = new TreeMap<>();

    StepSearch(Incumbent incumbent, int stations, IntFunction<StationSearch> newProbe, Consumer<int[]> offer) {
        this.offer = offer;
        this.incumbent = incumbent;
        this.stations = stations;
        this.newProbe = newProbe;
    }

    void solve() {
        try {
            for (int rounds : ROUNDS_PER_PROBE) {
                bisect(rounds);
            }
            while (!incumbent.proven()) {
                probe(incumbent.value() - 1, ROUNDS_FOR_ANSWER);
                if (!incumbent.proven()) {
                    probe(incumbent.bound(), 1);
                }
            }
        } finally {
            probes.values().forEach(StationSearch::close);
        }
    }

    private void bisect(int rounds) {
        int low = incumbent.bound();
        while (low < incumbent.value()) {
            int limit = low + (incumbent.value() - low) / 2;
            probe(limit, rounds);
            if (incumbent.value() > limit) {
                low = limit + 1;
            }
        }
    }

    private void probe(int limit, int rounds) {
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
    private void dropProbesExcept(int limit) {
        for (int other : List.copyOf(probes.keySet())) {
            if (other != limit && other != incumbent.bound() && other != incumbent.value() - 1) {
                Objects.requireNonNull(probes.remove(other)).close();
            }
        }
    }
}
