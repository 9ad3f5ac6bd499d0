package org.csp.solver.internal.encode;

import java.util.List;
import org.csp.solver.Cell;
import org.csp.solver.Objective;

/**
 * Can so many stations serve the start states within so many steps?
 *
 * @param stations the most stations, the kept ones included
 * @param steps the most steps
 * @param kept earlier stations
 * @param delta how far each of those may move, in Manhattan distance
 */
public record Question(int stations, int steps, List<Cell> kept, int delta) {
    /** Whether the objective's minimised quantity can be a value. */
    public static Question of(Objective objective, int value) {
        return objective instanceof Objective.FewestStations given
                ? new Question(value, given.steps(), List.of(), 0)
                : new Question(((Objective.FewestSteps) objective).stations(), value, List.of(), 0);
    }

    public Question keeping(List<Cell> earlier, int freedom) {
        return new Question(stations, steps, earlier, freedom);
    }
}
