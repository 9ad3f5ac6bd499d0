package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.internal.util.IntList;

/**
 * Adds up the costs along one robot's checked plans, visiting each link once. Costs are cut into groups of nine digits,
 * and no plan is long enough for a group's sum to overflow, so any costs add up exactly.
 */
final class PlanCosts {
    private static final int DIGITS = 9;

    private final RobotPlans plans;
    private final Optional<BigDecimal> onlyCost;
    private final BigDecimal approach;
    private final int scale;
    private final long[][] costs;
    private final long[][] sums;
    private final BitSet known = new BitSet();
    private final IntList pending = new IntList();

    PlanCosts(RobotPlans plans, Member robot, Measure measure, BigDecimal approach) {
        this.approach = approach;
        this.plans = plans;
        List<BigDecimal> given = robot.robot().primitives().stream()
                .map(move -> measure.cost(robot, move))
                .toList();
        List<BigDecimal> distinct = measure.costs(robot).distinct().toList();
        onlyCost = distinct.stream()
                .findAny()
                .filter(cost -> distinct.size() == 1 && cost.signum() > 0 && approach.signum() == 0);
        scale = Math.max(0, given.stream().mapToInt(BigDecimal::scale).max().orElse(0));
        int digits = given.stream()
                .mapToInt(cost -> cost.setScale(scale).precision())
                .max()
                .orElse(1);
        costs = new long[onlyCost.isPresent() ? 0 : (digits + DIGITS - 1) / DIGITS][];
        Arrays.setAll(
                costs,
                group -> given.stream()
                        .mapToLong(cost -> cost.movePointRight(scale - group * DIGITS)
                                .toBigInteger()
                                .mod(BigInteger.TEN.pow(DIGITS))
                                .longValue())
                        .toArray());
        sums = new long[costs.length][costs.length == 0 ? 0 : plans.count()];
    }

    /** What every move costs, if that is the same and above 0, and nothing else costs. Then steps say all, and are quicker to compare. */
    Optional<BigDecimal> onlyCost() {
        return onlyCost;
    }

    synchronized BigDecimal of(int plan) {
        if (onlyCost.isPresent()) {
            return onlyCost.get().multiply(BigDecimal.valueOf(plans.steps(plan)));
        }
        addUp(plan);
        BigDecimal sum = BigDecimal.valueOf(sums[0][plan], scale);
        for (int group = 1; group < sums.length; group++) {
            sum = sum.add(BigDecimal.valueOf(sums[group][plan], scale - group * DIGITS));
        }
        return approach.signum() == 0 ? sum : sum.add(approach);
    }

    private void addUp(int whole) {
        int rest = whole;
        while (!known.get(rest) && plans.steps(rest) > 0) {
            int primitive = plans.next(rest);
            pending.add(rest);
            pending.add(primitive);
            rest = plans.rest(rest, primitive);
        }
        while (!pending.isEmpty()) {
            int primitive = pending.removeLast();
            int plan = pending.removeLast();
            for (int group = 0; group < sums.length; group++) {
                sums[group][plan] = sums[group][rest] + costs[group][primitive];
            }
            known.set(plan);
            rest = plan;
        }
    }
}
