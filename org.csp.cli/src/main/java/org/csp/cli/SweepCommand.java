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
import org.csp.results.shift.Kind;
import org.csp.results.shift.ShiftRefusal;
import org.csp.results.shift.ShiftSettings;
import org.csp.results.sweep.SweepTable;
import org.csp.solver.Measure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code csp sweep}. */
@Command(
        name = "sweep",
        description = "Solves a placement over a range of thresholds or stations, to show the trade-off."
                + " Over stations, it also runs a counted fleet's shift with each number.")
@SuppressWarnings("NullAway.Init")
final class SweepCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private CommandSpec command;

    @Mixin
    private ModelOptions source;

    @Mixin
    private SweepOptions range;

    @Option(
            names = "--robots",
            paramLabel = "NAME",
            split = ",",
            description = "One curve for each of these robots alone. Default: one for the placement's fleet.")
    private List<String> robots = new ArrayList<>();

    @Option(names = "--csv", paramLabel = "FILE", description = "Write the table as CSV.")
    private @Nullable Path csv;

    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Plot the answers and the times, or the shifts' waiting and time at work.")
    private @Nullable Path svg;

    @Mixin
    private ShiftOptions shift;

    @Mixin
    private SolverOptions solver;

    SweepCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput, IOException {
        List<BigDecimal> values = range.values();
        ShiftSettings settings = shift.settings(1);
        source.alsoUse(robots.stream().map(String::strip).toList());
        Solving solving = Solving.begin(solver, console);
        Optional<ModelFile> read;
        try {
            read = new Phases(solving.stopped())
                    .run("reading the model and its maps", () -> solving.read(source, System.nanoTime()));
        } catch (Phases.Stopped stop) {
            console.tell("csp: " + stop.getMessage() + "; no point was solved, and no file was written");
            return Exit.NO_ANSWER;
        }
        if (read.isEmpty()) {
            return Exit.NO_ANSWER;
        }
        ModelFile model = read.get();
        Placement placement = source.selectOne(model);
        List<List<Placement>> curves = curves(fleets(model, placement), values);
        Targets targets = new Targets(model.inputs());
        targets.reserve(csv);
        targets.reserve(svg);
        SweepTable table = new SweepTable(
                range.unit(), curves.get(0).get(0).problem().objective().quantity());
        SweepRun run = new SweepRun(
                solving,
                table,
                values,
                curves,
                runsShifts(placement, curves) ? Optional.of(settings) : Optional.empty());
        int exit = run.solve(model);
        run.conclude(placement.name(), targets, csv, svg);
        return exit;
    }

    /** Whether each point has a shift. If not, the shift's options are refused, so that none is ignored. */
    private boolean runsShifts(Placement placement, List<List<Placement>> curves) throws BadInput {
        if (placement.problem().terms().workload().isEmpty()) {
            ShiftOptions.refuseUncounted(command, placement);
            return false;
        }
        String why = "only --stations runs shifts";
        try {
            if (range.unit().equals("stations")) {
                for (List<Placement> curve : curves) {
                    Kind.all(curve.get(0).problem());
                }
                return true;
            }
        } catch (ShiftRefusal cause) {
            why = String.valueOf(cause.getMessage());
            console.tell("csp: note: no shift is run, as " + why);
        }
        ShiftOptions.refuse(command, ShiftOptions.NAMES, "is for a shift, but " + why);
        return false;
    }

    /** The placement with each robot that is asked for, or else as it is. */
    private List<Placement> fleets(ModelFile model, Placement placement) throws BadInput {
        List<Placement> fleets = new ArrayList<>();
        for (String robot : robots.stream().map(String::strip).distinct().toList()) {
            fleets.add(model.withRobot(placement, robot)
                    .orElseThrow(() -> new BadInput("--robots: "
                            + model.misfit(placement, robot)
                                    .orElseGet(() -> "there is no robot " + Words.quote(robot) + "; choose "
                                            + Words.either(model.robotNames())))));
        }
        return fleets.isEmpty() ? List.of(placement) : fleets;
    }

    /** Each placement as it is at each value. All have one quantity, since they share a table. */
    private List<List<Placement>> curves(List<Placement> fleets, List<BigDecimal> values) throws BadInput {
        if (fleets.stream().map(Placement::problem).anyMatch(range::dropsOwnThresholds)) {
            console.tell("csp: note: --stations seeks one threshold for all robots, so their own do not apply");
        }
        Measure measure = fleets.stream()
                .map(fleet -> Measure.of(fleet.problem()))
                .reduce((one, other) -> one == other ? one : Measure.STEPS)
                .orElseThrow();
        List<List<Placement>> curves = new ArrayList<>();
        for (Placement fleet : fleets) {
            List<Placement> questions = new ArrayList<>();
            for (BigDecimal value : values) {
                questions.add(new Placement(
                        fleet.declaration(), fleet.question().with(range.at(value, fleet.problem(), measure))));
            }
            curves.add(questions);
        }
        return curves;
    }
}
