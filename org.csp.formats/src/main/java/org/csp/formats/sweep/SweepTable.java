package org.csp.formats.sweep;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * Writes a sweep's points as text.
 *
 * @param given what varies, in the plural
 * @param minimised what is minimised, in the plural
 */
public record SweepTable(String given, String minimised) {
    /** The heading for {@link #row}. */
    public String heading(int robotWidth) {
        return align(robotWidth, List.of("robot", given, minimised, "bound", "seconds", "status"));
    }

    /** One point, for a terminal. An unproven value has a star. */
    public String row(int robotWidth, SweepPoint point) {
        List<String> cells = new ArrayList<>(cells(point));
        cells.replaceAll(cell -> cell.isEmpty() ? "-" : cell);
        cells.set(2, cells.get(2) + (point.value().isPresent() && !point.proven() ? "*" : ""));
        return align(robotWidth, cells);
    }

    public void writeCsv(List<SweepPoint> points, Writer out) throws IOException {
        out.write("robot," + given + "," + minimised + ",bound,seconds,status\n");
        for (SweepPoint point : points) {
            // A robot's name is an identifier of the language, so it needs no quoting.
            out.write(String.join(",", cells(point)) + "\n");
        }
    }

    private static List<String> cells(SweepPoint point) {
        return List.of(
                point.robot(),
                String.valueOf(point.given()),
                text(point.value()),
                text(point.bound()),
                String.format(Locale.ROOT, "%.3f", point.seconds()),
                point.status());
    }

    private static String text(OptionalInt number) {
        return number.isPresent() ? String.valueOf(number.getAsInt()) : "";
    }

    private static String align(int robotWidth, List<String> cells) {
        return String.format(Locale.ROOT, "%-" + Math.max(5, robotWidth) + "s %9s %9s %7s %9s  %s", cells.toArray());
    }
}
