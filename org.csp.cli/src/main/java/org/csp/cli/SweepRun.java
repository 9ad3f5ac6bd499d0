package org.csp.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.results.Outcome;
import org.csp.results.Status;
import org.csp.results.shift.Shift;
import org.csp.results.shift.ShiftSettings;
import org.csp.results.sweep.ChargerSweep;
import org.csp.results.sweep.SweepPlot;
import org.csp.results.sweep.SweepPoint;
import org.csp.results.sweep.SweepTable;
import org.csp.solver.RefusedProblemException;
import org.jspecify.annotations.Nullable;

/** Works through a sweep's points and prints each, until it is done or stopped. */
final class SweepRun {
    private final Solving solving;
    private final Console console;
    private final Phases phases;
    private final SweepTable table;
    private final List<BigDecimal> values;
    private final List<List<Placement>> curves;
    private final @Nullable ChargerSweep chargers;
    private final int nameWidth;
    private final List<SweepPoint> points = new ArrayList<>();
    /** How far a sweep came that was stopped, as in "stopped after 2 of 5 points". */
    private Optional<String> stoppedAfter = Optional.empty();

    /** Each curve has a placement for each value. With settings, each point has a shift. */
    SweepRun(
            Solving solving,
            SweepTable table,
            List<BigDecimal> values,
            List<List<Placement>> curves,
            Optional<ShiftSettings> shifts) {
        this.solving = solving;
        this.table = table;
        this.values = values;
        this.curves = curves;
        console = solving.console();
        phases = new Phases(solving.stopped());
        chargers = shifts.map(settings -> new ChargerSweep(table, settings)).orElse(null);
        nameWidth = shifts.isPresent() && curves.size() == 1
                ? 0
                : curves.stream()
                        .mapToInt(curve ->
                                SweepPoint.curve(curve.get(0).problem()).length())
                        .max()
                        .orElse(0);
    }

    /** Gives the exit code. */
    int solve(ModelFile model) throws FileException, BadInput, IOException {
        print(chargers == null ? table.heading(nameWidth) : chargers.heading(nameWidth));
        int exit = Exit.OK;
        for (List<Placement> curve : curves) {
            int before = points.size();
            try {
                solve(model, curve);
            } catch (RefusedProblemException cause) {
                exit = Models.reportRefusal(model, curve.get(0), cause, console);
            } catch (Phases.Stopped stop) {
                leaveUnsolved(curve, points.size() - before);
            }
        }
        if (points.stream().anyMatch(point -> point.status() == Status.UNKNOWN)) {
            return Exit.NO_ANSWER;
        }
        // An infeasible point is part of a curve, so only a sweep without any answer counts as infeasible.
        return Math.max(exit, points.stream().anyMatch(point -> point.value().isPresent()) ? Exit.OK : Exit.INFEASIBLE);
    }

    /** Prints what follows from the points, and writes the files unless there is nothing to put in them. */
    void conclude(String name, Targets targets, @Nullable Path csv, @Nullable Path svg) throws FileException {
        boolean empty = stoppedAfter.isPresent()
                ? points.stream().allMatch(point -> point.status() == Status.UNKNOWN)
                : points.isEmpty();
        String title = name + stoppedAfter.map(text -> ", " + text).orElse("");
        ChargerSweep shifts = chargers;
        if (!empty && shifts != null) {
            print("\n" + String.join("\n", shifts.conclusions()));
            targets.write(csv, shifts::writeCsv);
            targets.write(svg, out -> shifts.writePlot(title, out));
        } else if (!empty) {
            console.tell(SweepPoint.evidence(points));
            targets.write(csv, out -> table.writeCsv(points, out));
            targets.write(
                    svg,
                    out -> SweepPlot.write(
                            title + ": " + table.goal() + " against " + table.across(), table, points, out));
        }
        String files = empty ? "; no file was written" : "; in the files, a point without an answer is 'unknown'";
        stoppedAfter.ifPresent(text -> console.tell("csp: " + text + (csv == null && svg == null ? "" : files)));
    }

    private void solve(ModelFile model, List<Placement> curve)
            throws FileException, BadInput, IOException, Phases.Stopped {
        SweepCurve sweep = new SweepCurve(curve.get(0).problem(), solving);
        for (int index = 0; index < values.size(); index++) {
            Placement question = curve.get(index);
            Outcome outcome = chargers == null
                    ? place(sweep, question, values.get(index))
                    : placeAndRun(chargers, sweep, question, values.get(index));
            if (index == 0) {
                model.warningsAt(question, phases.run("surveying the floor", outcome::caveats))
                        .forEach(warning -> console.tell(warning.render().stripTrailing()));
            }
        }
    }

    /** A search that is stopped still has its best answer so far, as at the time limit. */
    private Outcome place(SweepCurve sweep, Placement question, BigDecimal given)
            throws FileException, BadInput, IOException, Phases.Stopped {
        SweepCurve.Step step = phases.search("placing the stations", () -> sweep.place(question, given));
        if (solving.stopped().getAsBoolean()) {
            stoppedAfter = Optional.of("stopped in point " + Words.number(points.size() + 1) + " of " + total());
        }
        points.add(step.point());
        print(table.row(nameWidth, step.point()));
        return step.outcome();
    }

    private Outcome placeAndRun(ChargerSweep shifts, SweepCurve sweep, Placement question, BigDecimal stations)
            throws FileException, BadInput, IOException, Phases.Stopped {
        SweepCurve.Step step = phases.run("placing the stations", () -> sweep.placeAll(question, stations));
        Optional<Shift> shift = step.outcome().plans().isEmpty()
                ? Optional.empty()
                : Optional.of(phases.run(
                        "running the shift", () -> ShiftOptions.run(question, step.outcome(), shifts.settings())));
        points.add(step.point());
        print(shifts.add(nameWidth, step.point(), shift, step.tooFew()));
        return step.outcome();
    }

    /** Lists the rest of a curve, so that no file passes a part of the sweep off as the whole. */
    private void leaveUnsolved(List<Placement> curve, int solved) {
        if (stoppedAfter.isEmpty()) {
            stoppedAfter = Optional.of("stopped after " + Words.number(points.size()) + " of " + total() + " points");
        }
        for (int index = solved; index < values.size(); index++) {
            SweepPoint point = SweepPoint.unsolved(curve.get(index).problem(), values.get(index));
            points.add(point);
            if (chargers != null) {
                chargers.add(nameWidth, point, Optional.empty(), false);
            }
        }
    }

    private String total() {
        return Words.number((long) curves.size() * values.size());
    }

    private void print(String line) {
        console.out().print(line + "\n");
        console.out().flush();
    }
}
