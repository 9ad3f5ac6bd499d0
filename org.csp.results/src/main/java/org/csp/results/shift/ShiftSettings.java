package org.csp.results.shift;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * How a shift is run. Charges are shares of a full battery.
 *
 * @param hours how long it lasts, above 0
 * @param firstSeed the seed of its first run
 * @param seeds how many runs there are, from 1
 * @param turnBack the charge below which a robot takes no further errand; without it, the advised one
 * @param chargeTo the charge at which a robot leaves its station; above {@code turnBack}
 * @param standby what a waiting robot draws, as a share of what it draws at work
 * @param variation the standard deviation of a stretch of work, and of a charging, over its mean; up to 1
 * @param start how the shift begins
 * @param dispatch how a robot picks its station
 */
public record ShiftSettings(
        double hours,
        int firstSeed,
        int seeds,
        OptionalDouble turnBack,
        double chargeTo,
        double standby,
        double variation,
        Start start,
        Dispatch dispatch) {
    /** A week, ten times over. */
    public static final ShiftSettings DEFAULT =
            new ShiftSettings(168, 1, 10, OptionalDouble.empty(), 1, 1, 0.2, Start.RUNNING, Dispatch.SOONEST);

    static final double HOUR = 3_600;

    /** Each prints as the command line spells it. */
    public enum Start {
        /** The fleet has been at work for a while, so its batteries are at all levels. */
        RUNNING,
        /** Every battery is charged, so robots of a kind run low at about one time. */
        FULL;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Each prints as the command line spells it. */
    public enum Dispatch {
        /** The station where it can begin to charge soonest, counting the drive and the robots that have booked. */
        SOONEST,
        /** Likewise, but among the stations within the placement's threshold, if there are any. */
        WITHIN,
        /** The station with the quickest drive, whatever its queue. */
        NEAREST,
        /** Always the same one, as {@link OwnStations} assigns it. */
        OWN;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    double seconds() {
        return hours * HOUR;
    }
}
