package org.csp.results.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.csp.docks.Clearances.Gap;
import org.csp.docks.DockShapes;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.Dock;
import org.csp.results.report.Mark.Align;

/** One dock as its installer faces it, with the wall at the top, on the scan and with its tape measures. */
final class CloseUp {
    private static final int WIDTH = 380;
    private static final int HEIGHT = 330;
    private static final int FONT = 12;

    /** In metres: what is shown beyond the dock. */
    private static final double SURROUNDINGS = 0.75;

    /** In metres: a better pose that lies further away is left to the words. */
    private static final double NEARBY = 5;

    /** In pixels: how far behind the charger the measures along the wall are drawn. */
    private static final int BEHIND_THE_WALL = 34;

    private static final Colour TAPE = Colour.PLAN;
    private static final Colour BETTER = new Colour(0x14703c, 0x7ce0a3);

    private final DockSheet sheet;
    private final Site site;
    private final DockShapes shapes;
    private final Optional<DockShapes> better;
    private final Crop crop;
    private final DockMarks docks;
    private final double pixelsPerMetre;
    private final Marks marks = new Marks();

    CloseUp(DockSheet sheet, Site site) {
        this.sheet = sheet;
        this.site = site;
        shapes = sheet.shapes();
        better = sheet.better().filter(other -> other.pose().distanceTo(shapes.pose()) <= NEARBY);
        MapFrame frame = site.frame().orElseThrow();
        List<Pose> points = new ArrayList<>(corners(shapes));
        better.ifPresent(other -> points.addAll(corners(other)));
        DoubleSummaryStatistics ahead = points.stream().mapToDouble(Pose::x).summaryStatistics();
        DoubleSummaryStatistics left = points.stream().mapToDouble(Pose::y).summaryStatistics();
        pixelsPerMetre = Math.min(
                HEIGHT / (ahead.getMax() - ahead.getMin() + 2 * SURROUNDINGS),
                WIDTH / (left.getMax() - left.getMin() + 2 * SURROUNDINGS));
        Pose corner = shapes.pose()
                .then(new Pose(
                        (ahead.getMin() + ahead.getMax() - HEIGHT / pixelsPerMetre) / 2,
                        (left.getMin() + left.getMax() + WIDTH / pixelsPerMetre) / 2,
                        -Math.PI / 2));
        crop = new Crop(frame.toGrid(corner), pixelsPerMetre * frame.cell().doubleValue(), WIDTH, HEIGHT);
        docks = new DockMarks(site, crop);
    }

    /** Of the other docks, those in sight are drawn in grey. */
    String svg(Backdrop backdrop, List<Dock> others) {
        double sight = (WIDTH + HEIGHT) / pixelsPerMetre;
        others.stream()
                .flatMap(other -> other.shapes().stream())
                .filter(other -> other.pose().distanceTo(shapes.pose()) < sight)
                .forEach(other -> marks.addAll(docks.shapes(other, Colour.QUIET)));
        better.ifPresent(other -> marks.addAll(docks.shapes(other, BETTER)));
        marks.addAll(docks.shapes(shapes, DockMarks.colour(sheet.dock())));
        measure();
        Pose staging = docks.onPage(shapes.staging());
        marks.disc(staging, 4.5, DockMarks.colour(sheet.dock()));
        marks.disc(staging, 2.7, Colour.PAPER);
        marks.tag("staging", staging.then(Pose.at(0, -34)), FONT - 2, DockMarks.colour(sheet.dock()));
        better.ifPresent(
                other -> marks.tag("would do", docks.onPage(other.staging()).then(Pose.at(-14, 0)), FONT, BETTER));
        SvgPage page = new SvgPage("Close-up of " + sheet.dock().name(), "");
        page.map(
                site,
                crop,
                () -> {
                    page.emit("%s", backdrop.svg(crop));
                    page.draw(0, 0, Axis.graticule(site, crop));
                    page.draw(0, 0, marks.list());
                },
                () -> page.draw(0, 0, scaleBar()));
        page.advance(SvgPage.PADDING / 2.0);
        return page.toString();
    }

    private void measure() {
        Pose back = docks.wall(shapes);
        Pose middle = back.then(Pose.at(BEHIND_THE_WALL, 0));
        marks.add(new Mark.Line(List.of(back, middle.then(Pose.at(6, 0))), TAPE, 1, true));
        for (int side : new int[] {1, -1}) {
            sheet.landmark(side).ifPresent(landmark -> {
                Pose end = Pose.at(middle.x() - side * landmark.metres() * pixelsPerMetre, middle.y());
                marks.add(new Mark.Line(List.of(end, Pose.at(end.x(), back.y())), TAPE, 1, true));
                tape(middle, end, DockSheet.metres(landmark.metres()), false, -12);
            });
        }
        gap(sheet.clearances().left(), 12);
        gap(sheet.clearances().right(), 12);
        gap(sheet.clearances().behind(), 0);
    }

    private void gap(Gap gap, int below) {
        // What is in the way already is the fault's to tell.
        if (gap.metres() >= 0.005) {
            tape(docks.onPage(gap.from()), docks.onPage(gap.to()), DockSheet.words(gap), gap.open(), below);
        }
    }

    /** A level or upright line between two ticks. One that leaves the picture ends in an arrow. */
    private void tape(Pose from, Pose to, String label, boolean open, int below) {
        Pose start = Marks.toward(from, to);
        Pose seen = Pose.at(Math.max(3, Math.min(WIDTH - 3, to.x())), Math.max(3, Math.min(HEIGHT - 3, to.y())));
        double length = from.distanceTo(seen);
        Pose end = start.then(Pose.at(length, 0));
        marks.line(Colour.PAPER, 3.5, start, end);
        marks.line(TAPE, 1.5, start, end);
        marks.line(TAPE, 1.5, start.then(Pose.at(0, -5)), start.then(Pose.at(0, 5)));
        if (open || seen.distanceTo(to) > 0) {
            marks.arrowhead(end.then(Pose.at(2, 0)), 9, TAPE);
        } else {
            marks.line(TAPE, 1.5, end.then(Pose.at(0, -5)), end.then(Pose.at(0, 5)));
        }
        double half = Mark.Text.width(label, FONT) / 2 + 6;
        Pose at = below == 0
                ? Pose.at(end.x() + half + 2, end.y() - Math.min(24, length / 2))
                : start.then(Pose.at(Math.max(half, length / 2), 0));
        marks.tag(label, Pose.at(at.x(), at.y() + below), FONT, TAPE);
    }

    private List<Mark> scaleBar() {
        ScaleBar bar = ScaleBar.of(site, crop.scale(), 100);
        Marks ruler = new Marks();
        double left = WIDTH - bar.pixels();
        ruler.line(Colour.INK, 1, Pose.at(left, -14), Pose.at(left, -9), Pose.at(WIDTH, -9), Pose.at(WIDTH, -14));
        ruler.text(bar.label(), Pose.at(left - 6, -12), Align.END, FONT - 1, Colour.INK);
        return ruler.list();
    }

    /** In metres from this dock's pose. */
    private List<Pose> corners(DockShapes of) {
        List<Pose> points = new ArrayList<>(of.charger().outline());
        of.waysIn().forEach(way -> points.addAll(way.outline()));
        return points.stream().map(point -> point.relativeTo(shapes.pose())).toList();
    }
}
