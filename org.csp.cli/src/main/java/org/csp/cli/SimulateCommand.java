package org.csp.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.results.Demand;
import org.csp.results.Outcome;
import org.csp.results.report.HtmlReport;
import org.csp.results.shift.Kind;
import org.csp.results.shift.Shift;
import org.csp.results.shift.ShiftJson;
import org.csp.results.shift.ShiftRefusal;
import org.csp.results.shift.ShiftSettings;
import org.csp.results.shift.ShiftWords;
import org.csp.results.simulation.Run;
import org.csp.results.simulation.RunReport;
import org.csp.results.simulation.Simulation;
import org.csp.solver.Limits;
import org.csp.solver.Problem;
import org.csp.solver.RefusedProblemException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code csp simulate}. */
@Command(
        name = "simulate",
        description =
                "Runs a counted fleet's shift, with its queues; or drives each robot alone on random errands. Without given stations, it places them first.")
@SuppressWarnings("NullAway.Init")
final class SimulateCommand implements Callable<Integer> {
    private static final int MOST_ERRANDS = 100_000;
    private static final List<String> FOR_ONE_ROBOT =
            List.of("--errands", "--robot", "--threshold", "--capacity", "--fail", "--everywhere", "--worst");

    private final Console console;

    @Spec
    private CommandSpec command;

    @Mixin
    private ModelOptions source;

    @Mixin
    private StationOptions stations;

    @Mixin
    private ShiftOptions shift;

    @Option(names = "--alone", description = "Drive each robot alone, though the placement counts them.")
    private boolean alone;

    @Option(
            names = "--errands",
            paramLabel = "N",
            converter = Count.class,
            description = "How many a robot runs alone. Default: 200.")
    private int errands = 200;

    @Option(
            names = "--seed",
            paramLabel = "N",
            converter = Count.class,
            description = "Decides the errands. Default: 1.")
    private int seed = 1;

    @Mixin
    private RobotOption robot;

    @Mixin
    private BatteryOptions battery;

    @Option(
            names = "--fail",
            paramLabel = "N",
            converter = Count.class,
            description = "On every trip, the N nearest stations are out of order. Redundancy k survives k - 1.")
    private int failing;

    @Option(
            names = "--everywhere",
            description = "Under 'maximize coverage': send errands to the states that are not covered, too.")
    private boolean everywhere;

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
        ShiftSettings settings = shift.settings(seed);
        long began = System.nanoTime();
        // Only a search takes Ctrl-C as a request; otherwise it ends the process.
        Solving solving = stations.areGiven() ? null : Solving.begin(solver, console);
        Optional<ModelFile> read = solving == null ? Optional.of(source.load(console)) : solving.read(source, began);
        if (read.isEmpty()) {
            return Exit.NO_ANSWER;
        }
        ModelFile model = read.get();
        Placement placement = source.selectOne(model);
        boolean together = runsTogether(placement);
        List<Integer> members = robot.members(placement);
        battery.check(placement.problem(), members);
        checkFailures(placement.problem());
        Targets targets = new Targets(stations.inputs(model));
        targets.reserveUnlessConsole(json);
        targets.reserve(html);
        try {
            if (together) {
                // What the model lacks is told before the search for stations.
                Kind.all(placement.problem());
            }
            Outcome outcome = solving == null ? stations.judge(placement, console) : solving.run(placement, began);
            if (outcome.plans().isEmpty()) {
                console.tell(outcome.name() + ": nothing to simulate; "
                        + outcome.verdict().headline());
                return Exit.of(outcome.status());
            }
            return together
                    ? report(new Shift(outcome, outcome.problem(), settings), targets)
                    : simulate(outcome, members, targets);
        } catch (RefusedProblemException cause) {
            return Models.reportRefusal(model, placement, cause, console);
        } catch (ShiftRefusal cause) {
            throw ShiftOptions.blame(placement, cause);
        }
    }

    /** Whether it is a shift. The options of the other kind of run are refused, so that none is ignored. */
    private boolean runsTogether(Placement placement) throws BadInput {
        String name = "placement " + Words.quote(placement.name());
        if (placement.problem().terms().workload().isEmpty()) {
            ShiftOptions.refuseUncounted(command, placement);
            return false;
        }
        if (alone) {
            ShiftOptions.refuse(command, ShiftOptions.NAMES, "is for a shift, which --alone rules out; drop one");
        } else {
            ShiftOptions.refuse(
                    command,
                    FOR_ONE_ROBOT,
                    "is for a robot that drives alone, but " + name
                            + " counts its robots, so they run a shift together; drop it, or add --alone");
        }
        return !alone;
    }

    private int report(Shift run, Targets targets) throws FileException, IOException {
        if (!Targets.isConsole(json)) {
            new ShiftWords(run).summarise(console.out());
        }
        targets.write(json, console, out -> ShiftJson.write(run, out));
        targets.write(html, out -> HtmlReport.write(run, out));
        return run.fleet().strandings() == 0 ? Exit.OK : Exit.INFEASIBLE;
    }

    /** The robot needs plans to one station more than fail. */
    private void checkFailures(Problem problem) throws BadInput {
        if (failing >= Limits.MAX_REDUNDANCY) {
            throw new BadInput("--fail is " + Words.number(failing) + ", but the limit is "
                    + (Limits.MAX_REDUNDANCY - 1) + "; let fewer fail");
        }
        try {
            problem.with(problem.terms().withRedundancy(failing + 1));
        } catch (IllegalArgumentException tooLarge) {
            throw new BadInput("--fail: " + tooLarge.getMessage() + "; let fewer fail");
        }
    }

    private int simulate(Outcome outcome, List<Integer> members, Targets targets)
            throws BadInput, FileException, IOException {
        List<Run> runs = new ArrayList<>();
        for (int member : members) {
            runs.add(drive(outcome, member));
        }
        if (!Targets.isConsole(json)) {
            RunReport.summarise(outcome, runs, console.out());
        }
        targets.write(json, console, out -> RunReport.writeJson(outcome, runs, out));
        targets.write(html, out -> HtmlReport.write(outcome, runs, out));
        return runs.stream().allMatch(run -> run.strandings() == 0) ? Exit.OK : Exit.INFEASIBLE;
    }

    private Run drive(Outcome outcome, int member) throws BadInput {
        Problem problem = outcome.problem();
        Demand guarantee = Simulation.guarantee(outcome, member);
        BigDecimal kept = battery.threshold(problem, guarantee);
        BigDecimal full = battery.capacity(problem, member, kept);
        boolean coveredOnly = outcome.wording().isBudget() && !everywhere;
        String why = coveredOnly
                ? "the covered start states, but no way leads from one to another; use --everywhere"
                : "the start states, but under '" + problem.rules().start()
                        + "' no move leads from one to another; use 'start connected'";
        return Simulation.run(
                        outcome,
                        guarantee,
                        new Run.Settings(member, seed, errands, full, kept, worst, failing, coveredOnly))
                .orElseThrow(() -> new BadInput("the errands of robot "
                        + Words.quote(problem.robot(member).name()) + " stay among " + why));
    }
}
