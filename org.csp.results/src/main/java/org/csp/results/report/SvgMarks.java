package org.csp.results.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;

/** Writes marks as SVG elements, in their light colours. */
final class SvgMarks {
    private SvgMarks() {}

    static String of(List<Mark> marks) {
        return marks.stream().map(SvgMarks::element).collect(Collectors.joining("\n"));
    }

    private static String element(Mark mark) {
        if (mark instanceof Mark.Area area) {
            return "<path d='" + path(area.corners()) + "z' fill='" + area.colour() + "'"
                    + (area.opacity() < 1 ? " fill-opacity='" + Decimals.of(area.opacity(), 2) + "'/>" : "/>");
        }
        if (mark instanceof Mark.Line line) {
            return "<path d='" + path(line.points()) + "' fill='none' stroke='" + line.colour() + "' stroke-width='"
                    + number(line.width()) + (line.dashed() ? "' stroke-dasharray='4 3'/>" : "'/>");
        }
        if (mark instanceof Mark.Disc disc) {
            return "<circle cx='" + number(disc.centre().x()) + "' cy='"
                    + number(disc.centre().y()) + "' r='" + number(disc.radius()) + "' fill='" + disc.colour() + "'/>";
        }
        Mark.Text text = (Mark.Text) mark;
        return "<text x='" + number(text.at().x()) + "' y='" + number(text.at().y() + 0.35 * text.size())
                + "' text-anchor='" + text.align().name().toLowerCase(Locale.ROOT) + "' font-size='" + text.size()
                + (text.bold() ? "' font-weight='bold" : "") + "' fill='" + text.colour() + "'>"
                + Words.markup(text.text()) + "</text>";
    }

    private static String path(List<Pose> points) {
        return points.stream()
                .map(point -> number(point.x()) + " " + number(point.y()))
                .collect(Collectors.joining(" ", "M", ""));
    }

    /** To a tenth. A report has a million of these, for which exact decimals are too slow. */
    private static String number(double pixels) {
        long tenths = Math.round(Math.abs(pixels) * 10);
        return (pixels < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}
