package org.csp.formats.sweep;

import java.time.Duration;
import java.util.OptionalInt;
import org.csp.formats.results.Outcome;

/**
 * One solved point of a trade-off curve.
 *
 * @param robot the curve that it is on
 * @param given the steps or stations that were given
 * @param status as in the result file
 * @param value the minimised quantity, if there is an answer
 * @param bound a proven lower bound on it, unless there can be no answer
 * @param seconds how long it took
 */
public record SweepPoint(String robot, int given, String status, OptionalInt value, OptionalInt bound, double seconds) {
    public static SweepPoint of(Outcome outcome, int given, Duration took) {
        return new SweepPoint(
                outcome.problem().robot().name(),
                given,
                outcome.status(),
                outcome.value(),
                outcome.bound(),
                took.toNanos() / 1e9);
    }

    boolean proven() {
        return status.equals("optimal");
    }
}
