package org.csp.solver.internal.lattice;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.Limits;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Problem;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.Threshold;
import org.csp.solver.internal.util.Amounts;

/**
 * Weighs moves in whole numbers, so that sums are exact. The unit is the greatest common divisor of the costs and approaches of all robots
 * that share a {@link Measure}, so a step weighs 1.
 */
public final class Gauge {
    /** Sums stop growing here, which leaves room to add two of them. */
    public static final long CEILING =
            BigInteger.TEN.pow(Limits.MAX_ENERGY_DIGITS).longValueExact();

    private final Problem problem;
    private final BigDecimal[] units;
    private final long[][] weights;
    private final long[] approaches;
    private final boolean[] uniform;

    Gauge(Problem problem) {
        this.problem = problem;
        int members = problem.fleet().size();
        units = new BigDecimal[members];
        weights = new long[members][];
        approaches = new long[members];
        uniform = new boolean[members];
        for (int member = 0; member < members; member++) {
            Measure measure = Measure.of(problem, member);
            BigDecimal unit = Amounts.commonDivisor(IntStream.range(0, members)
                    .filter(other -> Measure.of(problem, other) == measure)
                    .boxed()
                    .flatMap(other -> Stream.concat(
                            measure.costs(problem.fleet().get(other)), Stream.of(problem.approach(other, measure))))
                    .toList());
            units[member] = unit;
            Member robot = problem.fleet().get(member);
            weights[member] = robot.robot().primitives().stream()
                    .mapToLong(primitive ->
                            primitive.isRest() ? 1 : Math.min(CEILING, units(measure.cost(robot, primitive), unit)))
                    .toArray();
            approaches[member] = Math.min(CEILING, units(problem.approach(member, measure), unit));
            uniform[member] =
                    approaches[member] == 0 && Arrays.stream(weights[member]).allMatch(weight -> weight == 1);
        }
    }

    /** Whether every move of every robot weighs 1 and no approach weighs anything, so that searches can go layer by layer. */
    public boolean isUniform() {
        return IntStream.range(0, uniform.length).allMatch(member -> uniform[member]);
    }

    /** Whether a robot's search can go layer by layer, as its moves weigh 1 or their weights do not matter. */
    public boolean goesByLayers(int member, Range range) {
        return uniform[member] || range.of(member) == Range.UNLIMITED;
    }

    /** Whether another gauge gives every plan the same weight. */
    public boolean agreesWith(Gauge other) {
        return Arrays.deepEquals(weights, other.weights) && Arrays.equals(approaches, other.approaches);
    }

    /** What one unit of a robot's plans stands for. */
    public BigDecimal unit(int member) {
        return units[member];
    }

    /** So many units of a robot's plans, in its measure. */
    public Threshold threshold(int member, long units) {
        return new Threshold(
                unit(member).multiply(BigDecimal.valueOf(units)).setScale(Limits.MAX_DECIMALS, RoundingMode.CEILING),
                Measure.of(problem, member).unit());
    }

    /** The problem's thresholds, or no limit where it gives none. */
    public Range given() {
        return new Range(
                weights.length,
                member -> problem.threshold(member)
                        .map(threshold -> units(threshold.amount(), unit(member)))
                        .orElse(Range.UNLIMITED));
    }

    /** So many units for every robot. */
    public Range upTo(long units) {
        return new Range(weights.length, member -> units);
    }

    /** So much for every robot, in its measure. */
    public Range upTo(BigDecimal amount) {
        return new Range(weights.length, member -> units(amount, unit(member)));
    }

    public Range unlimited() {
        return upTo(Range.UNLIMITED);
    }

    /** No best plan among so many states weighs more. */
    public long longestPlan(int states) {
        long heaviest =
                Arrays.stream(weights).flatMapToLong(Arrays::stream).max().orElse(0);
        return heaviest > CEILING / states
                ? CEILING
                : heaviest * states + Arrays.stream(approaches).max().orElseThrow();
    }

    /** What a robot's way into a dock weighs. Every plan includes it, even one without a move. */
    public long approach(int member) {
        return approaches[member];
    }

    /** A robot's weights, by primitive. Callers must not change the array. */
    public long[] weights(int member) {
        return weights[member];
    }

    public RefusedProblemException overflow(int member) {
        return new RefusedProblemException(
                RefusedProblemException.Cause.TOO_LARGE,
                Measure.of(problem, member) == Measure.ENERGY
                        ? "the costs are exact to " + unit(member).toPlainString()
                                + ", and at that precision a plan's energy has more than " + Limits.MAX_ENERGY_DIGITS
                                + " digits; round the costs to fewer decimals"
                        : "a plan takes more than " + threshold(member, CEILING)
                                + ", which is the limit; check the robot's lengths, speed and turn rate");
    }

    private static long units(BigDecimal amount, BigDecimal unit) {
        return amount.compareTo(unit.multiply(BigDecimal.valueOf(CEILING))) >= 0
                ? Range.UNLIMITED
                : amount.divide(unit, 0, RoundingMode.FLOOR).longValueExact();
    }
}
