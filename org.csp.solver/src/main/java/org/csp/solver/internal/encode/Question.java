package org.csp.solver.internal.encode;

import java.math.BigDecimal;
import java.util.List;
import org.csp.solver.Cell;
import org.csp.solver.Objective;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.util.Amounts;

/**
 * Can so many new stations serve the start states within a range?
 *
 * @param stations the most new stations, the kept ones included; negative if too many exist already
 * @param range how far the robots may go
 * @param kept earlier stations
 * @param delta how far each of those may move, in Manhattan distance
 */
public record Question(int stations, Range range, List<Cell> kept, int delta) {
    /** Whether the objective's quantity can be a value. For coverage, the value is left to the caller. */
    public static Question of(Lattice lattice, BigDecimal value) {
        Objective objective = lattice.problem().objective();
        return new Question(
                objective.budget().orElse(Amounts.roundedDown(value)) - lattice.existingCount(),
                objective.threshold().isPresent()
                        ? lattice.gauge().given()
                        : lattice.gauge().upTo(value),
                List.of(),
                0);
    }

    /** The range of one robot that counts steps. */
    public int steps() {
        return (int) Math.min(Integer.MAX_VALUE, range.of(0));
    }

    public Question keeping(List<Cell> earlier, int freedom) {
        return new Question(stations, range, earlier, freedom);
    }
}
