package org.csp.solver.internal.util;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Says when a run must stop: at its time limit, on request, or when its thread is interrupted. */
public final class Deadline {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final long began = System.nanoTime();
    private final long allowedNanos;
    private final BooleanSupplier cancelled;

    public Deadline(@Nullable Duration limit, BooleanSupplier cancelled) {
        Thread owner = Thread.currentThread();
        this.allowedNanos = (limit == null || limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos();
        this.cancelled = () -> owner.isInterrupted() || cancelled.getAsBoolean();
    }

    public static Deadline never() {
        return new Deadline(null, () -> false);
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    public boolean passed() {
        return System.nanoTime() - began >= allowedNanos || cancelled.getAsBoolean();
    }

    /** Throws {@link Stopped} once the deadline has passed. */
    public void check() {
        if (passed()) {
            throw new Stopped(cancelled.getAsBoolean() ? "the run was stopped" : "the time limit was reached");
        }
    }

    /** For tight loops: looks at the clock only on every 4,096th value of a counter. */
    public void checkAt(int counter) {
        if ((counter & 0xFFF) == 0) {
            check();
        }
    }

    /** Unwinds a run, whose best answer so far is then its result. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Stopped(String reason) {
            super(reason, null, false, false);
        }
    }
}
