package org.csp.solver.internal.run;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Progress;
import org.csp.solver.Result;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.verify.ClaimedStarts;
import org.jspecify.annotations.Nullable;

/** One call of the solver. However the algorithm ends, the result is what its {@link Incumbent} holds. */
public final class Run {
    private final Problem problem;
    private final Deadline deadline;
    private final BigDecimal gap;
    private final Consumer<Progress> listener;
    private @Nullable Incumbent incumbent;

    /** The gap is in percent. */
    public Run(Problem problem, Deadline deadline, BigDecimal gap, Consumer<Progress> listener) {
        this.problem = problem;
        this.deadline = deadline;
        this.gap = gap;
        this.listener = listener;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Opens the books, once the start states are known, and the unit in which plans are measured. */
    public Incumbent begin(ClaimedStarts starts, BigDecimal unit) {
        incumbent = new Incumbent(problem, starts, unit, gap, deadline, listener);
        return incumbent;
    }

    public Result conduct(Runnable algorithm) {
        String ending = "the algorithm does not prove optimality";
        try {
            algorithm.run();
        } catch (Deadline.Stopped stopped) {
            ending = String.valueOf(stopped.getMessage());
        } catch (OutOfMemoryError exhausted) {
            ending = "the " + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MiB of memory that Java may use ran out; raise it with -Xmx";
        }
        return incumbent == null
                ? new Result.Unknown(Optional.empty(), trivialBound(), ending)
                : incumbent.result(ending);
    }

    private int trivialBound() {
        return problem.objective().quantity() == Objective.Quantity.COVERAGE
                ? problem.grid().freeCells()
                        * problem.fleet().stream()
                                .mapToInt(member ->
                                        member.robot().configurations().size())
                                .sum()
                : 0;
    }
}
