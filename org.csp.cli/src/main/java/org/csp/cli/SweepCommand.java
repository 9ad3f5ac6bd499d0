package org.csp.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.results.Outcome;
import org.csp.results.Status;
import org.csp.results.sweep.SweepPlot;
import org.csp.results.sweep.SweepPoint;
import org.csp.results.sweep.SweepTable;
import org.csp.solver.Measure;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code csp sweep}. */
@Command(
        name = "sweep",
        description = "Solves a placement over a range of thresholds or stations, to show the trade-off.")
@SuppressWarnings("NullAway.Init")
final class SweepCommand implements Callable<Integer> {
    private final Console console;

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

    @Option(names = "--svg", paramLabel = "FILE", description = "Plot the answers and the times.")
    private @Nullable Path svg;

    @Mixin
    private SolverOptions solver;

    SweepCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput {
        List<BigDecimal> values = range.values();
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
        print(table.heading(width));
        List<SweepPoint> points = new ArrayList<>();
        int exit = Exit.OK;
        for (List<Placement> curve : curves) {
            Sweep sweep = new Sweep(curve.get(0).problem());
            try {
                for (int index = 0; index < values.size() && !solving.stopped().getAsBoolean(); index++) {
                    Placement question = curve.get(index);
                    long began = System.nanoTime();
                    Outcome outcome =
                            solving.run(question, question.problem().objective().toString(), sweep, began);
                    SweepPoint point =
                            SweepPoint.of(outcome, values.get(index), Duration.ofNanos(System.nanoTime() - began));
                    if (index == 0) {
                        model.warningsAt(question, outcome.caveats())
                                .forEach(
                                        warning -> console.tell(warning.render().stripTrailing()));
                    }
                    points.add(point);
                    print(table.row(width, point));
                }
            } catch (RefusedProblemException cause) {
                exit = Models.reportRefusal(model, placement, cause, console);
            }
        }
        if (!points.isEmpty()) {
            console.tell(SweepPoint.evidence(points));
            String title = placement.name() + ": " + table.goal() + " against " + table.across();
            targets.write(csv, out -> table.writeCsv(points, out));
            targets.write(svg, out -> SweepPlot.write(title, table, points, out));
        }
        return Math.max(exit, exitFor(points));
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
