package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Threshold;
import org.csp.solver.internal.util.Amounts;
import org.csp.solver.internal.util.Deadline;

/** One robot's share of a policy. A plan's number is {@code state * ranks + rank}, with states as in {@link Dynamics}. */
final class RobotPlans {
    private final Function<Measure, BigDecimal> approach;
    private final Member robot;
    private final Dynamics dynamics;
    private final Policy policy;
    private final int ranks;
    private final int offset;
    private final Map<Measure, PlanCosts> measured = new ConcurrentHashMap<>();
    private final PlanCosts own;
    private final int mostSteps;
    private final IntPredicate affordable;

    /** For each plan, one more than the index of its first primitive, or 0 if it has none. */
    private final char[] links;

    /** Rejects plans that are broken, or do not end at one of the stations, whose cells are also given as a set. */
    RobotPlans(
            Problem problem,
            int member,
            Dynamics dynamics,
            Policy policy,
            List<Cell> stations,
            BitSet docks,
            Deadline deadline) {
        robot = problem.fleet().get(member);
        approach = measure -> problem.approach(member, measure);
        this.dynamics = dynamics;
        this.policy = policy;
        ranks = problem.terms().redundancy();
        offset = IntStream.range(0, member)
                .map(earlier -> problem.robot(earlier).configurations().size())
                .sum();
        links = new char[count()];
        checkLinks(stations, docks, deadline);
        own = costs(Measure.of(problem, member), deadline);
        checkOrder(deadline);

        Optional<BigDecimal> threshold = problem.threshold(member).map(Threshold::amount);
        affordable = threshold
                .filter(amount -> own.onlyCost().isEmpty())
                .map(own::within)
                .orElse(plan -> true);
        mostSteps = Math.min(
                Policy.NO_PLAN - 1,
                threshold
                        .flatMap(amount -> own.onlyCost().map(amount::divideToIntegralValue))
                        .map(Amounts::roundedDown)
                        .orElse(Integer.MAX_VALUE));
    }

    Dynamics dynamics() {
        return dynamics;
    }

    int count() {
        return dynamics.stateRange() * ranks;
    }

    int ranks() {
        return ranks;
    }

    /** The plan to a state's nearest station. */
    int first(int state) {
        return state * ranks;
    }

    /** The plan that says what a state needs. */
    int last(int state) {
        return state * ranks + ranks - 1;
    }

    int steps(int plan) {
        int state = plan / ranks;
        return policy.steps(dynamics.x(state), dynamics.y(state), offset + dynamics.configuration(state), plan % ranks);
    }

    /** The steps of {@link #last}. */
    int stepsNeeded(int x, int y, int configuration) {
        return policy.steps(x, y, offset + configuration, ranks - 1);
    }

    boolean hasMoves(int plan) {
        return links[plan] != 0;
    }

    /** The index of the first primitive of a plan that has moves. */
    int next(int plan) {
        return links[plan] - 1;
    }

    /** What is left of it after that. */
    int rest(int plan) {
        Dynamics.Step step = dynamics.step(next(plan));
        if (ranks == 1) {
            return plan + step.shift();
        }
        int state = plan / ranks;
        return first(state + step.shift()) + rankAfter(dynamics.x(state), dynamics.y(state), plan % ranks, step);
    }

    boolean knows(Measure measure) {
        return measure.appliesTo(robot);
    }

    PlanCosts costs(Measure measure) {
        return costs(measure, Deadline.never());
    }

    PlanCosts costs(Measure measure, Deadline deadline) {
        return measured.computeIfAbsent(
                measure, wanted -> new PlanCosts(this, robot, wanted, approach.apply(wanted), deadline));
    }

    /** What a checked plan takes, in its robot's own measure. */
    BigDecimal measure(int plan) {
        return own.of(plan);
    }

    /** Whether a plan of so many steps exists and keeps to the threshold. */
    boolean suffices(int plan, int steps) {
        return steps <= mostSteps && affordable.test(plan);
    }

    List<Primitive> primitives(int plan) {
        List<Primitive> primitives = new ArrayList<>();
        for (int left = plan; hasMoves(left); left = rest(left)) {
            primitives.add(dynamics.robot().primitives().get(next(left)));
        }
        return List.copyOf(primitives);
    }

    /** Checks the first link of every plan. Since each link lowers the steps by one, all links prove all plans. */
    private void checkLinks(List<Cell> stations, BitSet docks, Deadline deadline) {
        Grid grid = dynamics.floor();
        int configurations = dynamics.robot().configurations().size();
        for (int y = 0; y < grid.height(); y++) {
            deadline.check();
            for (int x = 0; x < grid.width(); x++) {
                for (int configuration = 0; configuration < configurations; configuration++) {
                    for (int rank = 0; rank < ranks; rank++) {
                        if (!isLinked(stations, docks, x, y, configuration, rank)) {
                            throw broken(dynamics.number(x, y, configuration));
                        }
                    }
                }
            }
        }
    }

    private void checkOrder(Deadline deadline) {
        for (int plan = 0; ranks > 1 && plan < count(); plan++) {
            deadline.checkAt(plan);
            if (plan % ranks > 0 && steps(plan) != Policy.NO_PLAN && !followsItsPredecessor(plan)) {
                throw broken(plan / ranks);
            }
        }
    }

    private boolean isLinked(List<Cell> stations, BitSet docks, int x, int y, int configuration, int rank) {
        int steps = policy.steps(x, y, offset + configuration, rank);
        if (steps == Policy.NO_PLAN) {
            return true;
        }
        if (ranks > 1 && rankOf(x, y, configuration, policy.station(x, y, offset + configuration, rank)) != rank) {
            return false;
        }
        if (steps == 0) {
            return docks.get(y * dynamics.floor().width() + x)
                    && dynamics.canDock(x, y, configuration)
                    && (ranks == 1
                            || stations.get(policy.station(x, y, offset + configuration, rank))
                                    .equals(new Cell(x, y)));
        }
        Dynamics.Step step = dynamics.step(policy.next(x, y, offset + configuration, rank));
        if (steps < 0 || step.pre() != configuration || !dynamics.fits(step, x, y)) {
            return false;
        }
        links[first(dynamics.number(x, y, configuration)) + rank] = (char) (step.primitive() + 1);
        int later = rankAfter(x, y, rank, step);
        return later >= 0 && policy.steps(x + step.dx(), y + step.dy(), offset + step.post(), later) == steps - 1;
    }

    private boolean followsItsPredecessor(int plan) {
        return steps(plan - 1) != Policy.NO_PLAN && !own.exceeds(plan - 1, plan);
    }

    private int rankAfter(int x, int y, int rank, Dynamics.Step step) {
        return ranks == 1
                ? 0
                : rankOf(x + step.dx(), y + step.dy(), step.post(), policy.station(x, y, offset + step.pre(), rank));
    }

    /** The rank of a state's first plan to a station, or -1. */
    private int rankOf(int x, int y, int configuration, int station) {
        for (int rank = 0; rank < ranks; rank++) {
            if (policy.steps(x, y, offset + configuration, rank) != Policy.NO_PLAN
                    && policy.station(x, y, offset + configuration, rank) == station) {
                return rank;
            }
        }
        return -1;
    }

    private IllegalStateException broken(int state) {
        return Verifier.rejected("the plan from " + dynamics.state(state) + " is broken");
    }
}
