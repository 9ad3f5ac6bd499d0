package org.csp.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;
import org.csp.formats.io.Words;
import org.csp.results.Demand;
import org.csp.results.Outcome;
import org.csp.results.report.HtmlReport;
import org.csp.results.shift.Shift;
import org.csp.results.shift.ShiftJson;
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

    /** What a simulation has to say. The page takes long to make, and is seldom asked for. */
    private record Findings(String summary, String json, OutputFile.Content page, boolean stranded) {}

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
        Solving solving = Solving.begin(solver, console);
        try {
            return simulate(solving, new Phases(solving.stopped()), settings);
        } catch (Phases.Stopped stop) {
            console.tell("csp: " + stop.getMessage() + "; there are no figures, and no file was written");
            return Exit.NO_ANSWER;
        }
    }

    private int simulate(Solving solving, Phases phases, ShiftSettings settings)
            throws FileException, BadInput, IOException, Phases.Stopped {
        long began = System.nanoTime();
        // The time limit is for placing stations, and the reading that comes before it.
        Optional<ModelFile> read = phases.run(
                "reading the model and its maps",
                () -> stations.areGiven() ? Optional.of(source.load(console)) : solving.read(source, began));
        if (read.isEmpty()) {
            return Exit.NO_ANSWER;
        }
        ModelFile model = read.get();
        Placement placement = source.selectOne(model);
        boolean together = runsTogether(placement);
        List<Integer> members = robot.members(placement);
        battery.check(placement.problem(), members);
        checkFailures(placement.problem());
        Targets targets = new Targets(phases.run("reading the stations", () -> stations.inputs(model)));
        targets.reserveUnlessConsole(json);
        targets.reserve(html);
        if (together) {
            ShiftOptions.requireRunnable(placement);
        }
        try {
            Outcome outcome = stations.areGiven()
                    ? phases.run("judging the stations", () -> stations.judge(placement, console))
                    : phases.run("placing the stations", () -> solving.run(placement, began));
            if (outcome.plans().isEmpty()) {
                console.tell(outcome.name() + ": nothing to simulate; "
                        + outcome.verdict().headline());
                return Exit.of(outcome.status());
            }
            Findings findings = together
                    ? phases.run("running the shift", () -> runShift(placement, outcome, settings))
                    : phases.run("running the errands", () -> driveEach(outcome, members));
            return report(findings, targets, phases);
        } catch (RefusedProblemException cause) {
            return Models.reportRefusal(model, placement, cause, console);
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

    private int report(Findings findings, Targets targets, Phases phases) throws FileException, BadInput, IOException {
        if (!Targets.isConsole(json)) {
            console.out().print(findings.summary());
        }
        targets.write(json, console, out -> out.write(findings.json()));
        console.out().flush();
        try {
            if (html != null) {
                String page = phases.run("making the report", () -> text(findings.page()));
                targets.write(html, out -> out.write(page));
            }
        } catch (Phases.Stopped stop) {
            console.tell(
                    "csp: " + stop.getMessage() + "; the figures are complete, but the file of --html was not written");
            return Exit.NO_ANSWER;
        }
        return findings.stranded() ? Exit.INFEASIBLE : Exit.OK;
    }

    private static Findings runShift(Placement placement, Outcome outcome, ShiftSettings settings)
            throws BadInput, IOException {
        Shift run = ShiftOptions.run(placement, outcome, settings);
        return new Findings(
                text(out -> new ShiftWords(run).summarise(new PrintWriter(out))),
                text(out -> ShiftJson.write(run, out)),
                out -> HtmlReport.write(run, out),
                run.fleet().strandings() > 0);
    }

    private static String text(OutputFile.Content content) throws IOException {
        StringWriter out = new StringWriter();
        content.writeTo(out);
        return out.toString();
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

    private Findings driveEach(Outcome outcome, List<Integer> members) throws BadInput, IOException {
        List<Run> runs = new ArrayList<>();
        for (int member : members) {
            runs.add(drive(outcome, member));
        }
        return new Findings(
                text(out -> RunReport.summarise(outcome, runs, new PrintWriter(out))),
                text(out -> RunReport.writeJson(outcome, runs, out)),
                out -> HtmlReport.write(outcome, runs, out),
                runs.stream().anyMatch(run -> run.strandings() > 0));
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
