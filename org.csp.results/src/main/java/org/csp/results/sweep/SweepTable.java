package org.csp.results.sweep;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.results.Proof;
import org.csp.solver.Measure;
import org.csp.solver.Objective;

/**
 * Writes a sweep's points as text.
 *
 * @param given the unit of what varies
 * @param quantity what is made best
 */
public record SweepTable(String given, Objective.Quantity quantity) {
    /** Such as "fewest stations". */
    public String goal() {
        if (quantity == Objective.Quantity.COVERAGE) {
            return "most start states covered";
        }
        return (isCounted() ? "fewest " : "least ") + withUnit(quantity.toString());
    }

    /** What varies, for an axis. */
    public String across() {
        return withUnit(given);
    }

    /** The heading for {@link #row}. */
    public String heading(int robotWidth) {
        return align(robotWidth, List.of("robot", given, column(), "bound", "seconds", "status"));
    }

    /** One point, for a terminal. Its value is rounded up and its bound down; an unproven value has a star. */
    public String row(int robotWidth, SweepPoint point) {
        List<String> cells = new ArrayList<>(cells(point));
        cells.set(2, answer(point));
        cells.set(3, text(point.bound().map(Proof.Bound::value).map(Decimals::roundedDown)));
        cells.replaceAll(cell -> cell.isEmpty() ? "-" : cell);
        return align(robotWidth, cells);
    }

    public void writeCsv(List<SweepPoint> points, Writer out) throws IOException {
        out.write(csvHeading() + "\n");
        for (SweepPoint point : points) {
            out.write(csv(point) + "\n");
        }
    }

    String answer(SweepPoint point) {
        return point.value()
                .map(value -> Decimals.plain(Decimals.roundedUp(value)) + (point.proven() ? "" : "*"))
                .orElse("-");
    }

    String csvHeading() {
        return "robot," + given + "," + column() + ",bound,seconds,status";
    }

    /** A robot's name is an identifier of the language, so it needs no quoting. */
    static String csv(SweepPoint point) {
        return String.join(",", cells(point));
    }

    private static List<String> cells(SweepPoint point) {
        return List.of(
                point.robot(),
                Decimals.plain(point.given()),
                text(point.value()),
                text(point.bound().map(Proof.Bound::value)),
                String.format(Locale.ROOT, "%.3f", point.seconds()),
                point.status().toString());
    }

    private boolean isCounted() {
        return Measure.of(quantity).map(Measure::isCounted).orElse(true);
    }

    private static String withUnit(String name) {
        return Stream.of(Measure.DISTANCE, Measure.TIME)
                .filter(measure -> measure.toString().equals(name))
                .map(measure -> name + " in " + measure.unit().word())
                .findAny()
                .orElse(name);
    }

    String column() {
        return quantity == Objective.Quantity.COVERAGE ? "covered" : quantity.toString();
    }

    private static String text(Optional<BigDecimal> number) {
        return number.map(Decimals::plain).orElse("");
    }

    private String align(int robotWidth, List<String> cells) {
        String answers = isCounted() ? "%9s %7s" : "%14s %13s";
        return String.format(
                Locale.ROOT, "%-" + Math.max(5, robotWidth) + "s %9s " + answers + " %9s  %s", cells.toArray());
    }
}
