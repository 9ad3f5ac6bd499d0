package org.csp.solver;

import java.math.BigDecimal;
import java.util.Locale;

/**
 * The most that a robot may spend on its way to a station. It prints as the language spells it.
 *
 * @param amount from 0; a whole number of steps, or a percentage up to 100
 * @param unit what the amount counts
 */
public record Threshold(BigDecimal amount, Unit unit) {
    /** What a threshold counts. */
    public enum Unit {
        /** A plan's primitives. */
        STEPS,
        /** The sum of their costs. */
        ENERGY,
        /** That sum, as a share of the robot's battery. */
        PERCENT
    }

    /** Checks the range. */
    public Threshold {
        amount = Limits.amount(amount, unit.name().toLowerCase(Locale.ROOT));
        Limits.require(
                unit != Unit.STEPS
                        || amount.scale() == 0 && amount.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) <= 0,
                "steps must be a whole number up to " + Integer.MAX_VALUE);
        Limits.require(
                unit != Unit.PERCENT || amount.compareTo(BigDecimal.valueOf(100)) <= 0, "percent must be 100 or less");
    }

    /** So many steps. */
    public static Threshold steps(int steps) {
        return new Threshold(BigDecimal.valueOf(steps), Unit.STEPS);
    }

    /** So much energy. */
    public static Threshold energy(BigDecimal energy) {
        return new Threshold(energy, Unit.ENERGY);
    }

    /** So many percent of each robot's battery. */
    public static Threshold percent(BigDecimal percent) {
        return new Threshold(percent, Unit.PERCENT);
    }

    @Override
    public String toString() {
        return amount.toPlainString()
                + switch (unit) {
                    case STEPS -> amount.equals(BigDecimal.ONE) ? " step" : " steps";
                    case ENERGY -> " energy";
                    case PERCENT -> " percent";
                };
    }
}
