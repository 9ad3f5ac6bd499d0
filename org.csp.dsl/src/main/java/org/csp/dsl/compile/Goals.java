package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.Optional;
import org.csp.dsl.model.Allowance;
import org.csp.dsl.model.Budget;
import org.csp.dsl.model.Goal;
import org.csp.dsl.model.MaximizeCoverage;
import org.csp.dsl.model.MinimizeEnergy;
import org.csp.dsl.model.MinimizeStations;
import org.csp.dsl.model.MinimizeSteps;
import org.csp.solver.Objective;
import org.csp.solver.Threshold;

/** Compiles objectives and thresholds. Each is empty if a number is out of range. */
public final class Goals {
    private static final BigDecimal FULL = BigDecimal.valueOf(100);

    private Goals() {}

    public static Optional<Threshold> threshold(Allowance allowance) {
        BigDecimal amount = allowance.getAmount();
        if (allowance.isPercent()) {
            return Numbers.energy(amount)
                    .filter(share -> share.compareTo(FULL) <= 0)
                    .map(Threshold::percent);
        }
        return allowance.isEnergy()
                ? Numbers.energy(amount).map(Threshold::energy)
                : Numbers.count(amount).map(Threshold::steps);
    }

    static Optional<Objective> objective(Goal goal) {
        if (goal instanceof MinimizeStations fewest) {
            return threshold(fewest.getWithin()).map(Objective.FewestStations::new);
        }
        if (goal instanceof MinimizeSteps fewest) {
            return stations(fewest.getBudget()).map(Objective.FewestSteps::new);
        }
        if (goal instanceof MinimizeEnergy least) {
            return stations(least.getBudget()).map(Objective.LeastEnergy::new);
        }
        MaximizeCoverage most = (MaximizeCoverage) goal;
        return stations(most.getBudget())
                .flatMap(stations ->
                        threshold(most.getWithin()).map(within -> new Objective.MostCoverage(stations, within)));
    }

    private static Optional<Integer> stations(Budget budget) {
        return Numbers.count(budget.getStations());
    }
}
