package org.csp.cli;

import java.time.Duration;
import java.util.Objects;
import org.csp.dsl.compile.Placement;
import org.csp.solver.Algorithm;
import org.csp.solver.Options;
import org.csp.solver.Round;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose and limit the algorithm. They override what the model says. */
final class SolverOptions {
    private static final Duration LIMIT_FOR_AUTO = Duration.ofSeconds(60);

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "Stop each run after this long, with its best answer so far; Ctrl-C does the same."
                    + " 'none' lifts the limit. Default: 60 for auto, none for the others.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "auto (the default), or the paper's naive or core.")
    private @Nullable Algorithm algorithm;

    @Option(
            names = "--delta",
            paramLabel = "N",
            converter = Count.class,
            description = "For core: how far an earlier station may move, in Manhattan distance. Default: 1.")
    private @Nullable Integer delta;

    @Option(
            names = "--trace",
            description = "Show each better answer and bound on standard error, and each round of naive and core.")
    private boolean trace;

    /** The options for a placement, whose time has been running for {@code spent}. */
    Options forPlacement(Placement placement, Duration spent, Console console) {
        Algorithm chosen = Objects.requireNonNullElse(algorithm, placement.algorithm());
        Duration limit =
                Objects.requireNonNullElse(timeLimit, chosen == Algorithm.AUTO ? LIMIT_FOR_AUTO : Seconds.NO_LIMIT);
        return Options.DEFAULT
                .withAlgorithm(chosen)
                .withDelta(Objects.requireNonNullElse(delta, placement.delta()))
                .withTimeLimit(limit.minus(spent))
                .withProgress(progress -> {
                    if (trace) {
                        console.tell(placement.name() + ": "
                                + ProgressReport.standing(progress, placement.problem()) + ", "
                                + Seconds.format(progress.elapsed().plus(spent)));
                    }
                })
                .withTrace(round -> {
                    if (trace || round.verdict() == Round.Verdict.FREED) {
                        console.tell(placement.name() + ": " + round);
                    }
                });
    }
}
