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
        Dynamics dynamics = plans.dynamics();
        BitSet starts = dynamics.starts();
        int configurations = dynamics.robot().configurations().size();
        PlanCosts costs = plans.costs(ranking, deadline);
        boolean bySteps = costs.onlyCost().isPresent();
        int covered = 0;
        int mostSteps = -1;
        int furthest = -1;
        for (int y = 0, state = 0; y < dynamics.floor().height(); y++) {
            deadline.checkAt(y << 8);
            for (int x = 0; x < dynamics.floor().width(); x++) {
                for (int configuration = 0; configuration < configurations; configuration++, state++) {
                    int steps = starts.get(state) ? plans.stepsNeeded(x, y, configuration) : Policy.NO_PLAN;
                    boolean served = plans.suffices(plans.last(state), steps);
                    covered += served ? 1 : 0;
                    if (served || beyond && steps != Policy.NO_PLAN) {
                        boolean further = furthest < 0
                                || (bySteps
                                        ? steps > mostSteps
                                        : costs.exceeds(plans.last(state), plans.last(furthest)));
                        furthest = further ? state : furthest;
                        mostSteps = Math.max(mostSteps, steps);
                    }
                }
            }
        }
        BigDecimal need = furthest < 0 ? BigDecimal.ONE.negate() : costs.of(plans.last(furthest));
        return new Tally(covered, Math.max(0, mostSteps), furthest, need);
    }
}
