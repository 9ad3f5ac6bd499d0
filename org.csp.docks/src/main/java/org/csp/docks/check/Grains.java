package org.csp.docks.check;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Pixels;
import org.csp.formats.maps.Pose;

/** The points at which the floor is looked at: a scan's pixel centres, or finer ones on a drawn floor. They lie along the map's axes. */
final class Grains {
    /** Beyond any map, and short of overflowing. */
    private static final int FURTHEST = 1 << 29;

    final double size;
    private final Pixels pixels;

    @FunctionalInterface
    interface Test {
        boolean holds(double x, double y);
    }

    Grains(Pixels pixels) {
        this.pixels = pixels;
        size = pixels.grain();
    }

    int index(double coordinate) {
        return (int) Math.max(-FURTHEST, Math.min(FURTHEST, Math.floor(coordinate / size)));
    }

    double centre(int index) {
        return (index + 0.5) * size;
    }

    Ground ground(double x, double y) {
        return pixels.at((int) Math.floor(x / pixels.size()), (int) Math.floor(y / pixels.size()));
    }

    /** Of the points that lie deeper than a depth in a figure and pass a test, the deepest. */
    Optional<Pose> deepest(Figure figure, double depth, Test test) {
        Rectangle2D box = figure.bounds(0);
        Optional<Pose> found = Optional.empty();
        double least = -depth;
        for (int row = index(box.getMinY()); row <= index(box.getMaxY()); row++) {
            for (int column = index(box.getMinX()); column <= index(box.getMaxX()); column++) {
                double x = centre(column);
                double y = centre(row);
                if (test.holds(x, y) && figure.distance(x, y) < least) {
                    least = figure.distance(x, y);
                    found = Optional.of(Pose.at(x, y));
                }
            }
        }
        return found;
    }
}
