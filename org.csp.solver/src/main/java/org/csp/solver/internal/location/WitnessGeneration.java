package org.csp.solver.internal.location;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.csp.solver.internal.center.Peaks;
import org.csp.solver.internal.center.Trial;
import org.csp.solver.internal.center.Witnesses;
import org.csp.solver.internal.center.Witnesses.Miss;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;
import org.csp.solver.internal.util.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Row generation for the p-center problem. It asks whether the stations allowed can serve some witnesses within a limit. A no
 * raises the bound. A yes gives stations, and the start states that those serve worst become witnesses too. One core asks
 * just below the answer and the other just above the bound, and they meet between rounds.
 *
 * <p>Needs: as {@link PCenter}. Gives: ever better answers and bounds, until they are as near as was asked for.
 */
final class WitnessGeneration {
    /** The work that one core spends on a cover in one round. */
    private static final long TURN = 32_000_000;

    private static final int TURNS_PER_LEAP = 3;

    /** Limits that differ by less than this share are much alike. */
    private static final int RESOLUTION = 400;

    /** Checking an answer takes several searches' time, so the search gets this many times as long between two checks. */
    private static final int SEARCH_PER_CHECK = 4;

    private final Context context;
    private final Lattice lattice;
    private final Incumbent incumbent;
    private final Witnesses witnesses;
    private Answer best;
    private Duration nextCheck = Duration.ZERO;

    private record Answer(int[] stations, Distances plans, Peaks peaks, long value) {}

    /** Finds a first answer. */
    WitnessGeneration(Context context) {
        this.context = context;
        lattice = context.lattice();
        incumbent = context.incumbent();
        best = judge(
                context.findings()
                        .quickestWith(lattice.stationsToSpare(), Long.MAX_VALUE)
                        .orElseThrow(),
                null);
        check();
        witnesses = new Witnesses(lattice);
    }

    /** Before each round it asks whether to go on from the best stations. */
    void solve(Predicate<int[]> goOn) {
        List<End> ends = List.of(new End(true), new End(false));
        List<Miss> misses = new ArrayList<>();
        ends.get(0).learnFrom(best, misses);
        while (incumbent.bound() < incumbent.boundToSettle(best.value()) && goOn.test(best.stations())) {
            Parallel.run(List.of(this::checkIfDue, () -> witnesses.add(misses, best.value() - 1)));
            misses.clear();
            Parallel.run(ends.stream().<Runnable>map(end -> end::work).toList());
            ends.forEach(end -> end.report(misses));
        }
        check();
    }

    /** The search never looks at what has been checked, so the clock has no say in where it ends. */
    private void checkIfDue() {
        if (lattice.deadline().elapsed().compareTo(nextCheck) >= 0) {
            check();
        }
    }

    private void check() {
        if (best.value() < incumbent.value()) {
            Duration before = lattice.deadline().elapsed();
            context.offer(best.stations(), best.plans());
            context.findings().recordStations(lattice.gauge().upTo(best.value()), best.stations());
            Duration after = lattice.deadline().elapsed();
            nextCheck = after.plus(after.minus(before).multipliedBy(SEARCH_PER_CHECK));
        }
    }

    /** Spends the stations that are left over, and measures every start state. */
    private Answer judge(int[] stations, @Nullable Distances spare) {
        Distances plans = Distances.reusing(lattice, stations, spare);
        int[] all = FarthestFirst.fill(lattice, plans, stations, incumbent.bound());
        Peaks peaks = new Peaks(lattice, plans, all.length + lattice.existingCount());
        return new Answer(all, plans, peaks, peaks.highest());
    }

    /** One end of the gap. It moves in leaps, which shorten while they stay undecided. */
    private final class End {
        private final boolean upper;
        private int[] stations = best.stations();
        private long leap = Long.MAX_VALUE;
        private long limit = best.value() / 2;
        private int turns;
        private @Nullable Trial trial;
        private @Nullable Answer answer;
        private @Nullable Distances spare;

        End(boolean upper) {
            this.upper = upper;
        }

        /** Changes nothing but this end. */
        void work() {
            if (trial == null || isStale()) {
                aim();
                stations = witnesses.recentre(upper ? best.stations() : stations);
                trial = witnesses.areServed(stations, limit) ? null : witnesses.trial(limit, stations);
            }
            if (trial != null) {
                trial.advance(TURN, upper ? 0.75 : 0.25);
                if (trial.stations().isEmpty()) {
                    return;
                }
                stations = witnesses.recentre(trial.stations().get());
                trial = null;
            }
            // Witnesses may have come since the trial began.
            if (witnesses.areServed(stations, limit)) {
                answer = judge(stations, spare);
                stations = answer.stations();
            }
        }

        void report(List<Miss> misses) {
            if (trial != null && trial.refuted()) {
                Bound bound = Bound.priced(lattice.stationsToSpare() + 1, trial.states(), trial.prices());
                context.findings().recordBound(lattice.gauge().upTo(limit), bound);
                incumbent.raiseBound(limit + 1, bound.evidence(lattice));
                trial = null;
            }
            if (answer != null) {
                learnFrom(answer, misses);
                spare = best == answer ? null : answer.plans();
                answer = null;
            }
        }

        void learnFrom(Answer judged, List<Miss> misses) {
            best = judged.value() < best.value() ? judged : best;
            misses.addAll(judged.peaks()
                    .above(limit)
                    .mapToObj(state -> new Miss(state, limit))
                    .filter(miss -> misses.stream().noneMatch(other -> other.state() == miss.state()))
                    .filter(miss -> !witnesses.show(miss, stations))
                    .limit(2L * stations.length + 2)
                    .toList());
        }

        private boolean isStale() {
            if (limit < incumbent.bound() || limit >= best.value()) {
                return true;
            }
            long taken = upper ? best.value() - 1 - limit : limit - incumbent.bound();
            long fine = best.value() / RESOLUTION;
            // Only a trial just below the answer can prove it, so that end's leaps shrink to nothing.
            if (++turns < TURNS_PER_LEAP || taken <= (upper ? 0 : fine)) {
                return false;
            }
            leap = taken <= fine ? 0 : taken / 2;
            return true;
        }

        private void aim() {
            long gap = best.value() - incumbent.bound();
            long enough = incumbent.boundToSettle(best.value()) - 1;
            turns = 0;
            if (!upper) {
                limit = Math.min(enough, incumbent.bound() + Math.min(leap, gap / 2));
            } else if (gap < best.value() / RESOLUTION) {
                limit = enough;
            } else {
                limit = best.value() - 1 - Math.min(leap, Math.max(gap / 4, best.value() - 1 - enough));
            }
        }
    }
}
