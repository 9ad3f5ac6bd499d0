package org.csp.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.csp.solver.internal.run.Run;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/** How to run. Start from {@link #DEFAULT}; each {@code with} method gives a changed copy. */
public final class Options {
    /** {@link Algorithm#AUTO} with no time limit, the default gap, no cancelling and no reports. */
    public static final Options DEFAULT = new Options();

    private Algorithm algorithm = Algorithm.AUTO;
    private int delta = 1;
    private @Nullable Duration timeLimit;
    private @Nullable BigDecimal gap;
    private BooleanSupplier cancelled = () -> false;
    private Consumer<Progress> progress = report -> {};
    private Consumer<Round> trace = round -> {};

    private Options() {}

    /** Chooses the algorithm. */
    public Options withAlgorithm(Algorithm value) {
        return changed(copy -> copy.algorithm = value);
    }

    /** For {@link Algorithm#CORE}: how far an earlier station may move, in Manhattan distance. The default is 1. */
    public Options withDelta(int value) {
        Limits.require(value >= 0, "delta must be 0 or more");
        return changed(copy -> copy.delta = value);
    }

    /** Ends the run after this long, with the best solution so far. */
    public Options withTimeLimit(Duration limit) {
        return changed(copy -> copy.timeLimit = limit);
    }

    /**
     * Ends the run once the answer differs from its bound by at most so many percent of the bound. The result is then
     * {@link Result.Feasible}, unless the two are equal. The default is 1 for the least distance or time, and otherwise 0.
     */
    public Options withGap(BigDecimal percent) {
        BigDecimal checked = Limits.amount(percent, "the gap");
        return changed(copy -> copy.gap = checked);
    }

    /** Ends the run, as the time limit does, once the condition holds. It is polled often, from several threads. */
    public Options withCancellation(BooleanSupplier condition) {
        return changed(copy -> copy.cancelled = condition);
    }

    /** Adds a listener for each better solution and bound. It is called on the calling thread. */
    public Options withProgress(Consumer<Progress> listener) {
        return changed(copy -> copy.progress = progress.andThen(listener));
    }

    /** Adds a listener for each round of the paper's algorithms. It is called on the calling thread. */
    public Options withTrace(Consumer<Round> listener) {
        return changed(copy -> copy.trace = trace.andThen(listener));
    }

    Algorithm algorithm() {
        return algorithm;
    }

    int delta() {
        return delta;
    }

    Consumer<Round> trace() {
        return trace;
    }

    Run start(Problem problem) {
        Objective objective = problem.objective();
        // Nobody can drive to the last millimetre, and proving it takes most of a run.
        boolean metric = objective instanceof Objective.LeastDistance || objective instanceof Objective.LeastTime;
        BigDecimal percent = Objects.requireNonNullElse(gap, metric ? BigDecimal.ONE : BigDecimal.ZERO);
        return new Run(problem, new Deadline(timeLimit, cancelled), percent, progress);
    }

    private Options changed(Consumer<Options> change) {
        Options copy = new Options();
        copy.algorithm = algorithm;
        copy.delta = delta;
        copy.timeLimit = timeLimit;
        copy.gap = gap;
        copy.cancelled = cancelled;
        copy.progress = progress;
        copy.trace = trace;
        change.accept(copy);
        return copy;
    }
}
