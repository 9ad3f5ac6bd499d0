package org.csp.cli;

import java.math.BigDecimal;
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
            names = "--gap",
            paramLabel = "PERCENT",
            converter = Percentage.class,
            description = "Stop once the answer is proven to be this near the best. Default: 1 for 'minimize distance'"
                    + " and 'minimize time', else 0.")
    private @Nullable BigDecimal gap;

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

    /** The time limit, for an algorithm that the model chooses. */
    Duration timeLimit(Algorithm written) {
        boolean auto = Objects.requireNonNullElse(algorithm, written) == Algorithm.AUTO;
        return Objects.requireNonNullElse(timeLimit, auto ? LIMIT_FOR_AUTO : Seconds.NO_LIMIT);
    }

    /** The options for a placement, whose time has been running for {@code spent}. */
    Options forPlacement(Placement placement, Duration spent, Console console) {
        return (gap == null ? Options.DEFAULT : Options.DEFAULT.withGap(gap))
                .withAlgorithm(Objects.requireNonNullElse(algorithm, placement.algorithm()))
                .withDelta(Objects.requireNonNullElse(delta, placement.delta()))
                .withTimeLimit(timeLimit(placement.algorithm()).minus(spent))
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
