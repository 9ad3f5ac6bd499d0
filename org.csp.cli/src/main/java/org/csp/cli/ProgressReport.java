package org.csp.cli;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.results.Wording;
import org.csp.solver.Problem;
import org.csp.solver.Progress;

/** Tells where a long run stands: at most once a second when something has changed, and every ten seconds anyway. */
final class ProgressReport implements Consumer<Progress>, AutoCloseable {
    private static final int QUIET_SECONDS = 10;

    private final Console console;
    private final String name;
    private final Problem problem;
    private final BooleanSupplier stopped;
    private final long began = System.nanoTime();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private String standing = "no answer yet";
    private String told = "";
    private int quietFor;
    private boolean answered;

    ProgressReport(Console console, String name, Problem problem, BooleanSupplier stopped) {
        this.console = console;
        this.name = name;
        this.problem = problem;
        this.stopped = stopped;
        clock.scheduleAtFixedRate(this::tick, 1, 1, TimeUnit.SECONDS);
    }

    static String standing(Progress progress, Problem problem) {
        return progress.exactBest()
                        .map(best -> "best " + new Wording(problem).value(best))
                        .orElse("no answer yet") + ", bound "
                + Words.number(Decimals.roundedDown(progress.exactBound()))
                + progress.exactBest()
                        .flatMap(best -> Wording.gap(best, progress.exactBound()))
                        .map(gap -> ", gap " + gap)
                        .orElse("");
    }

    @Override
    public synchronized void accept(Progress progress) {
        standing = standing(progress, problem);
        answered = progress.exactBest().isPresent();
    }

    @Override
    public synchronized void close() {
        clock.shutdownNow();
    }

    private synchronized void tick() {
        // Asking takes the request up, so an answer is not lost to a step of the search that is slow to notice it.
        if (answered && stopped.getAsBoolean()) {
            return;
        }
        if (!clock.isShutdown() && (!standing.equals(told) || ++quietFor == QUIET_SECONDS)) {
            console.tell(name + ": " + standing + ", " + Seconds.format(Duration.ofNanos(System.nanoTime() - began)));
            told = standing;
            quietFor = 0;
        }
    }
}
