package org.csp.solver.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.csp.solver.Objective;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.csp.solver.State;

/** What every result must satisfy, whichever algorithm made it. */
public final class Verdicts {
    private Verdicts() {}

    public static int value(Problem problem, Solution solution) {
        return problem.objective() instanceof Objective.FewestStations
                ? solution.stations().size()
                : solution.steps();
    }

    /** With {@code exact}, the result must be proven too. */
    public static void assertTrue(Problem problem, BruteForce truth, Result result, boolean exact) {
        int optimum = truth.optimum();
        if (optimum == BruteForce.NEVER) {
            assertThat(result).isInstanceOf(Result.Infeasible.class);
            assertExplained((Result.Infeasible) result, truth);
            return;
        }
        assertThat(result).isInstanceOf(exact ? Result.Optimal.class : Result.Placed.class);
        Result.Placed placed = (Result.Placed) result;
        Solution solution = placed.solution();
        assertThat(optimum).isBetween(placed.bound(), value(problem, solution));
        assertThat(placed instanceof Result.Optimal).isEqualTo(placed.bound() == value(problem, solution));
        assertThat(truth.sites()).containsAll(solution.stations());
        assertThat(solution.starts().stream()).isEqualTo(truth.starts());
        assertThat(solution.starts().leftOut())
                .hasSize(solution.starts().leftOutCount())
                .hasSize(truth.stateCount() - truth.starts().size());
        for (State start : truth.starts()) {
            List<Primitive> plan = solution.plan(start).orElseThrow();
            assertThat(truth.isValid(start, plan, solution.stations())).isTrue();
            assertThat(plan).hasSizeLessThanOrEqualTo(solution.steps());
        }
        assertThat(solution.plan(solution.worstStart()).orElseThrow()).hasSize(solution.steps());
    }

    private static void assertExplained(Result.Infeasible result, BruteForce truth) {
        assertThat(result.witnesses()).isNotEmpty().isSubsetOf(truth.starts());
        for (Result.Suggestion suggestion : result.suggestions()) {
            assertThat(new BruteForce(suggestion.problem()).optimum()).isNotEqualTo(BruteForce.NEVER);
        }
    }
}
