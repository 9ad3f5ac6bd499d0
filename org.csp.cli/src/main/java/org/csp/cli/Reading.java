package org.csp.cli;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.csp.dsl.ModelFile;
import org.csp.formats.io.FileException;

/**
 * Reads and checks a model on a thread of its own, which a command can walk away from. A large map takes many seconds, in
 * code that cannot be interrupted.
 *
 * @param grace the processor time that reading always gets, so that a small model's errors and results do not depend on how
 *     busy the machine is
 */
record Reading(Duration grace) {
    static final Reading DEFAULT = new Reading(Duration.ofSeconds(1));

    private static final int POLL_MILLIS = 50;

    /** Empty if {@code giveUp} came to hold first. */
    Optional<ModelFile> of(Callable<ModelFile> load, BooleanSupplier giveUp) throws FileException {
        FutureTask<ModelFile> model = new FutureTask<>(load);
        Thread reader = new Thread(model, "csp-reading");
        reader.setDaemon(true);
        reader.start();
        long used = 0;
        int idlePolls = 0;
        while (true) {
            try {
                return Optional.of(model.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException unfinished) {
                long before = used;
                used = ManagementFactory.getThreadMXBean().getThreadCpuTime(reader.getId());
                idlePolls = used == before ? idlePolls + 1 : 0;
                if (giveUp.getAsBoolean() && hasHadGrace(used, idlePolls) && !model.isDone()) {
                    return Optional.empty();
                }
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
                return Optional.empty();
            } catch (ExecutionException failed) {
                Phases.rethrow(failed.getCause(), FileException.class);
                Phases.rethrow(failed.getCause(), Error.class);
                throw (RuntimeException) failed.getCause();
            }
        }
    }

    /** A reader that waits on a pipe spends its grace too. Where threads are not timed, there is none. */
    private boolean hasHadGrace(long usedNanos, int idlePolls) {
        return usedNanos < 0 || usedNanos >= grace.toNanos() || (long) idlePolls * POLL_MILLIS >= grace.toMillis();
    }
}
