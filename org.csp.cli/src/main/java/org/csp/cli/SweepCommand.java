package org.csp.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;
import org.csp.formats.io.Words;
import org.csp.formats.results.Outcome;
import org.csp.formats.sweep.SweepPlot;
import org.csp.formats.sweep.SweepPoint;
import org.csp.formats.sweep.SweepTable;
import org.csp.solver.Objective;
import org.csp.solver.Options;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.Result;
import org.csp.solver.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code csp sweep}. */
@Command(name = "sweep", description = "Solves a placement over a range of steps or stations, to show the trade-off.")
@SuppressWarnings("NullAway.Init")
final class SweepCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MODEL", description = "The .csp file.")
    private Path file;

    @Option(names = "--placement", paramLabel = "NAME", description = "The placement, if the model has several.")
    private @Nullable String only;

    @Option(
            names = "--steps",
            paramLabel = "A..B[:STRIDE]",
            converter = Range.Parser.class,
            description = "Find the fewest stations for each number of steps.")
    private @Nullable Range steps;

    @Option(
            names = "--stations",
            paramLabel = "A..B[:STRIDE]",
            converter = Range.Parser.class,
            description = "Find the fewest steps for each number of stations.")
    private @Nullable Range stations;

    @Option(
            names = "--robots",
            paramLabel = "NAME",
            split = ",",
            description = "One curve for each of these robots. Default: the placement's.")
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
        Range range = steps == null ? stations : steps;
        if (range == null || steps != null && stations != null) {
            throw new BadInput("give either --steps or --stations, such as --steps 4..12");
        }
        BooleanSupplier stopped = console.stopRequests().get();
        ModelFile model = Models.load(file, console);
        Placement placement = Models.selectOne(model, file, only);
        List<Placement> curves = curves(model, placement);
        OutputFile csvFile = csv == null ? null : OutputFile.reserve(csv, model.inputs());
        OutputFile svgFile = svg == null ? null : OutputFile.reserve(svg, model.inputs());

        SweepTable table = steps == null ? new SweepTable("stations", "steps") : new SweepTable("steps", "stations");
        int width = curves.stream()
                .mapToInt(curve -> curve.problem().robot().name().length())
                .max()
                .orElse(0);
        print(table.heading(width));
        List<SweepPoint> points = new ArrayList<>();
        int exit = Exit.OK;
        for (Placement curve : curves) {
            try {
                solve(curve, range, stopped, point -> {
                    points.add(point);
                    print(table.row(width, point));
                });
            } catch (RefusedProblemException cause) {
                exit = Models.reportRefusal(model, curve, cause, console);
            }
        }
        if (csvFile != null && !points.isEmpty()) {
            csvFile.write(out -> table.writeCsv(points, out));
        }
        if (svgFile != null && !points.isEmpty()) {
            String title = placement.name() + ": fewest " + table.minimised() + " against " + table.given();
            svgFile.write(out -> SweepPlot.write(title, table, points, out));
        }
        return Math.max(exit, exitFor(points));
    }

    private List<Placement> curves(ModelFile model, Placement placement) throws BadInput {
        List<Placement> curves = new ArrayList<>();
        for (String robot : new LinkedHashSet<>(robots)) {
            curves.add(model.withRobot(placement, robot.strip())
                    .orElseThrow(() -> new BadInput("--robots: there is no robot " + Words.quote(robot)
                            + " that can be used in this workspace; choose " + Words.either(model.robotNames()))));
        }
        return curves.isEmpty() ? List.of(placement) : curves;
    }

    private void solve(Placement curve, Range range, BooleanSupplier stopped, Consumer<SweepPoint> done) {
        Sweep sweep = new Sweep(curve.problem());
        for (int given : range.values()) {
            if (stopped.getAsBoolean()) {
                return;
            }
            Objective objective =
                    steps == null ? new Objective.FewestSteps(given) : new Objective.FewestStations(given);
            long began = System.nanoTime();
            try (ProgressReport progress = new ProgressReport(console, objective.toString(), objective)) {
                Options options = solver.forPlacement(curve, Duration.ZERO, console);
                Result result =
                        sweep.place(objective, options.withCancellation(stopped).withProgress(progress));
                Outcome outcome = new Outcome(curve.name(), curve.problem().with(objective), result);
                done.accept(SweepPoint.of(outcome, given, Duration.ofNanos(System.nanoTime() - began)));
            }
        }
    }

    /** An infeasible point is part of a curve, so only a sweep without any answer counts as infeasible. */
    private static int exitFor(List<SweepPoint> points) {
        if (points.stream().anyMatch(point -> point.status().equals("unknown"))) {
            return Exit.NO_ANSWER;
        }
        return points.stream().anyMatch(point -> point.value().isPresent()) ? Exit.OK : Exit.INFEASIBLE;
    }

    private void print(String line) {
        console.out().print(line + "\n");
        console.out().flush();
    }
}
