package org.csp.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.csp.formats.io.FileException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command's long phases, each on a thread of its own, and walks away from it at Ctrl-C. So a phase need not look out for
 * that, but it must leave printing results and writing files to its caller.
 *
 * @param stopped whether the user has asked to stop
 */
record Phases(BooleanSupplier stopped) {
    private static final int POLL_MILLIS = 50;
    private static final Duration WINDING_UP = Duration.ofSeconds(1);

    /** One phase's work. */
    @FunctionalInterface
    interface Work<T> {
        T result() throws FileException, BadInput, IOException;
    }

    /** A phase has no result. The message says which, as in "stopped while placing the stations". */
    static final class Stopped extends Exception {
        private static final long serialVersionUID = 1L;

        private Stopped(String doing) {
            super("stopped while " + doing);
        }
    }

    /** Gives only a result that no request to stop can have cut short. */
    <T> T run(String doing, Work<T> work) throws FileException, BadInput, IOException, Stopped {
        T result = await(doing, work, Duration.ZERO);
        if (stopped.getAsBoolean()) {
            throw new Stopped(doing);
        }
        return result;
    }

    /** For a search that stops by itself, and gets a moment to hand over its best answer. */
    <T> T search(String doing, Work<T> work) throws FileException, BadInput, IOException, Stopped {
        return await(doing, work, WINDING_UP);
    }

    private <T> T await(String doing, Work<T> work, Duration grace)
            throws FileException, BadInput, IOException, Stopped {
        if (stopped.getAsBoolean()) {
            throw new Stopped(doing);
        }
        FutureTask<T> task = new FutureTask<>(work::result);
        Thread worker = new Thread(task, "csp-phase");
        worker.setDaemon(true);
        worker.start();
        try {
            while (!task.isDone() && !stopped.getAsBoolean()) {
                worker.join(POLL_MILLIS);
            }
            return task.get(grace.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException unfinished) {
            throw new Stopped(doing);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Stopped(doing);
        } catch (ExecutionException failed) {
            Throwable cause = failed.getCause();
            rethrow(cause, FileException.class);
            rethrow(cause, BadInput.class);
            rethrow(cause, IOException.class);
            rethrow(cause, Error.class);
            throw (RuntimeException) cause;
        }
    }

    static <E extends Throwable> void rethrow(@Nullable Throwable cause, Class<E> kind) throws E {
        if (kind.isInstance(cause)) {
            throw kind.cast(cause);
        }
    }
}
