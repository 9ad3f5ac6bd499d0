package org.csp.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.results.Outcome;
import org.csp.results.Standing;
import org.csp.solver.Algorithm;
import org.csp.solver.Options;
import org.csp.solver.Sweep;

/**
 * Runs placements, showing their progress.
 *
 * @param solver the command's options
 * @param stopped whether the user has asked to stop
 * @param console where progress goes
 * @param watcher hears of each better answer and bound
 */
record Solving(SolverOptions solver, BooleanSupplier stopped, Console console, Consumer<Standing> watcher) {
    /** From here on, Ctrl-C ends the run instead of the process. */
    static Solving begin(SolverOptions solver, Console console) {
        return new Solving(solver, console.stopRequests().get(), console, standing -> {});
    }

    Solving watchedBy(Consumer<Standing> listener) {
        return new Solving(solver, stopped, console, listener);
    }

    /** The model, unless the user or the time limit stops the run first. Then it says so. */
    Optional<ModelFile> read(ModelOptions source, long began) throws FileException, BadInput {
        long limit = solver.timeLimit(Algorithm.AUTO).toNanos();
        Optional<ModelFile> model =
                source.load(console, () -> stopped.getAsBoolean() || System.nanoTime() - began >= limit);
        if (model.isEmpty()) {
            console.tell("csp: no answer, as " + whyUnread()
                    + (stopped.getAsBoolean() ? "" : "; raise --time-limit, or use a smaller map"));
        }
        return model;
    }

    String whyUnread() {
        return (stopped.getAsBoolean() ? "the run was stopped" : "the time limit was reached")
                + " while the model and its maps were being read";
    }

    /** Its time began at {@code began}, by {@link System#nanoTime}: for the first, before the model and its maps were read. */
    Outcome run(Placement placement, long began) {
        return run(placement, placement.name(), new Sweep(placement.problem()), began);
    }

    /** As one of a series that shares a sweep. The label names it in progress lines. */
    Outcome run(Placement placement, String label, Sweep sweep, long began) {
        Duration spent = Duration.ofNanos(System.nanoTime() - began);
        try (ProgressReport progress = new ProgressReport(console, label, placement.problem(), stopped)) {
            Options options = solver.forPlacement(placement, spent, console)
                    .withCancellation(stopped)
                    .withProgress(progress)
                    .withProgress(now -> watcher.accept(new Standing(placement.name(), now)));
            return Outcome.of(
                    placement.question(), sweep.place(placement.problem().objective(), options));
        }
    }
}
