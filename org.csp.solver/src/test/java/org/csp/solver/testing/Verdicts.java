package org.csp.solver.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.csp.solver.Measure;
import org.csp.solver.Objective;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.csp.solver.State;

/** What every result must satisfy, whichever algorithm made it. */
public final class Verdicts {
    private Verdicts() {}

    /** The solver must refuse the problem or agree with brute force. With {@code exact}, all must be proven and best. */
    public static void assertSolves(Problem problem, Function<Problem, Result> solver, boolean exact) {
        BruteForce truth = new BruteForce(problem);
        if (truth.isAskable()) {
            assertTrue(problem, truth, solver.apply(problem), exact);
        } else {
            assertThatThrownBy(() -> solver.apply(problem)).isInstanceOf(RefusedProblemException.class);
        }
    }

    public static void assertTrue(Problem problem, BruteForce truth, Result result, boolean exact) {
        Optional<BruteForce.Score> optimum = truth.optimum();
        if (optimum.isEmpty()) {
            assertThat(result).isInstanceOf(Result.Infeasible.class);
            assertExplained(problem, (Result.Infeasible) result, truth);
            return;
        }
        assertThat(result).isInstanceOf(exact ? Result.Optimal.class : Result.Placed.class);
        Result.Placed placed = (Result.Placed) result;
        Solution solution = placed.solution();
        BigDecimal value = problem.objective().quantity().of(solution);
        boolean maximised = problem.objective().quantity() == Objective.Quantity.COVERAGE;
        assertThat(optimum.get().value())
                .isBetween(maximised ? value : placed.exactBound(), maximised ? placed.exactBound() : value);
        assertThat(placed instanceof Result.Optimal)
                .isEqualTo(placed.exactBound().equals(value));
        assertThat(solution.stations())
                .doesNotHaveDuplicates()
                .hasSizeLessThanOrEqualTo(problem.objective().budget().orElse(Integer.MAX_VALUE))
                .matches(stations -> stations.containsAll(problem.terms().existing()))
                .allMatch(station -> truth.sites().contains(station)
                        || problem.terms().existing().contains(station));
        assertThat(solution.starts().stream()).isEqualTo(truth.starts());
        assertThat(solution.starts().leftOut())
                .hasSize(solution.starts().leftOutCount())
                .hasSize(truth.stateCount() - truth.starts().size());
        List<State> served = truth.starts().stream()
                .filter(start -> assertPlans(problem, truth, solution, start))
                .toList();
        assertThat(served)
                .hasSize(solution.covered())
                .hasSize(maximised ? served.size() : truth.starts().size());
        assertThat(solution.missed())
                .isEqualTo(truth.starts().stream()
                        .filter(start -> !served.contains(start))
                        .toList());
        assertFigures(problem, solution, served);
        assertThat(placed.trips().isPresent()).isEqualTo(problem.terms().shortTrips());
        placed.trips().ifPresent(trips -> {
            assertThat(trips.total())
                    .isEqualByComparingTo(served.stream()
                            .map(start ->
                                    truth.measure(start, solution.plan(start).orElseThrow()))
                            .reduce(BigDecimal.ZERO, BigDecimal::add));
            assertThat(trips.totalBound()).isLessThanOrEqualTo(optimum.get().trips());
            assertThat(trips.proven() || !exact).isTrue();
        });
    }

    /** Each start state's plans must be the best ones to its nearest stations. */
    public static void assertBestPlans(Problem problem, BruteForce truth, Plans plans) {
        for (State start : truth.starts()) {
            assertThat(plans.plans(start).stream().map(plan -> truth.measure(start, plan)))
                    .usingElementComparator(Comparator.naturalOrder())
                    .isEqualTo(truth.distances(start, plans.stations()).stream()
                            .limit(problem.terms().redundancy())
                            .toList());
        }
    }

    /** Says whether the state is served. */
    private static boolean assertPlans(Problem problem, BruteForce truth, Solution solution, State start) {
        List<List<Primitive>> plans = solution.plans(start);
        assertThat(plans.stream().findFirst()).isEqualTo(solution.plan(start));
        assertThat(plans.stream().map(plan -> truth.end(start, plan).orElseThrow()))
                .doesNotHaveDuplicates()
                .allMatch(solution.stations()::contains);
        return plans.stream()
                        .filter(plan -> truth.isWithinThreshold(start, truth.measure(start, plan)))
                        .count()
                == problem.terms().redundancy();
    }

    private static void assertFigures(Problem problem, Solution solution, List<State> served) {
        for (Measure measure : Measure.values()) {
            if (problem.fleet().stream().allMatch(measure::appliesTo)) {
                assertFigures(problem, solution, served, measure);
            } else {
                assertThat(solution.most(measure)).isEmpty();
            }
        }
        assertThat(solution.most(Measure.STEPS)).contains(BigDecimal.valueOf(solution.steps()));
    }

    private static void assertFigures(Problem problem, Solution solution, List<State> served, Measure measure) {
        BigDecimal most = BigDecimal.ZERO;
        Optional<State> furthest = Optional.empty();
        for (State start : served) {
            List<Primitive> last = solution.plans(start).get(problem.terms().redundancy() - 1);
            BigDecimal need = measure.cost(problem.fleet().get(start.member()), last)
                    .add(problem.approach(start.member(), measure));
            assertThat(solution.needed(measure, start).orElseThrow()).isEqualByComparingTo(need);
            if (furthest.isEmpty() || need.compareTo(most) > 0) {
                most = need;
                furthest = Optional.of(start);
            }
        }
        assertThat(solution.most(measure).orElseThrow()).isEqualByComparingTo(most);
        if (measure == Measure.of(problem)) {
            assertThat(solution.furthest()).isEqualTo(furthest);
        }
    }

    private static void assertExplained(Problem problem, Result.Infeasible result, BruteForce truth) {
        boolean tooManyExist =
                problem.terms().existing().size() > problem.objective().budget().orElse(Integer.MAX_VALUE);
        assertThat(result.witnesses().isEmpty()).isEqualTo(tooManyExist);
        assertThat(truth.starts().containsAll(result.witnesses())).isTrue();
        for (Result.Suggestion suggestion : result.suggestions()) {
            assertThat(new BruteForce(suggestion.problem()).optimum()).isPresent();
        }
    }
}
