package org.csp.docks.check;

import java.util.Arrays;
import java.util.Optional;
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

    /** In metres: how far a wall is looked for, to say where it is. */
    private static final double SIGHT = 1.5;

    private final Grains grains;
    private final double span;
    private final double gap;

    WallCheck(DockSpec spec, Pixels pixels) {
        grains = new Grains(pixels);
        span = Math.max(0, spec.width() - grains.size);
        gap = DockSpec.wallGap(pixels.size());
    }

    /** For the middle of the charger's back. */
    Optional<String> fault(Pose back) {
        double[] distances = distances(back, gap + grains.size);
        int[] backed = IntStream.range(0, LINES)
                .filter(line -> Double.isFinite(distances[line]))
                .toArray();
        if (backed.length < LEAST_BACKED * LINES) {
            return Optional.of(whatIsBehind(back, backed.length));
        }
        double middle = IntStream.of(backed).average().orElseThrow();
        double skew = (LINES - 1)
                * IntStream.of(backed)
                        .mapToDouble(line -> (line - middle) * distances[line])
                        .sum()
                / IntStream.of(backed)
                        .mapToDouble(line -> (line - middle) * (line - middle))
                        .sum();
        return Math.abs(skew) <= MOST_SKEW * grains.size
                ? Optional.empty()
                : Optional.of("it is about " + Math.round(Math.toDegrees(Math.atan2(Math.abs(skew), span)))
                        + " degrees off square to the wall");
    }

    private String whatIsBehind(Pose back, int backed) {
        if (backed > 0) {
            return "a wall stands behind only " + 100 * backed / LINES + "% of the charger's width";
        }
        double nearest = Arrays.stream(distances(back, gap + SIGHT)).min().orElseThrow();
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

    private double[] distances(Pose back, double sight) {
        double stride = grains.size / 4;
        double dx = Math.cos(back.yaw());
        double dy = Math.sin(back.yaw());
        double[] distances = new double[LINES];
        for (int line = 0; line < LINES; line++) {
            Pose from = back.then(Pose.at(0, span * line / (LINES - 1) - span / 2));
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
