package org.csp.solver.internal.util;

import java.math.BigDecimal;

/** Decimals as the API hands them out. */
public final class Amounts {
    private Amounts() {}

    /** Without trailing zeros or an exponent, so that equal numbers are equal objects. */
    public static BigDecimal plain(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        return bare.setScale(Math.max(0, bare.scale()));
    }

    /** A number from 0 as an int: rounded down, and no more than the largest. */
    public static int roundedDown(BigDecimal value) {
        return value.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
    }
}
