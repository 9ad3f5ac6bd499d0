package org.csp.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Placement;
import org.csp.results.Outcome;
import org.csp.results.Status;
import org.csp.results.sweep.SweepPoint;
import org.csp.solver.Cell;
import org.csp.solver.Limits;
import org.csp.solver.Placer;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.Sweep;
import org.csp.solver.Workload;

/** Solves the points of one curve, each from what the earlier ones found. */
final class SweepCurve {
    private final Solving solving;
    private final Sweep asAsked;
    /** With a load that one station carries. That rules out no answer, and every station allowed is still built. */
    private final Sweep forRangeAlone;
    /** The most docks that room has been found for, and the number beyond which a search for room has failed. */
    private List<Cell> mostDocks = List.of();

    private int mostToPack = Limits.MAX_LOAD;

    /**
     * One point.
     *
     * @param outcome its stations
     * @param point that, as a sweep lists it
     * @param tooFew whether the stations cannot carry the load, and so were placed for range alone
     */
    record Step(Outcome outcome, SweepPoint point, boolean tooFew) {}

    SweepCurve(Problem problem, Solving solving) {
        this.solving = solving;
        asAsked = new Sweep(problem);
        forRangeAlone = new Sweep(needing(1, problem));
    }

    Step place(Placement question, BigDecimal given) {
        long began = System.nanoTime();
        Outcome outcome = solve(question, question.problem(), asAsked);
        return new Step(outcome, SweepPoint.of(outcome, given, since(began)), false);
    }

    /** Places so many stations for a counted fleet, even if they are too few, or as many as it finds room for. */
    Step placeAll(Placement question, BigDecimal stations) {
        long began = System.nanoTime();
        Problem counted = question.problem();
        Optional<Outcome> carrying = Optional.of(counted)
                .filter(problem -> stations.intValue()
                        >= problem.terms().workload().orElseThrow().leastStations())
                .map(problem -> solve(question, problem, asAsked))
                .filter(outcome -> outcome.status() != Status.INFEASIBLE);
        Outcome best = carrying.orElseGet(() -> solve(question, needing(1, counted), forRangeAlone));
        Optional<Outcome> packed = packed(question, best, stations.intValue());
        SweepPoint point = SweepPoint.of(best, stations, since(began));
        return new Step(
                packed.orElse(best),
                packed.flatMap(Outcome::value).map(point::withValue).orElse(point),
                carrying.isEmpty() && best.plans().isPresent());
    }

    /** The best docks can leave gaps between them that are too narrow for another. Gives more than they are, if there is room. */
    private Optional<Outcome> packed(Placement question, Outcome best, int stations) {
        if (best.plans().isEmpty() || question.problem().terms().docks().isEmpty()) {
            return Optional.empty();
        }
        List<Cell> placed = best.plans().get().stations();
        if (placed.size() >= mostDocks.size()) {
            mostDocks = placed;
        }
        if (mostDocks.size() < stations && !pack(question, stations)) {
            boolean room = true;
            while (room) {
                room = pack(question, mostDocks.size() + 1);
            }
        }
        return Optional.of(mostDocks)
                .filter(docks -> docks.size() > placed.size())
                .map(docks -> Outcome.of(best.question(), Placer.assess(best.problem(), docks)))
                .filter(judged -> judged.status() == Status.SERVED);
    }

    /** Says whether it found room for so many docks. A load that needs them all makes the solver close the gaps. */
    private boolean pack(Placement question, int docks) {
        if (docks > mostToPack) {
            return false;
        }
        Problem heavy = needing(
                docks, question.problem().with(question.problem().objective().withBudget(docks)));
        Optional<Plans> plans = solve(question, heavy, new Sweep(heavy)).plans();
        plans.ifPresentOrElse(found -> mostDocks = found.stations(), () -> mostToPack = docks - 1);
        return plans.isPresent();
    }

    private Outcome solve(Placement question, Problem problem, Sweep sweep) {
        return solving.run(
                new Placement(question.declaration(), question.question().with(problem)),
                problem.objective().toString(),
                sweep,
                System.nanoTime());
    }

    /** The problem with a load that just needs so many stations, if it has a load. */
    private static Problem needing(int stations, Problem problem) {
        return problem.with(problem.terms()
                .withWorkload(problem.terms().workload().map(load -> {
                    // Each of these robots keeps half a station busy.
                    Workload.Duty duty = new Workload.Duty(
                            load.duties().get(0).robot(), 2 * stations - 1, BigDecimal.ONE, BigDecimal.ONE);
                    return new Workload(List.of(duty), BigDecimal.ONE, load.busy());
                })));
    }

    private static Duration since(long began) {
        return Duration.ofNanos(System.nanoTime() - began);
    }
}
