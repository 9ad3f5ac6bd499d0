package org.csp.cli;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.csp.formats.io.Words;
import org.csp.formats.results.Outcome;
import org.csp.solver.Objective;
import org.csp.solver.Progress;

/** Tells where a long run stands: at most once a second when something has changed, and every ten seconds anyway. */
final class ProgressReport implements Consumer<Progress>, AutoCloseable {
    private static final int QUIET_SECONDS = 10;

    private final Console console;
    private final String name;
    private final String unit;
    private final long began = System.nanoTime();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private String standing = "no answer yet";
    private String told = "";
    private int quietFor;

    ProgressReport(Console console, String name, Objective objective) {
        this.console = console;
        this.name = name;
        this.unit = Outcome.unit(objective);
        clock.scheduleAtFixedRate(this::tick, 1, 1, TimeUnit.SECONDS);
    }

    static String standing(Progress progress, String unit) {
        String best = progress.best().isPresent()
                ? "best " + Words.count(progress.best().getAsInt(), unit)
                : "no answer yet";
        return best + ", bound " + Words.number(progress.bound());
    }

    @Override
    public synchronized void accept(Progress progress) {
        standing = standing(progress, unit);
    }

    @Override
    public synchronized void close() {
        clock.shutdownNow();
    }

    private synchronized void tick() {
        if (!clock.isShutdown() && (!standing.equals(told) || ++quietFor == QUIET_SECONDS)) {
            console.tell(name + ": " + standing + ", " + Seconds.format(Duration.ofNanos(System.nanoTime() - began)));
            told = standing;
            quietFor = 0;
        }
    }
}
