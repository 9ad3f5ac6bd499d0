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
    /** What a threshold counts. A later version may add units. */
    public enum Unit {
        /** A plan's primitives. */
        STEPS("steps"),
        /** The sum of their costs. */
        ENERGY("energy"),
        /** That sum, as a share of the robot's battery. */
        PERCENT("percent"),
        /** The distance driven. */
        METRES("m"),
        /** The time that it takes. */
        SECONDS("s");

        private final String word;

        Unit(String word) {
            this.word = word;
        }

        /** What follows an amount in the language. */
        public String word() {
            return word;
        }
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

    /** So many metres driven. */
    public static Threshold metres(BigDecimal metres) {
        return new Threshold(metres, Unit.METRES);
    }

    /** So many seconds. */
    public static Threshold seconds(BigDecimal seconds) {
        return new Threshold(seconds, Unit.SECONDS);
    }

    @Override
    public String toString() {
        return equals(steps(1)) ? "1 step" : amount.toPlainString() + " " + unit.word();
    }
}
