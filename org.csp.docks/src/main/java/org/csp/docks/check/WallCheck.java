package org.csp.docks.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.csp.docks.DockSpec;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Pixels;
import org.csp.formats.maps.Pose;

/** Whether a wall stands behind a charger's whole width, and square to it. */
final class WallCheck {
    private static final int LINES = 41;

    /** Scanned walls have pinholes. */
    private static final double LEAST_BACKED = 0.8;

    /** In grains, from one end of the charger to the other. A straight wall's pixels alone can seem to make 1.5. */
    private static final double MOST_SKEW = 2.2;

    /** In metres: how far to each side, and how far before the charger's back, a wall is followed. */
    private static final double BESIDE = 0.75;

    private static final double BEFORE = 0.25;

    /** In grains, as a root mean square: a wall that keeps nearer to a line is straight, and tells its direction well. */
    private static final double STRAIGHT = 0.45;

    /** In grains, along such a wall. */
    private static final double MOST_LONG_SKEW = 3.2;

    /** In radians: less is never a fault, however fine the pixels. */
    private static final double SQUARE_ENOUGH = 0.05;

    /** In metres: how far a wall is looked for, to say where it is. */
    private static final double SIGHT = 1.5;

    private final Grains grains;
    private final double span;
    private final double longSpan;
    private final double gap;
    private final double stride;

    /** In metres: a wall that is found no further away counts as within the gap. */
    private final double furthest;

    private final double fewestBacked;

    /** The line of least squares through the distances to a wall: its change from end to end, and how far they are from it. */
    private record Trend(double skew, double scatter) {
        static Trend of(double[] distances) {
            int[] lines = IntStream.range(0, LINES)
                    .filter(line -> Double.isFinite(distances[line]))
                    .toArray();
            double middle = mean(lines, line -> line);
            double level = mean(lines, line -> distances[line]);
            double slope = mean(lines, line -> (line - middle) * distances[line])
                    / mean(lines, line -> Math.pow(line - middle, 2));
            return new Trend(
                    Math.abs(slope) * (LINES - 1),
                    Math.sqrt(mean(lines, line -> Math.pow(distances[line] - level - slope * (line - middle), 2))));
        }

        private static double mean(int[] lines, IntToDoubleFunction value) {
            return IntStream.of(lines).mapToDouble(value).average().orElseThrow();
        }
    }

    WallCheck(DockSpec spec, Pixels pixels) {
        grains = new Grains(pixels);
        span = Math.max(0, spec.width() - grains.size);
        longSpan = spec.width() + 2 * BESIDE;
        gap = DockSpec.wallGap(pixels.uncertainty());
        stride = grains.size / 4;
        furthest = gap + Math.max(stride, pixels.uncertainty());
        fewestBacked = pixels.mayHavePinholes() ? LEAST_BACKED * LINES : LINES;
    }

    /** For the middle of the charger's back. */
    Optional<String> fault(Pose back) {
        double[] along = distances(back.then(Pose.at(-BEFORE, 0)), longSpan, gap + grains.size + 2 * BEFORE);
        if (Arrays.stream(along).allMatch(Double::isFinite)) {
            Trend wall = Trend.of(along);
            if (wall.scatter <= STRAIGHT * grains.size
                    && wall.skew > Math.max(MOST_LONG_SKEW * grains.size, SQUARE_ENOUGH * longSpan)) {
                return Optional.of(offSquare(wall.skew, longSpan));
            }
        }
        double[] behind = distances(back, span, furthest);
        int backed = (int) Arrays.stream(behind).filter(Double::isFinite).count();
        if (backed < fewestBacked) {
            return Optional.of(whatIsBehind(back, backed));
        }
        double skew = Trend.of(behind).skew;
        return skew <= MOST_SKEW * grains.size ? Optional.empty() : Optional.of(offSquare(skew, span));
    }

    private static String offSquare(double skew, double length) {
        return "it is about " + Math.round(Math.toDegrees(Math.atan2(skew, length)))
                + " degrees off square to the wall";
    }

    private String whatIsBehind(Pose back, int backed) {
        if (backed > 0) {
            return "a wall stands behind only " + 100 * backed / LINES + "% of the charger's width";
        }
        double nearest = Arrays.stream(distances(back, span, gap + SIGHT)).min().orElseThrow();
        if (Double.isFinite(nearest)) {
            return "the wall is " + Decimals.of(nearest, 2) + " m behind the charger, and may be " + Decimals.of(gap, 2)
                    + " m at most";
        }
        Pose behind = back.then(Pose.at(gap, 0));
        return "no wall stands behind the charger"
                + switch (grains.ground(behind.x(), behind.y())) {
                    case UNKNOWN -> ", only unknown space or the map's edge";
                    case KEEPOUT -> ", only a keepout";
                    default -> "";
                };
    }

    private double[] distances(Pose back, double across, double sight) {
        double dx = Math.cos(back.yaw());
        double dy = Math.sin(back.yaw());
        double[] distances = new double[LINES];
        for (int line = 0; line < LINES; line++) {
            Pose from = back.then(Pose.at(0, across * line / (LINES - 1) - across / 2));
            double distance = stride / 2;
            while (distance <= sight
                    && grains.ground(from.x() + distance * dx, from.y() + distance * dy) != Ground.OBSTACLE) {
                distance += stride;
            }
            distances[line] = distance <= sight ? distance : Double.POSITIVE_INFINITY;
        }
        return distances;
    }
}
