package org.csp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.report.HtmlReport;
import org.csp.formats.results.Outcome;
import org.csp.formats.results.Scene;
import org.csp.formats.results.Summary;
import org.csp.formats.simulation.Run;
import org.csp.formats.simulation.RunReport;
import org.csp.formats.simulation.Simulation;
import org.csp.solver.RefusedProblemException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code csp simulate}. */
@Command(
        name = "simulate",
        description =
                "Drives the robot on random errands with a draining battery. Without given stations, it places them first.",
        exitCodeList = {
            "0:The robot never stranded",
            "1:It stranded, or the placement is proven infeasible",
            "2:Bad input or usage",
            "3:Time ran out with no stations"
        })
@SuppressWarnings("NullAway.Init")
final class SimulateCommand implements Callable<Integer> {
    private static final int MOST_ERRANDS = 100_000;
    private static final int THRESHOLDS_IN_A_BATTERY = 10;

    private final Console console;

    @Parameters(paramLabel = "MODEL", description = "The .csp file.")
    private Path file;

    @Option(names = "--placement", paramLabel = "NAME", description = "The placement, if there are several.")
    private @Nullable String only;

    @Mixin
    private StationOptions stations;

    @Option(names = "--errands", paramLabel = "N", converter = Count.class, description = "How many. Default: 200.")
    private int errands = 200;

    @Option(
            names = "--seed",
            paramLabel = "N",
            converter = Count.class,
            description = "Decides the errands. Default: 1.")
    private int seed = 1;

    @Option(
            names = "--threshold",
            paramLabel = "STEPS",
            converter = Count.class,
            description = "The charge kept for the way to a station. Default: the longest plan's length.")
    private @Nullable Integer threshold;

    @Option(
            names = "--capacity",
            paramLabel = "STEPS",
            converter = Count.class,
            description = "The charge of a full battery. Default: ten times the threshold.")
    private @Nullable Integer capacity;

    @Option(names = "--worst", description = "Begin in the worst state, with the battery at the threshold.")
    private boolean worst;

    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = "Write the figures as JSON. With -, it replaces the summary on standard output.")
    private @Nullable Path json;

    @Option(names = "--html", paramLabel = "FILE", description = "Write a report that replays the run.")
    private @Nullable Path html;

    @Mixin
    private SolverOptions solver;

    SimulateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput, IOException {
        if (errands > MOST_ERRANDS) {
            throw new BadInput("--errands is " + Words.number(errands) + ", but the limit is "
                    + Words.number(MOST_ERRANDS) + "; use several seeds instead");
        }
        long began = System.nanoTime();
        ModelFile model = Models.load(file, console);
        Placement placement = Models.selectOne(model, file, only);
        Targets targets = new Targets(stations.inputs(model));
        targets.reserveJson(json);
        targets.reserve(html);
        try {
            if (stations.areGiven()) {
                return simulate(Scene.of(stations.audit(placement, console)), targets);
            }
            Outcome outcome =
                    Solving.run(placement, solver, began, console.stopRequests().get(), console);
            if (outcome.solution().isEmpty()) {
                console.tell(outcome.name() + ": nothing to simulate; " + Summary.verdict(outcome));
                return Exit.of(outcome.result());
            }
            return simulate(Scene.of(outcome), targets);
        } catch (RefusedProblemException cause) {
            return Models.reportRefusal(model, placement, cause, console);
        }
    }

    private int simulate(Scene scene, Targets targets) throws BadInput, FileException, IOException {
        int kept = Objects.requireNonNullElse(threshold, scene.longest());
        int full = Objects.requireNonNullElse(
                capacity, (int) Math.min(Integer.MAX_VALUE, THRESHOLDS_IN_A_BATTERY * Math.max(1L, kept)));
        if (full <= kept) {
            throw new BadInput(
                    "a capacity of " + Words.count(full, "step") + " leaves nothing for errands above the threshold of "
                            + Words.number(kept) + "; raise --capacity");
        }
        Run run = Simulation.run(scene, new Run.Settings(seed, errands, full, kept, worst))
                .orElseThrow(() -> new BadInput("errands stay among the start states, but under '"
                        + scene.problem().rules().start()
                        + "' no move leads from one to another; use 'start connected'"));
        if (!Targets.isConsole(json)) {
            RunReport.summarise(scene, run, console.out());
        }
        targets.writeJson(json, console, out -> RunReport.writeJson(scene, run, out));
        targets.write(html, out -> HtmlReport.write(scene, run, out));
        return run.strandings() == 0 ? Exit.OK : Exit.INFEASIBLE;
    }
}
