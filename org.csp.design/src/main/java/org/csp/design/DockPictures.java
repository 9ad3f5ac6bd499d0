package org.csp.design;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.csp.docks.DockShapes;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.Dock;
import org.csp.results.report.Badges;
import org.csp.results.report.DockMarks;
import org.csp.results.report.Mark;
import org.csp.results.report.Marks;

/** Declared docks in a diagram: pictures to scale, and a place beside each for its station's node. */
final class DockPictures {
    /** Pixels of a dock's picture for one of the diagram, since docks are what one zooms in on. */
    private static final double DETAIL = 6;

    private static final int LONGEST_SIDE = 400;

    static {
        // Only images are painted on, which must not wait for a display or fail without one.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final Rectangle map;
    private final DockMarks marks;
    private final Badges badges;

    DockPictures(Site site, Page page, List<Dock> docks) {
        map = page.map();
        marks = new DockMarks(site, page.crop());
        badges = marks.badges(docks);
    }

    /** A free place near a dock, or else its charger's. */
    Point place(Dock dock, int radius) {
        Pose wall = marks.wall(shapes(dock));
        Pose place = badges.claim(wall, radius).orElse(wall.then(Pose.at(radius, 0)));
        return new Point(map.x + (int) Math.round(place.x()), map.y + (int) Math.round(place.y()));
    }

    Rectangle box(Dock dock) {
        Rectangle box = path(marks.extent(shapes(dock))).getBounds();
        box.translate(map.x, map.y);
        box.grow(2, 2);
        return box;
    }

    /** Of a box, with a line from the dock to its node. */
    BufferedImage one(Dock dock, Point node, Rectangle box) {
        Marks all = new Marks();
        all.line(DockMarks.colour(dock), 1, marks.wall(shapes(dock)), Pose.at(node.x - map.x, node.y - map.y));
        all.addAll(marks.shapes(shapes(dock), DockMarks.colour(dock)));
        return paint(
                all.list(),
                new Rectangle(box.x - map.x, box.y - map.y, box.width, box.height),
                Math.min(DETAIL, (double) LONGEST_SIDE / Math.max(box.width, box.height)));
    }

    /** Of the whole map. */
    BufferedImage many(List<Dock> docks) {
        return paint(
                docks.stream()
                        .flatMap(dock -> marks.shapes(shapes(dock), DockMarks.colour(dock)).stream())
                        .toList(),
                new Rectangle(map.getSize()),
                Math.min(2, (double) Raster.LONGEST_SIDE / Math.max(map.width, map.height)));
    }

    /** Text is left out, as it would need fonts. */
    static BufferedImage paint(List<Mark> marks, Rectangle box, double detail) {
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(detail * box.width), (int) Math.ceil(detail * box.height), BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.scale(detail, detail);
        pen.translate(-box.x, -box.y);
        for (Mark mark : marks) {
            if (mark instanceof Mark.Area area) {
                pen.setColor(new Color(
                        (int) (255 * area.opacity()) << 24 | area.colour().light(), true));
                pen.fill(path(area.corners()));
            } else if (mark instanceof Mark.Line line) {
                pen.setColor(new Color(line.colour().light()));
                pen.setStroke(new BasicStroke((float) line.width() / 2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                pen.draw(path(line.points()));
            } else if (mark instanceof Mark.Disc disc) {
                double radius = disc.radius();
                pen.setColor(new Color(disc.colour().light()));
                pen.fill(new Ellipse2D.Double(
                        disc.centre().x() - radius, disc.centre().y() - radius, 2 * radius, 2 * radius));
            }
        }
        pen.dispose();
        return image;
    }

    private static DockShapes shapes(Dock dock) {
        return dock.shapes().orElseThrow();
    }

    private static Path2D path(List<Pose> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }
}
