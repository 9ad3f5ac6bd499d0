package org.csp.solver.internal.util;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Numbers as the API hands them out. */
public final class Amounts {
    private Amounts() {}

    /** Without trailing zeros or an exponent, so that equal numbers are equal objects. */
    public static BigDecimal plain(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        return bare.setScale(Math.max(0, bare.scale()));
    }

    /** The largest number of which all these are whole multiples, or 1 if they are all 0. */
    public static BigDecimal commonDivisor(List<BigDecimal> amounts) {
        int scale = amounts.stream().mapToInt(BigDecimal::scale).max().orElse(0);
        BigInteger divisor = amounts.stream()
                .map(amount -> amount.setScale(scale).unscaledValue())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return divisor.signum() == 0 ? BigDecimal.ONE : new BigDecimal(divisor, scale);
    }

    /** As in "1 station" and "2 stations". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A number from 0 as an int: rounded down, and no more than the largest. */
    public static int roundedDown(BigDecimal value) {
        return value.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue();
    }
}
