package org.csp.solver.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.csp.solver.Cell;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Progress;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.csp.solver.StartStates;
import org.csp.solver.State;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.verify.Policy;
import org.csp.solver.internal.verify.Verifier;
import org.jspecify.annotations.Nullable;

/** The best answer and bound so far. Nothing gets in without passing the verifier. */
public final class Incumbent {
    private final Problem problem;
    private final StartStates starts;
    private final Deadline deadline;
    private final Consumer<Progress> listener;
    private @Nullable Verifier verifier;
    private @Nullable Solution best;
    private Result.@Nullable Infeasible refutation;
    private int bound;

    Incumbent(Problem problem, StartStates starts, Deadline deadline, Consumer<Progress> listener) {
        this.problem = problem;
        this.starts = starts;
        this.deadline = deadline;
        this.listener = listener;
    }

    /** The best solution's minimised quantity, or the largest int while there is none. */
    public int value() {
        return best == null ? Integer.MAX_VALUE : valueOf(best);
    }

    public int bound() {
        return bound;
    }

    public boolean proven() {
        return bound == value();
    }

    /** Verifies an answer, and keeps it if it is better. */
    public Solution offer(List<Cell> stations, Policy policy) {
        Solution solution = verifier().accept(stations, policy);
        if (valueOf(solution) < value()) {
            best = solution;
            report();
        }
        return solution;
    }

    public void raiseBound(int proven) {
        if (proven > bound) {
            bound = proven;
            report();
        }
    }

    /** Records that there is no solution; a later call may add suggestions. */
    public void refute(String reason, List<State> witnesses, List<Result.Suggestion> suggestions) {
        refutation = new Result.Infeasible(starts, reason, witnesses, suggestions);
    }

    public Verifier verifier() {
        if (verifier == null) {
            verifier = new Verifier(problem, starts, deadline);
        }
        return verifier;
    }

    Result result(String ending) {
        if (refutation != null) {
            return refutation;
        }
        if (best == null) {
            return new Result.Unknown(Optional.of(starts), bound, ending);
        }
        return proven() ? new Result.Optimal(best, bound) : new Result.Feasible(best, bound, ending);
    }

    private int valueOf(Solution solution) {
        return problem.objective() instanceof Objective.FewestStations
                ? solution.stations().size()
                : solution.steps();
    }

    private void report() {
        if (bound > value()) {
            throw new IllegalStateException("the bound " + bound + " is above a checked answer of " + value());
        }
        OptionalInt reached = best == null ? OptionalInt.empty() : OptionalInt.of(value());
        listener.accept(new Progress(reached, bound, deadline.elapsed()));
    }
}
