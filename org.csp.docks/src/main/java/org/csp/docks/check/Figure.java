package org.csp.docks.check;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.csp.docks.Shape;
import org.csp.formats.maps.Pose;

/** Measures from points to a shape. */
final class Figure {
    private final List<Line2D> edges = new ArrayList<>();
    private final Path2D polygon = new Path2D.Double();
    private final Rectangle2D box;
    private final double radius;

    Figure(Shape shape) {
        List<Pose> corners = shape.corners();
        Pose last = corners.get(corners.size() - 1);
        polygon.moveTo(last.x(), last.y());
        for (Pose corner : corners) {
            polygon.lineTo(corner.x(), corner.y());
            edges.add(new Line2D.Double(last.x(), last.y(), corner.x(), corner.y()));
            last = corner;
        }
        box = polygon.getBounds2D();
        radius = shape.radius();
    }

    /** A rectangle that holds all points within a distance. */
    Rectangle2D bounds(double distance) {
        double margin = radius + distance;
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    /** Negative inside. */
    double distance(double x, double y) {
        double squared = Double.POSITIVE_INFINITY;
        for (Line2D edge : edges) {
            squared = Math.min(squared, edge.ptSegDistSq(x, y));
        }
        boolean inside = edges.size() > 2 && box.contains(x, y) && polygon.contains(x, y);
        return (inside ? -1 : 1) * Math.sqrt(squared) - radius;
    }

    /** The least from another's corners, or 0 if two edges cross. */
    double distanceTo(Figure other) {
        double least = Double.POSITIVE_INFINITY;
        for (Line2D edge : other.edges) {
            least = Math.min(
                    least, edges.stream().anyMatch(edge::intersectsLine) ? 0 : distance(edge.getX1(), edge.getY1()));
        }
        return Math.max(0, least - other.radius);
    }
}
