package org.csp.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.csp.solver.internal.util.Amounts;

/**
 * Where a run stands, in the objective's quantity.
 *
 * @param exactBest the best checked solution's value, once there is one
 * @param exactBound a proven bound: an upper one for coverage, else a lower one
 * @param elapsed the time since the run began
 * @param stations the best solution's, existing ones included; none while there is no solution
 */
public record Progress(Optional<BigDecimal> exactBest, BigDecimal exactBound, Duration elapsed, List<Cell> stations) {
    /** Progress that names no stations. */
    public Progress(Optional<BigDecimal> exactBest, BigDecimal exactBound, Duration elapsed) {
        this(exactBest, exactBound, elapsed, List.of());
    }

    /** Progress in a quantity that is whole. */
    public Progress(OptionalInt best, int bound, Duration elapsed) {
        this(best.stream().mapToObj(BigDecimal::valueOf).findAny(), BigDecimal.valueOf(bound), elapsed);
    }

    /** {@link #exactBest()}, rounded down. Energy, distance and time have fractions. */
    public OptionalInt best() {
        return exactBest.stream().mapToInt(Amounts::roundedDown).findAny();
    }

    /** {@link #exactBound()}, rounded down. */
    public int bound() {
        return Amounts.roundedDown(exactBound);
    }
}
