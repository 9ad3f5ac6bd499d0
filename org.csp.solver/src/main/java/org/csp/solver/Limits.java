package org.csp.solver;

import java.math.BigDecimal;
import org.csp.solver.internal.util.Amounts;

/** The largest inputs that are accepted. A later version may raise them. */
public final class Limits {
    /** A grid's width and height, and the reach of a primitive along each axis. */
    public static final int MAX_SIDE = 8_192;

    /** Configurations of one robot. */
    public static final int MAX_CONFIGURATIONS = 1_024;

    /** Primitives of one robot. */
    public static final int MAX_PRIMITIVES = 16_384;

    /** Robots in one fleet. */
    public static final int MAX_FLEET = 64;

    /** Robots of one kind in a {@link Workload}. */
    public static final int MAX_COUNT = 10_000;

    /** The stations that a workload's load alone may need. */
    public static final int MAX_LOAD = 1_000;

    /** How many times as busy as the rest of the floor a zone may be. */
    public static final int MAX_BUSY = 10_000;

    /** The stations that one state can be asked to reach. */
    public static final int MAX_REDUNDANCY = 32;

    /** The digits of a threshold or a battery's capacity, before the point and after it. */
    public static final int MAX_DECIMALS = 40;

    /** The digits of what a plan takes in its measure, in units of the greatest common divisor of what the moves take. */
    public static final int MAX_ENERGY_DIGITS = 18;

    /** Width times height times the fleet's configurations times the redundancy. */
    public static final int MAX_STATES = 1 << 29;

    private Limits() {}

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    /** A number from 0 that is short enough to work with, in its plain form. */
    static BigDecimal amount(BigDecimal value, String what) {
        require(value.signum() >= 0, what + " must be 0 or more");
        BigDecimal bare = value.stripTrailingZeros();
        require(
                bare.scale() <= MAX_DECIMALS && (long) bare.precision() - bare.scale() <= MAX_DECIMALS,
                what + " may have " + MAX_DECIMALS + " digits on each side of the point");
        return Amounts.plain(bare);
    }
}
