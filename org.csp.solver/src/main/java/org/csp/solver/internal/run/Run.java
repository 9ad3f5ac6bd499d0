package org.csp.solver.internal.run;

import java.util.Optional;
import java.util.function.Consumer;
import org.csp.solver.Problem;
import org.csp.solver.Progress;
import org.csp.solver.Result;
import org.csp.solver.StartStates;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/** One call of the solver. However the algorithm ends, the result is what its {@link Incumbent} holds. */
public final class Run {
    private final Deadline deadline;
    private final Consumer<Progress> listener;
    private @Nullable Incumbent incumbent;

    public Run(Deadline deadline, Consumer<Progress> listener) {
        this.deadline = deadline;
        this.listener = listener;
    }

    public Deadline deadline() {
        return deadline;
    }

    /** Opens the books, once the start states are known. */
    public Incumbent begin(Problem problem, StartStates starts) {
        incumbent = new Incumbent(problem, starts, deadline, listener);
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
        return incumbent == null ? new Result.Unknown(Optional.empty(), 0, ending) : incumbent.result(ending);
    }
}
