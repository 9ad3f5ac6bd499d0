package org.csp.solver.internal.z3;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.csp.solver.internal.util.Deadline;

/** A Z3 context whose checks end when a deadline passes. */
final class Z3Session implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 20;

    private final Deadline deadline;
    private final Context context;
    private final ScheduledExecutorService watchdog;
    private final List<Object> kept = new ArrayList<>();
    private boolean closed;

    Z3Session(Deadline deadline) {
        this.deadline = deadline;
        Z3Library.FAILURE.ifPresent(why -> {
            throw new Deadline.Stopped(why);
        });
        context = new Context();
        watchdog = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, "csp-z3-watchdog");
            thread.setDaemon(true);
            return thread;
        });
        watchdog.scheduleWithFixedDelay(this::interruptIfDue, 0, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    Context context() {
        return context;
    }

    Deadline deadline() {
        return deadline;
    }

    /**
     * Holds on to a Z3 object until the session ends. Z3 reuses the numbers of freed terms and orders its search by
     * them, so letting the garbage collector free one would make runs differ.
     */
    <T> T keep(T object) {
        kept.add(object);
        return object;
    }

    /** Checks within a limit on Z3's own count of work, where 0 is none. Only that limit makes the status unknown. */
    Status check(Solver solver, BoolExpr[] assumptions, int workLimit) {
        return guarded(() -> {
            Params params = keep(context.mkParams());
            params.add("rlimit", workLimit);
            // Z3 would catch the process's Ctrl-C itself, end only this check, and tell nobody.
            params.add("ctrl_c", false);
            solver.setParameters(params);
            Status status = solver.check(assumptions);
            deadline.check();
            if (status == Status.UNKNOWN && workLimit == 0) {
                throw new Deadline.Stopped("Z3 gave up: " + solver.getReasonUnknown());
            }
            return status;
        });
    }

    /** Runs calls to Z3, any of which fails once the watchdog has interrupted it. */
    <T> T guarded(Supplier<T> calls) {
        try {
            return calls.get();
        } catch (Z3Exception failure) {
            deadline.check();
            throw failure;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        watchdog.shutdownNow();
        context.close();
    }

    private synchronized void interruptIfDue() {
        if (!closed && deadline.passed()) {
            context.interrupt();
        }
    }
}
