package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.csp.solver.Limits;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.internal.util.Amounts;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/** Where one robot can dock within a limit, by Bellman and Ford's method. Where all moves cost the same, that is breadth first. */
final class ForwardSearch {
    private static final BigDecimal MOST_UNITS = BigDecimal.TEN.pow(Limits.MAX_ENERGY_DIGITS);

    private final Dynamics dynamics;
    private final IntPredicate places;
    private final long[] weights;
    private final long limit;
    private final long[] seen;
    private final IntList queue = new IntList();
    /** Empty where the number of steps says all. */
    private final long[] spent;

    /** Plans take at most an amount or, if {@code strictly}, less. One with too many digits counts as none, which only weakens a bound. */
    ForwardSearch(
            Dynamics dynamics,
            IntPredicate places,
            Member robot,
            Measure measure,
            Optional<BigDecimal> amount,
            boolean strictly) {
        this.dynamics = dynamics;
        this.places = places;
        List<BigDecimal> costs = measure.costs(robot).toList();
        BigDecimal unit = Amounts.commonDivisor(costs);
        limit = amount.map(given -> given.divide(unit, 0, strictly ? RoundingMode.CEILING : RoundingMode.FLOOR))
                .filter(units -> units.compareTo(MOST_UNITS) <= 0)
                .map(units -> units.max(BigDecimal.ONE.negate()).longValueExact() - (strictly ? 1 : 0))
                .orElse(Long.MAX_VALUE);
        weights = dynamics.robot().primitives().stream()
                .mapToLong(move -> measure.cost(robot, move)
                        .divideToIntegralValue(unit)
                        .min(MOST_UNITS.add(BigDecimal.ONE))
                        .longValueExact())
                .toArray();
        boolean bySteps = limit == Long.MAX_VALUE || costs.stream().allMatch(cost -> cost.compareTo(unit) == 0);
        spent = new long[bySteps ? 0 : dynamics.stateRange()];
        seen = new long[dynamics.stateRange() / 64 + 1];
    }

    /** Visits each cell, as {@code y * width + x}, once or more. */
    void forEachDocking(int start, Deadline deadline, IntConsumer visitor) {
        queue.clear();
        if (limit >= 0) {
            reach(start, 0);
        }
        for (int head = 0, steps = 0; head < queue.size(); steps++) {
            for (int layerEnd = queue.size(); head < layerEnd; head++) {
                deadline.checkAt(head);
                expand(queue.get(head), steps, visitor);
            }
        }
        for (int i = 0; i < queue.size(); i++) {
            seen[queue.get(i) >> 6] = 0;
        }
    }

    private void expand(int state, int steps, IntConsumer visitor) {
        int x = dynamics.x(state);
        int y = dynamics.y(state);
        int configuration = dynamics.configuration(state);
        int cell = y * dynamics.floor().width() + x;
        if (places.test(cell) && dynamics.canDock(x, y, configuration)) {
            visitor.accept(cell);
        }
        for (Dynamics.Step step : dynamics.leaving(configuration)) {
            long value = spent.length == 0 ? steps + 1 : spent[state] + weights[step.primitive()];
            int after = dynamics.number(x + step.dx(), y + step.dy(), step.post());
            if (value <= limit
                    && after >= 0
                    && after < dynamics.stateRange()
                    && ((seen[after >> 6] >>> after & 1) == 0 || spent.length > 0 && value < spent[after])
                    && dynamics.fits(step, x, y)) {
                reach(after, value);
            }
        }
    }

    private void reach(int state, long value) {
        seen[state >> 6] |= 1L << state;
        queue.add(state);
        if (spent.length > 0) {
            spent[state] = value;
        }
    }
}
