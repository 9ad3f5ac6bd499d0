package org.csp.docks.find;

import org.csp.docks.Shape;
import org.csp.formats.maps.Pose;

/** A {@link Shape} in a form that is quick to move, to cut into rows and to measure against another. */
final class Convex {
    private final double[] xs;
    private final double[] ys;
    private final double radius;

    /** Takes the squares of one row, both ends included, and says whether to go on. */
    @FunctionalInterface
    interface Rows {
        boolean accept(int y, int left, int right);
    }

    private Convex(double[] xs, double[] ys, double radius) {
        this.xs = xs;
        this.ys = ys;
        this.radius = radius;
    }

    static Convex of(Shape shape) {
        return new Convex(
                shape.corners().stream().mapToDouble(Pose::x).toArray(),
                shape.corners().stream().mapToDouble(Pose::y).toArray(),
                shape.radius());
    }

    Convex at(Stand stand) {
        double[] movedXs = new double[xs.length];
        double[] movedYs = new double[xs.length];
        for (int i = 0; i < xs.length; i++) {
            movedXs[i] = stand.x(xs[i], ys[i]);
            movedYs[i] = stand.y(xs[i], ys[i]);
        }
        return new Convex(movedXs, movedYs, radius);
    }

    Convex grown(double by) {
        return new Convex(xs, ys, radius + by);
    }

    /** How far it reaches from the origin. */
    double reach() {
        double reach = 0;
        for (int i = 0; i < xs.length; i++) {
            reach = Math.max(reach, length(xs[i], ys[i]));
        }
        return reach + radius;
    }

    double bottom() {
        return -support(0, -1) - radius;
    }

    double top() {
        return support(0, 1) + radius;
    }

    /** Whether all rows of squares are accepted that it overlaps by more than a touch. */
    boolean allRows(double square, double touch, Rows rows) {
        int last = (int) Math.floor((top() - touch) / square);
        for (int y = (int) Math.floor((bottom() + touch) / square); y <= last; y++) {
            double low = y * square + touch;
            double high = (y + 1) * square - touch;
            int left = (int) Math.floor((-extent(-1, low, high) + touch) / square);
            int right = (int) Math.floor((extent(1, low, high) - touch) / square);
            if (left <= right && !rows.accept(y, left, right)) {
                return false;
            }
        }
        return true;
    }

    /** The most that x times a side, 1 or -1, comes to between two heights; minus infinity if the shape is not there. */
    double extent(int side, double low, double high) {
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            double away = ys[i] < low ? low - ys[i] : ys[i] > high ? ys[i] - high : 0;
            if (away <= radius) {
                most = Math.max(most, side * xs[i] + Math.sqrt(radius * radius - away * away));
            }
            int next = i + 1 == xs.length ? 0 : i + 1;
            double dx = xs[next] - xs[i];
            double dy = ys[next] - ys[i];
            if (side * dy > 0) {
                double out = radius == 0 ? 0 : radius / length(dx, dy);
                double y = ys[i] - out * dx;
                double from = Math.max(low, Math.min(y, y + dy));
                double to = Math.min(high, Math.max(y, y + dy));
                if (from <= to) {
                    double part = ((dx * dy * side > 0 ? to : from) - y) / dy;
                    most = Math.max(most, side * (xs[i] + out * dy + dx * Math.max(0, Math.min(1, part))));
                }
            }
        }
        return most;
    }

    /** The distance between two shapes, or if they overlap, minus the depth of that. */
    double gapTo(Convex other) {
        double separation = Math.max(separation(other), other.separation(this));
        boolean overlap = separation <= 0 && xs.length + other.xs.length > 2;
        return (overlap ? separation : Math.min(cornerGap(other), other.cornerGap(this))) - radius - other.radius;
    }

    /** The widest gap between the polygons across or along one of this one's edges. */
    private double separation(Convex other) {
        double widest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xs.length && xs.length > 1; i++) {
            double dx = xs[(i + 1) % xs.length] - xs[i];
            double dy = ys[(i + 1) % xs.length] - ys[i];
            double across = -other.support(-dy, dx) - support(dy, -dx);
            double along = -other.support(-dx, -dy) - support(dx, dy);
            widest = Math.max(widest, Math.max(across, along) / length(dx, dy));
        }
        return widest;
    }

    /** From the other's corners to this one's edges. */
    private double cornerGap(Convex other) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            double dx = xs[(i + 1) % xs.length] - xs[i];
            double dy = ys[(i + 1) % xs.length] - ys[i];
            for (int j = 0; j < other.xs.length; j++) {
                double x = other.xs[j] - xs[i];
                double y = other.ys[j] - ys[i];
                double part = xs.length == 1 ? 0 : Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy)));
                least = Math.min(least, length(x - part * dx, y - part * dy));
            }
        }
        return least;
    }

    private double support(double dx, double dy) {
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xs.length; i++) {
            most = Math.max(most, xs[i] * dx + ys[i] * dy);
        }
        return most;
    }

    /** Math.hypot is many times slower. */
    static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }
}
