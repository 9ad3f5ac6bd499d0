package org.csp.solver.internal.util;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs tasks side by side. Unlike a parallel stream, it lets no task outlive the call, even after a failure. */
public final class Parallel {
    private Parallel() {}

    /** Runs the first task on this thread and each other on its own, then rethrows the first failure. */
    public static void run(List<Runnable> tasks) {
        List<CompletableFuture<Void>> running = new ArrayList<>();
        for (Runnable task : tasks.subList(1, tasks.size())) {
            running.add(CompletableFuture.runAsync(task, Parallel::startThread));
        }
        running.add(0, CompletableFuture.runAsync(tasks.get(0), Runnable::run));
        List<@Nullable Throwable> failures = new ArrayList<>();
        for (CompletableFuture<Void> task : running) {
            failures.add(task.handle((done, failure) -> failure).join());
        }
        for (Throwable failure : failures) {
            if (failure != null && failure.getCause() instanceof Error error) {
                throw error;
            } else if (failure != null && failure.getCause() instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }

    /** Hands out 0 to count - 1 among the cores. Each thread makes one worker, which may keep scratch space. */
    public static void forEach(int count, Supplier<IntConsumer> newWorker) {
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            IntConsumer worker = newWorker.get();
            for (int item = next.getAndIncrement(); item < count; item = next.getAndIncrement()) {
                worker.accept(item);
            }
        };
        int threads = Math.min(Math.min(count, 8), Runtime.getRuntime().availableProcessors());
        run(Collections.nCopies(Math.max(1, threads), loop));
    }

    private static void startThread(Runnable task) {
        Thread thread = new Thread(task, "csp-worker");
        thread.setDaemon(true);
        thread.start();
    }
}
