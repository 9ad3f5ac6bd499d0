package org.csp.results.sweep;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.formats.io.Words;
import org.csp.results.Outcome;
import org.csp.results.Proof;
import org.csp.results.Status;
import org.csp.solver.Problem;

/**
 * One solved point of a trade-off curve.
 *
 * @param robot the curve that it is on: a robot's name, or a fleet's names joined by '+'
 * @param given the amount that was given
 * @param status as in the result file
 * @param value the objective's quantity, if there is an answer
 * @param bound a proven bound on it, unless there can be no answer
 * @param seconds how long it took
 */
public record SweepPoint(
        String robot,
        BigDecimal given,
        Status status,
        Optional<BigDecimal> value,
        Optional<Proof.Bound> bound,
        double seconds) {
    public static SweepPoint of(Outcome outcome, BigDecimal given, Duration took) {
        return new SweepPoint(
                curve(outcome.problem()),
                given,
                outcome.status(),
                outcome.value(),
                outcome.proof().bound(),
                took.toNanos() / 1e9);
    }

    /** One that a stopped sweep did not come to. */
    public static SweepPoint unsolved(Problem problem, BigDecimal given) {
        return new SweepPoint(curve(problem), given, Status.UNKNOWN, Optional.empty(), Optional.empty(), 0);
    }

    /** With another answer to the same question, for which the bound holds too. */
    public SweepPoint withValue(BigDecimal other) {
        boolean met = bound.filter(known -> known.value().compareTo(other) == 0).isPresent();
        return new SweepPoint(robot, given, met ? Status.OPTIMAL : Status.FEASIBLE, Optional.of(other), bound, seconds);
    }

    /** The name of a problem's curve. */
    public static String curve(Problem problem) {
        return problem.fleet().stream().map(member -> member.robot().name()).collect(Collectors.joining("+"));
    }

    /** What the points' bounds rest on, in one sentence. */
    public static String evidence(List<SweepPoint> points) {
        long bounds = points.stream().filter(point -> point.bound.isPresent()).count();
        long checked = points.stream()
                .filter(point -> point.bound.filter(Proof.Bound::checked).isPresent())
                .count();
        return "The verifier checked " + Words.number(checked) + " of " + Words.count(bounds, "bound")
                + (checked < bounds ? "; any other rests on the search." : ".");
    }

    boolean proven() {
        return status == Status.OPTIMAL;
    }
}
