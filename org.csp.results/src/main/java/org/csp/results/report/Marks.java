package org.csp.results.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Mark.Align;

/** Collects marks, back to front. */
public final class Marks {
    private final List<Mark> all = new ArrayList<>();

    public static List<Pose> rectangle(double left, double top, double width, double height) {
        return List.of(
                Pose.at(left, top),
                Pose.at(left + width, top),
                Pose.at(left + width, top + height),
                Pose.at(left, top + height));
    }

    public static List<Pose> circle(Pose centre, double radius) {
        return IntStream.range(0, 36)
                .mapToObj(corner -> new Pose(centre.x(), centre.y(), Math.PI * corner / 18).then(Pose.at(radius, 0)))
                .toList();
    }

    /** The first point, heading for the second. */
    public static Pose toward(Pose from, Pose to) {
        return new Pose(from.x(), from.y(), Math.atan2(to.y() - from.y(), to.x() - from.x()));
    }

    public List<Mark> list() {
        return List.copyOf(all);
    }

    public void add(Mark mark) {
        all.add(mark);
    }

    public void addAll(List<Mark> marks) {
        all.addAll(marks);
    }

    public void area(List<Pose> corners, Colour colour, double opacity) {
        add(new Mark.Area(corners, colour, opacity));
    }

    public void disc(Pose centre, double radius, Colour colour) {
        add(new Mark.Disc(centre, radius, colour));
    }

    public void line(Colour colour, double width, Pose... points) {
        add(new Mark.Line(List.of(points), colour, width, false));
    }

    public void outline(List<Pose> corners, Colour colour, double width, boolean dashed) {
        add(new Mark.Line(
                Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(), colour, width, dashed));
    }

    /** With its point at the tip, in the tip's heading. */
    public void arrowhead(Pose tip, double length, Colour colour) {
        area(
                List.of(tip, tip.then(Pose.at(-length, 0.4 * length)), tip.then(Pose.at(-length, -0.4 * length))),
                colour,
                1);
    }

    public void text(String text, Pose at, Align align, int size, Colour colour) {
        add(new Mark.Text(text, at, align, size, false, colour));
    }

    public void bold(String text, Pose at, Align align, int size, Colour colour) {
        add(new Mark.Text(text, at, align, size, true, colour));
    }

    /** Centred text on a patch of paper, so that it can be read over anything. */
    public void tag(String text, Pose at, int size, Colour colour) {
        double width = Mark.Text.width(text, size) + 6;
        area(rectangle(at.x() - width / 2, at.y() - 0.6 * size, width, 1.2 * size), Colour.PAPER, 1);
        bold(text, at, Align.MIDDLE, size, colour);
    }
}
