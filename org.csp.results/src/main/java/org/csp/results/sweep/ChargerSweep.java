package org.csp.results.sweep;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.results.Status;
import org.csp.results.chart.Chart;
import org.csp.results.shift.Activity;
import org.csp.results.shift.Estimate;
import org.csp.results.shift.Runs;
import org.csp.results.shift.Shift;
import org.csp.results.shift.ShiftSettings;
import org.csp.results.shift.ShiftWords;

/** A counted fleet's shift for each number of stations, which shows what one more is worth. */
public final class ChargerSweep {
    /** A station that adds less than so many robots' work counts as adding little. */
    private static final double LITTLE = 0.1;

    private static final double MINUTE = 60;
    private static final String LAYOUT = "%8s %9s %6s %14s %7s %16s %16s %9s %9s  %s";

    private final SweepTable placing;
    private final ShiftSettings settings;
    private final List<Row> rows = new ArrayList<>();

    /**
     * A shift's figures. They are kept without the shift, which holds a whole floor's tables.
     *
     * @param stations how many were placed, which is fewer than asked for if no room was found
     * @param load the mean for one of them
     * @param tooFew whether they are overloaded at the stated utilization
     * @param gain the robots' worth of work that each station adds since the row before; none if it has no more stations
     */
    private record Figures(
            int stations, double load, boolean tooFew, Runs runs, double turnBack, Optional<Double> gain) {
        Estimate working() {
            return runs.share(Activity.WORKING);
        }

        Estimate minutes(Function<Runs, Estimate> seconds) {
            return seconds.apply(runs).times(1 / MINUTE);
        }
    }

    private record Row(SweepPoint point, Optional<Figures> figures) {}

    public ChargerSweep(SweepTable placing, ShiftSettings settings) {
        this.placing = placing;
        this.settings = settings;
    }

    public ShiftSettings settings() {
        return settings;
    }

    /** The heading for the lines that {@link #add} gives. A width of 0 leaves the robot's column out. */
    public String heading(int robotWidth) {
        return align(
                robotWidth,
                "robot",
                List.of(
                        "stations",
                        placing.column(),
                        "load",
                        "at work, %",
                        "gain",
                        "mean wait, min",
                        "95% wait, min",
                        "turn back",
                        "stranded",
                        ""));
    }

    /** Adds a point, with its shift if it has stations, and gives its line for a terminal. */
    public String add(int robotWidth, SweepPoint point, Optional<Shift> shift, boolean tooFew) {
        Optional<Figures> figures = shift.map(run -> figures(point, run, tooFew));
        rows.add(new Row(point, figures));
        List<String> cells = new ArrayList<>(List.of(Decimals.plain(point.given()), placing.answer(point)));
        cells.addAll(figures.map(known -> List.of(
                        String.format(Locale.ROOT, "%.0f%%", 100 * known.load()),
                        ShiftWords.plain(known.working().times(100)),
                        known.gain()
                                .map(gain -> String.format(Locale.ROOT, "%+.2f", Math.round(100 * gain) / 100.0))
                                .orElse("-"),
                        ShiftWords.plain(known.minutes(Runs::meanWait)),
                        ShiftWords.plain(known.minutes(Runs::wait95)),
                        ShiftWords.level(known.turnBack()),
                        Words.number(known.runs().strandings()),
                        note(point, known)))
                .orElse(List.of(
                        "-", "-", "-", "-", "-", "-", "-", point.status().toString())));
        return align(robotWidth, point.robot(), cells);
    }

    /** What the columns mean, and for each curve where one more station stops paying. */
    public List<String> conclusions() {
        return Stream.of(
                        Stream.of(
                                "Gain: the work that one more station adds, in robots. Stranded: in all runs together."),
                        conditions(),
                        verdicts())
                .flatMap(lines -> lines)
                .toList();
    }

    /** The columns of any sweep, and then the shift's. Shares run from 0 to 1, and waits are in seconds. */
    public void writeCsv(Writer out) throws IOException {
        List<String> columns = List.of(
                "placed",
                "load",
                "too_few",
                "working",
                "working_margin",
                "mean_wait",
                "mean_wait_margin",
                "wait_95",
                "wait_95_margin",
                "gain",
                "turn_back",
                "trips",
                "strandings");
        out.write(placing.csvHeading() + "," + String.join(",", columns) + "\n");
        for (Row row : rows) {
            String figures = row.figures().map(ChargerSweep::csv).orElse(",".repeat(columns.size() - 1));
            out.write(SweepTable.csv(row.point()) + "," + figures + "\n");
        }
    }

    public void writePlot(String name, Writer out) throws IOException {
        List<Chart.Series> working = new ArrayList<>();
        List<Chart.Series> waits = new ArrayList<>();
        for (String robot : curves()) {
            String prefix = curves().size() > 1 ? robot + ": " : "";
            working.add(series(
                    prefix + "time at work", robot, known -> known.working().times(100), Chart.Line.SOLID));
            waits.add(series(prefix + "mean wait", robot, known -> known.minutes(Runs::meanWait), Chart.Line.SOLID));
            waits.add(
                    series(prefix + "95th percentile", robot, known -> known.minutes(Runs::wait95), Chart.Line.DASHED));
        }
        Chart.write(
                name + ": what one more station is worth",
                Stream.concat(
                                verdicts(),
                                Stream.concat(
                                        Stream.of("Hollow: too few for the stated utilization."),
                                        conditions().map(line -> line.replace("+/-", "a bar"))))
                        .collect(Collectors.joining("\n")),
                List.of(
                        new Chart.Panel("", "stations", "time at work, in percent", working),
                        new Chart.Panel("", "stations", "wait for a station, in minutes", waits)),
                out);
    }

    private Figures figures(SweepPoint point, Shift shift, boolean tooFew) {
        int stations = shift.stations().size();
        double working = shift.fleet().share(Activity.WORKING).mean();
        Optional<Double> gain = curve(point.robot()).stream()
                .reduce((earlier, later) -> later)
                .filter(before -> before.stations() < stations)
                .map(before -> shift.robots() * (working - before.working().mean()) / (stations - before.stations()));
        return new Figures(stations, shift.load() / stations, tooFew, shift.fleet(), shift.turnBack(), gain);
    }

    private static String note(SweepPoint point, Figures figures) {
        return Stream.of(
                        figures.tooFew() ? "too few" : "",
                        figures.stations() == point.given().intValue()
                                ? ""
                                : figures.stations() + " placed, no room found for more")
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private Stream<String> conditions() {
        boolean cut = rows.stream()
                .flatMap(row -> row.figures().stream())
                .anyMatch(known -> known.runs().hasManyCutWaits());
        return Stream.of(
                        cut ? "Wait: only the part within a run counts, which cuts many waits short." : "",
                        "Runs: " + ShiftWords.runs(settings) + ".",
                        "Charger: " + ShiftWords.dispatch(settings) + ". Robots do not block one another.")
                .filter(line -> !line.isEmpty());
    }

    private Stream<String> verdicts() {
        return curves().stream().map(robot -> (curves().size() > 1 ? robot + ": " : "") + verdict(robot));
    }

    private String verdict(String robot) {
        List<Figures> curve = curve(robot);
        SweepPoint last =
                rows(robot).reduce((earlier, later) -> later).orElseThrow().point();
        if (last.status() == Status.UNKNOWN) {
            return "No shift was run with " + Words.count(last.given().intValue(), "station")
                    + ", so it is open where one more stops paying.";
        }
        if (curve.isEmpty()) {
            return "No number of stations in this range has an answer.";
        }
        int most = curve.get(curve.size() - 1).stations();
        boolean full = most < last.given().intValue();
        int enough = curve.size() - 1;
        while (enough > 0
                && curve.get(enough).gain().orElse(0.0) < LITTLE
                && curve.get(enough - 1).runs().strandings() == 0) {
            enough--;
        }
        Figures at = curve.get(enough);
        String stations = Words.count(at.stations(), "station");
        if (at.runs().strandings() > 0) {
            return "Robots still strand with " + stations
                    + (full ? ", and no room was found for more." : "; try more, or 'csp simulate' for the cause.");
        }
        if (at.stations() < most) {
            return "Beyond " + stations + ", one more adds less than " + Decimals.of(LITTLE) + " robots' work.";
        }
        return full
                ? "No room was found for more than " + stations + "."
                : "Extend the range beyond " + stations + " to see where one more stops paying.";
    }

    private static String csv(Figures known) {
        List<String> cells = new ArrayList<>(
                List.of(String.valueOf(known.stations()), Decimals.of(known.load()), String.valueOf(known.tooFew())));
        for (Estimate estimate :
                List.of(known.working(), known.runs().meanWait(), known.runs().wait95())) {
            cells.add(Decimals.of(estimate.mean()));
            cells.add(
                    estimate.margin().stream().mapToObj(Decimals::of).findAny().orElse(""));
        }
        cells.add(known.gain().map(Decimals::of).orElse(""));
        cells.add(Decimals.of(known.turnBack()));
        cells.add(String.valueOf(known.runs().trips()));
        cells.add(String.valueOf(known.runs().strandings()));
        return String.join(",", cells);
    }

    private Chart.Series series(String name, String robot, Function<Figures, Estimate> figure, Chart.Line line) {
        List<Chart.Point> points = new ArrayList<>();
        for (Figures known : curve(robot)) {
            Estimate estimate = figure.apply(known);
            double margin = estimate.margin().orElse(0);
            // A point has one bar, so a second one without a mark carries the other half.
            points.add(new Chart.Point(known.stations(), estimate.mean(), estimate.mean() + margin, Chart.Mark.NONE));
            points.add(new Chart.Point(
                    known.stations(),
                    estimate.mean(),
                    Math.max(0, estimate.mean() - margin),
                    known.tooFew() ? Chart.Mark.HOLLOW : Chart.Mark.FULL));
        }
        return new Chart.Series(name, points, line);
    }

    private List<String> curves() {
        return rows.stream().map(row -> row.point().robot()).distinct().toList();
    }

    private Stream<Row> rows(String robot) {
        return rows.stream().filter(row -> row.point().robot().equals(robot));
    }

    /** The rows with more stations than any before them. */
    private List<Figures> curve(String robot) {
        List<Figures> rising = new ArrayList<>();
        for (Figures known : rows(robot).flatMap(row -> row.figures().stream()).toList()) {
            if (rising.isEmpty() || rising.get(rising.size() - 1).stations() < known.stations()) {
                rising.add(known);
            }
        }
        return rising;
    }

    private static String align(int robotWidth, String robot, List<String> cells) {
        String name = robotWidth == 0 ? "" : String.format(Locale.ROOT, "%-" + Math.max(5, robotWidth) + "s ", robot);
        return (name + String.format(Locale.ROOT, LAYOUT, cells.toArray())).stripTrailing();
    }
}
