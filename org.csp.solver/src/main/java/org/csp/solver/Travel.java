package org.csp.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.csp.solver.internal.util.Amounts;

/**
 * How far a robot's primitives drive and turn, and how fast. Start from {@link #of} or {@link #straight}.
 *
 * <p>A move counts in whole nanometres and nanoseconds, so sums are exact. It is rounded down, so that a plan that just meets
 * a threshold is never lost, and a lower bound stays one.
 *
 * @param lengths in metres, by the name of each primitive
 * @param turns in degrees, left and right added up, by the names of the primitives that turn
 * @param speed in metres per second, above 0; time needs it
 * @param turnRate in degrees per second, above 0; without it, turning takes no time
 */
public record Travel(
        Map<String, BigDecimal> lengths,
        Map<String, BigDecimal> turns,
        Optional<BigDecimal> speed,
        Optional<BigDecimal> turnRate) {
    private static final int PLACES = 9;

    /** Rounds the lengths, and checks the ranges. */
    public Travel {
        lengths = each(lengths, metres -> Limits.amount(metres.setScale(PLACES, RoundingMode.FLOOR), "a length"));
        turns = each(turns, degrees -> Limits.amount(degrees, "a turn"));
        speed = speed.map(value -> positive(value, "a speed"));
        turnRate = turnRate.map(value -> positive(value, "a turn rate"));
    }

    /** With each primitive's metres, by its name. */
    public static Travel of(Map<String, BigDecimal> lengths) {
        return new Travel(lengths, Map.of(), Optional.empty(), Optional.empty());
    }

    /** Each primitive is as long as the line between its ends, on cells of so many metres. */
    public static Travel straight(Robot robot, BigDecimal cell) {
        return of(robot.primitives().stream()
                .collect(Collectors.toMap(
                        Primitive::name,
                        move -> cell.multiply(BigDecimal.valueOf(
                                Math.hypot(move.offset().x(), move.offset().y()))))));
    }

    /** At so many metres per second. */
    public Travel withSpeed(BigDecimal value) {
        return new Travel(lengths, turns, Optional.of(value), turnRate);
    }

    /** With the degrees that primitives turn, at so many a second. */
    public Travel withTurning(Map<String, BigDecimal> degrees, BigDecimal rate) {
        return new Travel(lengths, degrees, speed, Optional.of(rate));
    }

    /** The time that it takes to drive so many metres without turning. It needs a speed. */
    public BigDecimal seconds(BigDecimal metres) {
        return quotient(metres, speed.orElseThrow());
    }

    BigDecimal metres(Primitive move) {
        return Objects.requireNonNull(lengths.get(move.name()));
    }

    BigDecimal seconds(Primitive move) {
        BigDecimal degrees = turns.getOrDefault(move.name(), BigDecimal.ZERO);
        return Amounts.plain(seconds(metres(move))
                .add(turnRate.map(rate -> quotient(degrees, rate)).orElse(BigDecimal.ZERO)));
    }

    private static BigDecimal quotient(BigDecimal amount, BigDecimal rate) {
        return Amounts.plain(amount.divide(rate, PLACES, RoundingMode.FLOOR));
    }

    private static BigDecimal positive(BigDecimal value, String what) {
        Limits.require(value.signum() > 0, what + " must be above 0");
        return Limits.amount(value, what);
    }

    private static Map<String, BigDecimal> each(Map<String, BigDecimal> amounts, UnaryOperator<BigDecimal> change) {
        return amounts.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> change.apply(entry.getValue())));
    }
}
