package org.csp.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.csp.solver.internal.util.Amounts;

/**
 * The trips from the covered start states to their nearest stations, in the problem's {@link Measure}.
 *
 * @param count how many there are
 * @param total their sum
 * @param totalBound no placement with the same value of the objective, or a better one, has a smaller sum
 */
public record Trips(int count, BigDecimal total, BigDecimal totalBound) {
    private static final MathContext DIGITS = new MathContext(7, RoundingMode.FLOOR);

    /** The average trip, rounded down to 7 digits. */
    public BigDecimal average() {
        return share(total);
    }

    /** A proven lower bound on the average, rounded likewise. */
    public BigDecimal averageBound() {
        return share(totalBound);
    }

    /** Whether no equally good placement has shorter trips. */
    public boolean proven() {
        return total.compareTo(totalBound) == 0;
    }

    private BigDecimal share(BigDecimal sum) {
        return Amounts.plain(sum.divide(BigDecimal.valueOf(Math.max(1, count)), DIGITS));
    }
}
