package org.csp.solver.internal.location;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.csp.solver.internal.center.Witnesses;
import org.csp.solver.internal.center.Witnesses.Miss;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.location.WitnessProbe.Answer;
import org.csp.solver.internal.run.Incumbent;
import org.csp.solver.internal.util.Parallel;

/**
 * Row generation for the p-center problem. It asks whether the stations allowed can serve some witnesses within a limit. A no
 * raises the bound. A yes gives stations, and the start states that those serve worst become witnesses too. One core asks
 * just below the answer and the other just above the bound, and they meet between rounds.
 *
 * <p>Needs: as {@link PCenter}. Gives: ever better answers and bounds, until they are as near as was asked for.
 */
final class WitnessGeneration {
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

    /** Finds a first answer. */
    WitnessGeneration(Context context) {
        this.context = context;
        lattice = context.lattice();
        incumbent = context.incumbent();
        int count = lattice.stationsToSpare();
        int[] known = context.findings().quickestWith(count, Long.MAX_VALUE).orElseThrow();
        best = Answer.of(lattice, known, count, incumbent.bound(), null);
        AtomicReference<Witnesses> prepared = new AtomicReference<>();
        Parallel.run(List.of(this::check, () -> prepared.set(Witnesses.of(lattice)), lattice::forward));
        witnesses = Objects.requireNonNull(prepared.get());
    }

    /** Before each round it asks whether to go on from the best stations. */
    void solve(Predicate<int[]> goOn) {
        List<End> ends = List.of(new End(true), new End(false));
        List<Miss> misses = new ArrayList<>();
        ends.get(0).probe.collectMisses(best, misses);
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

    /** One end of the gap. It moves in leaps, which shorten while they stay undecided. */
    private final class End {
        private final boolean upper;
        private final WitnessProbe probe = new WitnessProbe(lattice, witnesses, best.stations(), best.value() / 2);
        private long leap = Long.MAX_VALUE;
        private int turns;

        End(boolean upper) {
            this.upper = upper;
        }

        /** Changes nothing but this end. */
        void work() {
            if (!probe.isBusy() || isStale(probe.limit())) {
                turns = 0;
                probe.ask(lattice.stationsToSpare(), nextLimit(), upper ? best.stations() : probe.stations());
            }
            probe.work(upper ? 0.75 : 0.25, incumbent.bound());
        }

        void report(List<Miss> misses) {
            probe.takeBound().ifPresent(bound -> {
                context.findings().recordBound(lattice.gauge().upTo(probe.limit()), bound);
                incumbent.raiseBound(probe.limit() + 1, bound.evidence(lattice));
            });
            probe.takeAnswer().ifPresent(answer -> {
                probe.collectMisses(answer, misses);
                if (answer.value() < best.value()) {
                    best = answer;
                } else {
                    probe.discard(answer);
                }
            });
        }

        private boolean isStale(long limit) {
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

        private long nextLimit() {
            long gap = best.value() - incumbent.bound();
            long enough = incumbent.boundToSettle(best.value()) - 1;
            if (!upper) {
                return Math.min(enough, incumbent.bound() + Math.min(leap, gap / 2));
            }
            return gap < best.value() / RESOLUTION
                    ? enough
                    : best.value() - 1 - Math.min(leap, Math.max(gap / 4, best.value() - 1 - enough));
        }
    }
}
