package org.csp.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.csp.dsl.compile.Placement;
import org.csp.results.Outcome;
import org.csp.results.Status;
import org.csp.results.shift.Shift;
import org.csp.results.shift.ShiftRefusal;
import org.csp.results.shift.ShiftSettings;
import org.csp.results.sweep.SweepPoint;
import org.csp.solver.Problem;
import org.csp.solver.Sweep;

/** Solves the points of one curve, each from what the earlier ones found. */
final class SweepCurve {
    private final Solving solving;
    private final Sweep asAsked;
    private final Sweep forRangeAlone;

    /**
     * One point.
     *
     * @param outcome its stations
     * @param point that, as a sweep lists it
     * @param shift if one was run
     * @param tooFew whether the stations cannot carry the load, and so were placed for range alone
     */
    record Step(Outcome outcome, SweepPoint point, Optional<Shift> shift, boolean tooFew) {}

    SweepCurve(Problem problem, Solving solving) {
        this.solving = solving;
        asAsked = new Sweep(problem);
        forRangeAlone = new Sweep(uncounted(problem));
    }

    Step place(Placement question, BigDecimal given) {
        return place(question, given, asAsked);
    }

    /** Places so many stations for a counted fleet, even if they are too few, and runs its shift with them. */
    Step simulate(Placement question, BigDecimal stations, ShiftSettings settings) throws BadInput {
        Problem counted = question.problem();
        Optional<Step> carrying = Optional.of(stations)
                .filter(given -> given.intValue()
                        >= counted.terms().workload().orElseThrow().leastStations())
                .map(given -> place(question, given))
                .filter(step -> step.outcome().status() != Status.INFEASIBLE);
        Step step = carrying.orElseGet(() -> place(
                new Placement(question.declaration(), question.question().with(uncounted(counted))),
                stations,
                forRangeAlone));
        if (step.outcome().plans().isEmpty()) {
            return step;
        }
        try {
            Shift shift = new Shift(step.outcome(), counted, settings);
            return new Step(step.outcome(), step.point(), Optional.of(shift), carrying.isEmpty());
        } catch (ShiftRefusal cause) {
            throw ShiftOptions.blame(question, cause);
        }
    }

    private Step place(Placement question, BigDecimal given, Sweep sweep) {
        long began = System.nanoTime();
        Outcome outcome = solving.run(question, question.problem().objective().toString(), sweep, began);
        SweepPoint point = SweepPoint.of(outcome, given, Duration.ofNanos(System.nanoTime() - began));
        return new Step(outcome, point, Optional.empty(), false);
    }

    private static Problem uncounted(Problem problem) {
        return problem.with(problem.terms().withWorkload(Optional.empty()));
    }
}
