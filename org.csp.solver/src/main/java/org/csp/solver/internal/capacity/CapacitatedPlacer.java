package org.csp.solver.internal.capacity;

import static org.csp.solver.internal.setcover.ConflictCoverSearch.IMPOSSIBLE;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.csp.solver.Problem;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.location.BuildableCovering;
import org.csp.solver.internal.location.Context;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;
import org.csp.solver.internal.verify.Policy;

/**
 * Hands a problem with a load to the model for its objective.
 *
 * <p>Needs: a problem that has a solution if the load is left aside. Gives: in the end the optimum, or why there is none.
 */
public final class CapacitatedPlacer {
    /** After the optimum, the search without the load gets so many rounds to show whether fewer stations would do there. */
    private static final int ROUNDS_FOR_RANGE_ALONE = 6;

    private static final int HALVINGS = 8;

    private CapacitatedPlacer() {}

    /** Whether the problem has more load than one station carries. Any less changes no optimum. */
    public static boolean isNeededFor(Problem problem) {
        return problem.terms()
                .workload()
                .filter(load -> load.leastStations() > 1)
                .isPresent();
    }

    public static Optional<Shortage> solve(Context context) {
        Workers workers = new Workers(context.lattice());
        return context.lattice().problem().objective().budget().isPresent()
                ? leastLimit(workers, context)
                : fewestStations(workers, context);
    }

    /** New stations, and for counted robots as many more as the budget allows and as there is room for. Each shortens the queues. */
    public static int[] topUp(Lattice lattice, int[] found) {
        Problem problem = lattice.problem();
        boolean wanted = problem.terms().workload().isPresent()
                && problem.objective().budget().isPresent()
                && found.length < Math.min(lattice.stationsToSpare(), Construction.MOST_SPREAD);
        return wanted ? Construction.amidEqualShares(new Workers(lattice), lattice.stationsToSpare(), found) : found;
    }

    /** The plans to given new stations, and for an objective that minimises a measure, the limit within which they do. */
    public static Policy plansTo(Lattice lattice, int[] stations) {
        Distances plans = Distances.to(lattice, stations);
        if (lattice.problem().terms().workload().isEmpty()
                || lattice.problem().objective().threshold().isPresent()) {
            return plans;
        }
        OptionalLong limit = new Separation(new StateLoads(lattice)).flow().leastLimit(stations, plans, Long.MAX_VALUE);
        return limit.isPresent() ? LoadedPlans.within(lattice, stations, limit.getAsLong()) : plans;
    }

    /** The objective's budget, raised just enough for stations to carry the load, if any do. */
    public static Optional<Integer> budgetThatCarries(Lattice lattice) {
        int spare = lattice.stationsToSpare();
        return withoutLimit(new Workers(lattice), spare)
                .best()
                .map(best -> lattice.existingCount() + Math.max(spare, best.length));
    }

    /**
     * A range within which stations are found to carry the load: the thresholds, raised to what some state needs. If it may be
     * widened further, it is not much wider than it must be.
     */
    public static Optional<Range> rangeThatCarries(Lattice lattice, Range needed, boolean mayWiden) {
        Workers workers = new Workers(lattice);
        Range given = lattice.gauge().given();
        Range least = new Range(lattice.members(), member -> Math.max(given.of(member), needed.of(member)));
        if (carries(workers, least)) {
            return Optional.of(least);
        }
        if (!mayWiden || !carries(workers, lattice.gauge().unlimited())) {
            return Optional.empty();
        }
        double low = 1;
        double high = 2;
        for (; !carries(workers, widened(lattice, least, high)); high *= 2) {
            low = high;
        }
        for (int left = HALVINGS; left > 0; left--) {
            double middle = (low + high) / 2;
            Range range = widened(lattice, least, middle);
            if (!range.equals(widened(lattice, least, low)) && carries(workers, range)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        Range wide = widened(lattice, least, high);
        return carrying(workers, wide).map(stations -> {
            long limit = workers.answering
                    .flow()
                    .leastLimit(stations, Distances.to(lattice, stations), Long.MAX_VALUE)
                    .orElseThrow();
            Range tight = new Range(
                    lattice.members(), member -> Math.max(least.of(member), Math.min(limit, wide.of(member))));
            return workers.answering.violated(stations, tight).isEmpty() ? tight : wide;
        });
    }

    private static Range widened(Lattice lattice, Range range, double factor) {
        return new Range(
                lattice.members(),
                member -> Math.max(
                        range.of(member), Math.min(Range.UNLIMITED, (long) ((range.of(member) + 1.0) * factor) - 1)));
    }

    private static boolean carries(Workers workers, Range range) {
        return carrying(workers, range).isPresent();
    }

    private static Optional<int[]> carrying(Workers workers, Range range) {
        try (CapacitatedCovering covering = new CapacitatedCovering(workers, range)) {
            covering.spread(covering.bound());
            return covering.best();
        }
    }

    private static Optional<Shortage> fewestStations(Workers workers, Context context) {
        Incumbent incumbent = context.incumbent();
        Range range = workers.lattice.gauge().given();
        int existing = workers.lattice.existingCount();
        AtomicInteger rangeAlone = new AtomicInteger();
        try (CapacitatedCovering loaded = new CapacitatedCovering(workers, range);
                BuildableCovering cover = new BuildableCovering(
                        Demand.within(workers.lattice, range),
                        context.findings(),
                        context.tuning().withoutLargeMatrices())) {
            int forLoad = loaded.bound();
            if (forLoad < IMPOSSIBLE) {
                incumbent.raiseBound(existing + forLoad);
            }
            if (cover.size() <= forLoad) {
                loaded.spread(forLoad);
            }
            for (int tried = IMPOSSIBLE; ; ) {
                if (cover.size() < tried && !loaded.solved()) {
                    tried = cover.size();
                    loaded.complete(cover.best());
                }
                loaded.raiseBound(cover.bound());
                if (loaded.bound() >= IMPOSSIBLE) {
                    return Optional.of(Shortage.ofSites(workers, loaded.rows(), range));
                }
                rangeAlone.set(existing + cover.size());
                incumbent.raiseBound(existing + cover.bound(), cover.evidence());
                if (existing + loaded.bound() > incumbent.bound()) {
                    incumbent.raiseBound(existing + loaded.bound());
                }
                loaded.best()
                        .filter(best -> existing + best.length < incumbent.value())
                        .ifPresent(best -> LoadedPlans.of(workers.lattice, best, () -> OptionalInt.of(rangeAlone.get()))
                                .offerTo(incumbent));
                if (incumbent.settled()) {
                    break;
                }
                loaded.advance();
                if (workers.haveLongRounds() && !loaded.solved() && !cover.solved() && cover.size() > loaded.bound()) {
                    cover.advance();
                }
            }
            if (loaded.size() > forLoad) {
                askForFewer(cover, loaded.size(), () -> rangeAlone.set(existing + cover.size()));
            }
        }
        return Optional.empty();
    }

    private static void askForFewer(BuildableCovering cover, int stations, Runnable afterRound) {
        for (int left = ROUNDS_FOR_RANGE_ALONE; left > 0 && !cover.decides(stations - 1); left--) {
            cover.advance();
            afterRound.run();
        }
    }

    private static Optional<Shortage> leastLimit(Workers workers, Context context) {
        int spare = workers.lattice.stationsToSpare();
        CapacitatedPCenter center = new CapacitatedPCenter(workers, context);
        if (spare + workers.lattice.existingCount() >= workers.loads.stationsFor(workers.loads.loaded())
                && center.begin(Construction.amidEqualShares(workers, spare))) {
            center.solve();
            return Optional.empty();
        }
        CapacitatedCovering covering = withoutLimit(workers, spare);
        if (covering.best().isEmpty()) {
            return Optional.of(Shortage.ofSites(
                    workers, covering.rows(), workers.lattice.gauge().unlimited()));
        }
        if (covering.size() > spare) {
            return Optional.of(
                    Shortage.ofStations(workers, covering.rows(), workers.lattice.existingCount() + covering.size()));
        }
        center.begin(covering.best().orElseThrow());
        center.solve();
        return Optional.empty();
    }

    /** Searches until so many new stations do, or else to the end. */
    private static CapacitatedCovering withoutLimit(Workers workers, int enough) {
        try (CapacitatedCovering covering =
                new CapacitatedCovering(workers, workers.lattice.gauge().unlimited())) {
            covering.spread(Math.max(covering.bound(), enough));
            while (covering.size() > Math.min(enough, IMPOSSIBLE - 1) && !covering.solved()) {
                covering.advance();
            }
            return covering;
        }
    }
}
