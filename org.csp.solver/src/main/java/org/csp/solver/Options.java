package org.csp.solver;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.csp.solver.internal.run.Run;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/** How to run. Start from {@link #DEFAULT}. */
public final class Options {
    /** No time limit, no cancelling and no progress reports. */
    public static final Options DEFAULT = new Options(null, () -> false, progress -> {});

    private final @Nullable Duration timeLimit;
    private final BooleanSupplier cancelled;
    private final Consumer<Progress> listener;

    private Options(@Nullable Duration timeLimit, BooleanSupplier cancelled, Consumer<Progress> listener) {
        this.timeLimit = timeLimit;
        this.cancelled = cancelled;
        this.listener = listener;
    }

    /** Ends the run after this long, with the best solution so far. */
    public Options withTimeLimit(Duration limit) {
        return new Options(limit, cancelled, listener);
    }

    /** Ends the run, as the time limit does, once the condition holds. It is polled often, from several threads. */
    public Options withCancellation(BooleanSupplier condition) {
        return new Options(timeLimit, condition, listener);
    }

    /** Reports each better solution and bound, on the calling thread. */
    public Options withProgress(Consumer<Progress> consumer) {
        return new Options(timeLimit, cancelled, consumer);
    }

    Run start() {
        return new Run(new Deadline(timeLimit, cancelled), listener);
    }
}
