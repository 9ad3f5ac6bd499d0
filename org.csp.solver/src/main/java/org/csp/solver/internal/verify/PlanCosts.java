package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/**
 * Adds up the costs along one robot's checked plans, visiting each link once. Costs are cut into groups of so few digits that
 * no plan is long enough for a group's sum to overflow, so any costs add up exactly. Mostly one group is enough.
 */
final class PlanCosts {
    private final RobotPlans plans;
    private final Optional<BigDecimal> onlyCost;
    private final BigDecimal approach;
    private final int scale;
    private final int groupDigits;
    private final long[][] sums;

    PlanCosts(RobotPlans plans, Member robot, Measure measure, BigDecimal approach, Deadline deadline) {
        this.approach = approach;
        this.plans = plans;
        groupDigits = String.valueOf(Long.MAX_VALUE / plans.count()).length() - 1;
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
        sums = new long[onlyCost.isPresent() ? 0 : (digits + groupDigits - 1) / groupDigits][];
        Arrays.setAll(
                sums,
                group -> addUp(
                        given.stream()
                                .mapToLong(cost -> cost.movePointRight(scale - group * groupDigits)
                                        .toBigInteger()
                                        .mod(BigInteger.TEN.pow(groupDigits))
                                        .longValue())
                                .toArray(),
                        deadline));
    }

    /** What every move costs, if that is the same and above 0, and nothing else costs. Then steps say all, and are quicker to compare. */
    Optional<BigDecimal> onlyCost() {
        return onlyCost;
    }

    BigDecimal of(int plan) {
        if (onlyCost.isPresent()) {
            return onlyCost.get().multiply(BigDecimal.valueOf(plans.steps(plan)));
        }
        BigDecimal sum = BigDecimal.valueOf(sums[0][plan], scale);
        for (int group = 1; group < sums.length; group++) {
            sum = sum.add(BigDecimal.valueOf(sums[group][plan], scale - group * groupDigits));
        }
        return approach.signum() == 0 ? sum : sum.add(approach);
    }

    /** Whether one plan takes more than another. */
    boolean exceeds(int plan, int other) {
        return sums.length == 1 ? sums[0][plan] > sums[0][other] : of(plan).compareTo(of(other)) > 0;
    }

    /** Tells the plans that take at most an amount. */
    IntPredicate within(BigDecimal amount) {
        if (sums.length != 1) {
            return plan -> of(plan).compareTo(amount) <= 0;
        }
        long most = amount.subtract(approach)
                .movePointRight(scale)
                .setScale(0, RoundingMode.FLOOR)
                .max(BigDecimal.ONE.negate())
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValueExact();
        return plan -> sums[0][plan] <= most;
    }

    private long[] addUp(long[] costs, Deadline deadline) {
        long[] sum = new long[plans.count()];
        boolean[] known = new boolean[sum.length];
        IntList pending = new IntList();
        for (int whole = 0; whole < sum.length; whole++) {
            deadline.checkAt(whole);
            int rest = whole;
            for (; !known[rest] && plans.hasMoves(rest); rest = plans.rest(rest)) {
                pending.add(rest);
            }
            while (!pending.isEmpty()) {
                int plan = pending.removeLast();
                sum[plan] = sum[rest] + costs[plans.next(plan)];
                known[plan] = true;
                rest = plan;
            }
        }
        return sum;
    }
}
