package org.csp.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * How stations share a {@link Workload}, as evenly as reach allows: the highest load is as low as it can be, then the next
 * highest, and so on. The load of a start state that reaches no station is left out.
 *
 * @param byStation the share of its time for which each is taken, in the order of {@link Plans#stations()}; rounded down to
 *     nine decimals
 * @param overloaded the stations that take more than the utilization allows; none in a {@link Solution}
 * @param overloadedArea the cells of the counted robots' start states that reach those stations and no other
 * @param limit where a measure is minimised, the least limit on it within which these stations serve every start state and carry
 *     the load, if there is one. That is the objective's value, and may be more than any plan to a nearest station takes.
 * @param forRangeAlone where stations are minimised, the fewest that the search found to do without the load; else their number
 */
public record Loads(
        List<BigDecimal> byStation,
        List<Cell> overloaded,
        Zone overloadedArea,
        Optional<BigDecimal> limit,
        int forRangeAlone) {
    /** Copies the lists. */
    public Loads {
        byStation = List.copyOf(byStation);
        overloaded = List.copyOf(overloaded);
    }
}
