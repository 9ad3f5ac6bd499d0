package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.csp.solver.Cell;
import org.csp.solver.Limits;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.internal.util.Amounts;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/**
 * Where one robot can dock within a limit, by Glover's threshold method: it corrects labels as Bellman and Ford do, and puts
 * off the states beyond a horizon. Where all moves cost the same, that is breadth first.
 */
final class ForwardSearch {
    private static final BigDecimal MOST_UNITS = BigDecimal.TEN.pow(Limits.MAX_ENERGY_DIGITS);

    private final Dynamics dynamics;
    private final IntPredicate places;
    private final long[] weights;
    private final long limit;
    private final long[] seen;
    private final long stride;
    private final long[] waiting;
    private final IntList reached = new IntList();
    private IntList later = new IntList();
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
        waiting = new long[seen.length];
        stride = Arrays.stream(weights).max().orElse(0) / 2;
    }

    /** Visits each cell, as {@code y * width + x}, once or more. */
    void forEachDocking(int start, Deadline deadline, IntConsumer visitor) {
        reached.clear();
        reach(start, 0);
        spread(true, deadline);
        for (int i = 0; i < reached.size(); i++) {
            int state = reached.get(i);
            int x = dynamics.x(state);
            int y = dynamics.y(state);
            int cell = y * dynamics.floor().width() + x;
            if (places.test(cell) && dynamics.canDock(x, y, dynamics.configuration(state))) {
                visitor.accept(cell);
            }
        }
    }

    /** The other way round: visits each state that can dock at a station, once. */
    void forEachStateTo(Cell station, Deadline deadline, IntConsumer visitor) {
        reached.clear();
        for (int index = 0; index < dynamics.robot().configurations().size(); index++) {
            if (dynamics.canDock(station.x(), station.y(), index)) {
                reach(dynamics.number(station.x(), station.y(), index), 0);
            }
        }
        spread(false, deadline);
        for (int i = 0; i < reached.size(); i++) {
            visitor.accept(reached.get(i));
        }
    }

    private void spread(boolean forward, Deadline deadline) {
        IntList now = new IntList();
        int visits = 0;
        for (int steps = 0; !later.isEmpty(); steps++) {
            IntList due = later;
            later = now;
            now = due;
            long horizon = horizon(now);
            for (int i = 0; i < now.size(); i++) {
                deadline.checkAt(visits++);
                if (spent.length > 0 && spent[now.get(i)] > horizon) {
                    later.add(now.get(i));
                } else {
                    expand(now.get(i), steps, forward);
                }
            }
            now.clear();
        }
        for (int i = 0; i < reached.size(); i++) {
            seen[reached.get(i) >> 6] = 0;
        }
    }

    private long horizon(IntList states) {
        long least = limit;
        for (int i = 0; spent.length > 0 && i < states.size(); i++) {
            least = Math.min(least, spent[states.get(i)]);
        }
        return spent.length > 0 ? least + stride : limit;
    }

    private void expand(int state, int steps, boolean forward) {
        waiting[state >> 6] &= ~(1L << state);
        int x = dynamics.x(state);
        int y = dynamics.y(state);
        int configuration = dynamics.configuration(state);
        for (Dynamics.Step step : forward ? dynamics.leaving(configuration) : dynamics.entering(configuration)) {
            long value = spent.length == 0 ? steps + 1 : spent[state] + weights[step.primitive()];
            int after = forward ? state + step.shift() : state - step.shift();
            if (value <= limit
                    && after >= 0
                    && after >> 6 < seen.length
                    && ((seen[after >> 6] >>> after & 1) == 0 || spent.length > 0 && value < spent[after])
                    && (forward ? dynamics.fits(step, x, y) : dynamics.fits(step, x - step.dx(), y - step.dy()))) {
                reach(after, value);
            }
        }
    }

    private void reach(int state, long value) {
        if (value > limit) {
            return;
        }
        if (mark(seen, state)) {
            reached.add(state);
        }
        if (mark(waiting, state)) {
            later.add(state);
        }
        if (spent.length > 0) {
            spent[state] = value;
        }
    }

    /** Says whether the mark is new. */
    private static boolean mark(long[] marks, int state) {
        long former = marks[state >> 6];
        marks[state >> 6] |= 1L << state;
        return marks[state >> 6] != former;
    }
}
