package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.csp.dsl.model.Allowance;
import org.csp.dsl.model.Budget;
import org.csp.dsl.model.Goal;
import org.csp.dsl.model.MaximizeCoverage;
import org.csp.dsl.model.MinimizeDistance;
import org.csp.dsl.model.MinimizeEnergy;
import org.csp.dsl.model.MinimizeStations;
import org.csp.dsl.model.MinimizeSteps;
import org.csp.dsl.model.MinimizeTime;
import org.csp.solver.Objective;
import org.csp.solver.Threshold;

/** Compiles objectives and thresholds. Each is empty if a number is out of range. */
public final class Goals {
    private static final BigDecimal FULL = BigDecimal.valueOf(100);
    private static final BigDecimal MINUTE = BigDecimal.valueOf(60);

    private Goals() {}

    public static Threshold.Unit unit(Allowance allowance) {
        return switch (allowance.getUnit().toLowerCase(Locale.ROOT)) {
            case "energy", "wh" -> Threshold.Unit.ENERGY;
            case "percent", "%" -> Threshold.Unit.PERCENT;
            case "m" -> Threshold.Unit.METRES;
            case "s", "min" -> Threshold.Unit.SECONDS;
            default -> Threshold.Unit.STEPS;
        };
    }

    public static Optional<Threshold> threshold(Allowance allowance) {
        Threshold.Unit unit = unit(allowance);
        if (unit == Threshold.Unit.STEPS) {
            return Numbers.count(allowance.getAmount()).map(Threshold::steps);
        }
        return Optional.ofNullable(allowance.getAmount())
                .map(amount -> allowance.getUnit().equalsIgnoreCase("min") ? amount.multiply(MINUTE) : amount)
                .flatMap(Numbers::energy)
                .filter(amount -> unit != Threshold.Unit.PERCENT || amount.compareTo(FULL) <= 0)
                .map(amount -> new Threshold(amount, unit));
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
        if (goal instanceof MinimizeDistance least) {
            return stations(least.getBudget()).map(Objective.LeastDistance::new);
        }
        if (goal instanceof MinimizeTime least) {
            return stations(least.getBudget()).map(Objective.LeastTime::new);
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
