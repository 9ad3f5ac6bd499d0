package org.csp.solver.internal.location;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;

/**
 * The least worst case for very many stations. It bisects on the limit, and asks of each as a
 * set covering problem, "will that many do?". A yes lowers the answer to the stations' own worst case; a no raises the bound.
 *
 * <p>Needs: findings with stations that do for some range, and a bound within which every start state reaches enough sites.
 * Gives: ever better answers, and in the end the optimum.
 */
final class CoverBisection {
    /** Bisect on first answers alone, which are cheap, and again with a few rounds on the matrix. */
    private static final int[] ROUNDS_PER_PROBE = {0, 6};

    /** The answer matters more than the bound, so it gets this many rounds to the bound's one. */
    private static final int ROUNDS_FOR_ANSWER = 3;

    /** Energy may have millions of units, and limits that differ by less than this share are much alike. */
    private static final int RESOLUTION = 200;

    private static final int TURNS_PER_LEAP = 4;

    private final Context context;
    private final Lattice lattice;
    private final Incumbent incumbent;
    private final int stations;
    private final boolean leaps;

    private final Map<Long, BuildableCovering> probes = new TreeMap<>();
    private final End low = new End();
    private final End high = new End();

    CoverBisection(Context context) {
        this.context = context;
        lattice = context.lattice();
        incumbent = context.incumbent();
        stations = lattice.stationsToSpare();
        leaps = !lattice.gauge().isUniform();
    }

    /** Only the quick bisections, which give a good answer and prove little. */
    void begin() {
        try {
            bisectQuickly();
        } finally {
            probes.values().forEach(BuildableCovering::close);
        }
    }

    void solve() {
        try {
            bisectQuickly();
            low.leap = leaps ? (incumbent.value() - incumbent.bound()) / 4 : 0;
            high.leap = low.leap;
            while (!incumbent.settled()) {
                probe(high.aim(incumbent.value() - 1, -1), ROUNDS_FOR_ANSWER);
                if (!incumbent.settled()) {
                    probe(low.aim(incumbent.bound(), 1), 1);
                }
            }
        } finally {
            probes.values().forEach(BuildableCovering::close);
        }
    }

    private void bisectQuickly() {
        offerBest();
        for (int rounds : ROUNDS_PER_PROBE) {
            bisect(rounds);
        }
    }

    private void offerBest() {
        context.findings().quickestWith(stations, incumbent.value()).ifPresent(cover -> {
            Distances plans = Distances.to(lattice, cover);
            int[] all = FarthestFirst.fill(lattice, plans, cover, stations, incumbent.bound());
            context.offer(all, plans);
            context.findings().recordStations(lattice.gauge().upTo(incumbent.value()), all);
        });
    }

    private void bisect(int rounds) {
        long least = incumbent.bound();
        while (!incumbent.settled() && least + (leaps ? incumbent.value() / RESOLUTION : 0) < incumbent.value()) {
            long limit = least + (incumbent.value() - least) / 2;
            probe(limit, rounds);
            if (incumbent.value() > limit) {
                least = limit + 1;
            }
        }
    }

    private void probe(long limit, int rounds) {
        dropProbesExcept(limit);
        BuildableCovering probe = probes.computeIfAbsent(
                limit, unseen -> context.cover(lattice.gauge().upTo(limit)));
        for (int round = 0; round < rounds && !probe.decides(stations); round++) {
            probe.advance();
            offerBest();
        }
        offerBest();
        if (probe.bound() > stations) {
            incumbent.raiseBound(limit + 1, probe.evidence());
        }
    }

    /** A probe holds a matrix, so only those at the two ends of the gap are kept. */
    private void dropProbesExcept(long limit) {
        for (long other : List.copyOf(probes.keySet())) {
            if (other != limit && other != low.limit && other != high.limit) {
                Objects.requireNonNull(probes.remove(other)).close();
            }
        }
    }

    /**
     * Where one end of the gap is probed. Steps go one at a time. One unit of energy is no progress, so energy goes in leaps,
     * which shorten while they stay undecided.
     */
    private final class End {
        private long leap;
        private long limit = -1;
        private int turns;

        long aim(long edge, int inward) {
            boolean decided = limit < incumbent.bound() || limit >= incumbent.value();
            // Only a probe just below the answer can prove it, so that end's leaps shrink to nothing.
            boolean fine = leap <= incumbent.value() / RESOLUTION;
            boolean tired = !decided && ++turns >= TURNS_PER_LEAP && (!fine || inward < 0);
            if (tired) {
                leap = fine ? 0 : leap / 2;
            }
            if (decided || tired || leap == 0) {
                limit = edge + inward * Math.min(leap, (incumbent.value() - incumbent.bound()) / 2);
                turns = 0;
            }
            return limit;
        }
    }
}
