package org.csp.cli;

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
import org.csp.results.Status;
import org.csp.results.shift.Kind;
import org.csp.results.shift.ShiftRefusal;
import org.csp.results.shift.ShiftSettings;
import org.csp.results.sweep.ChargerSweep;
import org.csp.results.sweep.SweepPlot;
import org.csp.results.sweep.SweepPoint;
import org.csp.results.sweep.SweepTable;
import org.csp.solver.Measure;
import org.csp.solver.RefusedProblemException;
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
    public Integer call() throws FileException, BadInput {
        List<BigDecimal> values = range.values();
        ShiftSettings settings = shift.settings(1);
        Solving solving = Solving.begin(solver, console);
        Optional<ModelFile> read = solving.read(source, System.nanoTime());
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
        int width = curves.stream()
                .mapToInt(curve -> SweepPoint.curve(curve.get(0).problem()).length())
                .max()
                .orElse(0);
        ChargerSweep chargers = runsShifts(placement, curves) ? new ChargerSweep(table, settings) : null;
        int nameWidth = curves.size() > 1 ? width : 0;
        print(chargers == null ? table.heading(width) : chargers.heading(nameWidth));
        List<SweepPoint> points = new ArrayList<>();
        int exit = Exit.OK;
        for (List<Placement> curve : curves) {
            SweepCurve sweep = new SweepCurve(curve.get(0).problem(), solving);
            try {
                for (int index = 0; index < values.size() && !solving.stopped().getAsBoolean(); index++) {
                    Placement question = curve.get(index);
                    SweepCurve.Step step = chargers == null
                            ? sweep.place(question, values.get(index))
                            : sweep.simulate(question, values.get(index), settings);
                    if (index == 0) {
                        model.warningsAt(question, step.outcome().caveats())
                                .forEach(
                                        warning -> console.tell(warning.render().stripTrailing()));
                    }
                    points.add(step.point());
                    print(
                            chargers == null
                                    ? table.row(width, step.point())
                                    : chargers.add(nameWidth, step.point(), step.shift(), step.tooFew()));
                }
            } catch (RefusedProblemException cause) {
                exit = Models.reportRefusal(model, placement, cause, console);
            }
        }
        if (!points.isEmpty() && chargers != null) {
            print("\n" + String.join("\n", chargers.conclusions()));
            targets.write(csv, chargers::writeCsv);
            targets.write(svg, out -> chargers.writePlot(placement.name(), out));
        } else if (!points.isEmpty()) {
            console.tell(SweepPoint.evidence(points));
            String title = placement.name() + ": " + table.goal() + " against " + table.across();
            targets.write(csv, out -> table.writeCsv(points, out));
            targets.write(svg, out -> SweepPlot.write(title, table, points, out));
        }
        return Math.max(exit, exitFor(points));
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

    /** An infeasible point is part of a curve, so only a sweep without any answer counts as infeasible. */
    private static int exitFor(List<SweepPoint> points) {
        if (points.stream().anyMatch(point -> point.status() == Status.UNKNOWN)) {
            return Exit.NO_ANSWER;
        }
        return points.stream().anyMatch(point -> point.value().isPresent()) ? Exit.OK : Exit.INFEASIBLE;
    }

    private void print(String line) {
        console.out().print(line + "\n");
        console.out().flush();
    }
}
