package org.csp.cli;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.csp.dsl.compile.Placement;
import org.csp.formats.results.Outcome;
import org.csp.solver.Options;
import org.csp.solver.Placer;
import org.csp.solver.Problem;

/** Runs one placement, showing its progress. */
final class Solving {
    private Solving() {}

    /** Its time began at {@code began}, by {@link System#nanoTime}: for the first, before the model and its maps were read. */
    static Outcome run(
            Placement placement, SolverOptions solver, long began, BooleanSupplier stopped, Console console) {
        Problem problem = placement.problem();
        Duration spent = Duration.ofNanos(System.nanoTime() - began);
        try (ProgressReport progress = new ProgressReport(console, placement.name(), problem.objective())) {
            Options options = solver.forPlacement(placement, spent, console)
                    .withCancellation(stopped)
                    .withProgress(progress);
            return placement.outcome(Placer.place(problem, options));
        }
    }
}
