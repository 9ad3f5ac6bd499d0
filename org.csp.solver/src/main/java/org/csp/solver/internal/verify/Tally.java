package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.util.BitSet;
import org.csp.solver.Measure;
import org.csp.solver.internal.util.Deadline;

/**
 * What checked plans come to over one robot's start states.
 *
 * @param covered how many are served
 * @param steps the most steps that a counted one needs
 * @param furthest the first counted one that needs the most, or -1
 * @param need what that one needs, in the measure of the ranking
 */
record Tally(int covered, int steps, int furthest, BigDecimal need) {
    /** Counts the served states or, with {@code beyond}, all that have enough plans. */
    static Tally of(RobotPlans plans, boolean beyond, Measure ranking, Deadline deadline) {
        BitSet starts = plans.dynamics().starts();
        PlanCosts costs = plans.costs(ranking);
        boolean bySteps = costs.onlyCost().isPresent();
        int covered = 0;
        int mostSteps = -1;
        int furthest = -1;
        BigDecimal need = BigDecimal.ONE.negate();
        int visits = 0;
        for (int state = starts.nextSetBit(0); state >= 0; state = starts.nextSetBit(state + 1)) {
            deadline.checkAt(visits++);
            int plan = plans.last(state);
            int steps = plans.steps(plan);
            boolean served = plans.suffices(plan, steps);
            covered += served ? 1 : 0;
            if (served || beyond && steps != Policy.NO_PLAN) {
                if (bySteps ? steps > mostSteps : costs.of(plan).compareTo(need) > 0) {
                    furthest = state;
                    need = costs.of(plan);
                }
                mostSteps = Math.max(mostSteps, steps);
            }
        }
        return new Tally(covered, Math.max(0, mostSteps), furthest, need);
    }
}
