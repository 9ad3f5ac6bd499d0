package org.csp.results.report;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import org.csp.docks.DockSpec;
import org.csp.formats.maps.Pose;

/**
 * What an installer hooks a tape on to find a charger's place: the first corner or end along its wall.
 *
 * @param metres along the wall, from the charger's middle
 * @param corner whether something stands out from the wall there, or else the wall ends or steps back
 */
record Landmark(double metres, boolean corner) {
    /** In metres, as the next three: how far the wall is followed. */
    private static final double SIGHT = 50;

    /** A shorter gap in a wall is a flaw of the scan. */
    private static final double PINHOLE = 0.2;

    /** A wall that the scan has lost for longer is given up. */
    private static final double UNSEEN = 1;

    /** Over about this length, the tape settles on a wall that is not quite straight. */
    private static final double SETTLING = 0.5;

    /**
     * {@code back} is the middle of the charger's back in grid coordinates, heading for the wall. {@code side} is 1 for
     * the left and -1 for the right.
     */
    static Optional<Landmark> along(Backdrop backdrop, double metresPerCell, Pose back, int side) {
        return new Tape(backdrop, metresPerCell, back, side).follow();
    }

    String words() {
        return corner ? "a corner" : "the wall's end";
    }

    /** Lengths are in metres: along the wall, and into it. */
    private static final class Tape {
        private final Backdrop backdrop;
        private final Pose back;
        private final Pose ahead;
        private final int side;
        private final double step;
        private final double roughness;
        private double face;

        Tape(Backdrop backdrop, double metresPerCell, Pose back, int side) {
            this.backdrop = backdrop;
            this.back = back;
            this.side = side;
            ahead = Pose.at(Math.cos(back.yaw()), Math.sin(back.yaw())).scaled(1 / metresPerCell);
            double pixel = Math.min(0.1, backdrop.side() * metresPerCell);
            step = Math.max(0.01, pixel / 4);
            roughness = DockSpec.wallGap(pixel);
        }

        Optional<Landmark> follow() {
            face = wall(0).orElse(0);
            double seen = 0;
            for (double along = step; along < SIGHT && along - seen < UNSEEN; along += step) {
                if (standsOut(along)) {
                    return Optional.of(new Landmark(edge(along - step, this::standsOut), true));
                }
                OptionalDouble wall = wall(along);
                if (wall.isPresent()) {
                    seen = along;
                    face += (wall.getAsDouble() - face) * step / SETTLING;
                } else if (along - seen > PINHOLE && at(along, face + roughness) != Paint.UNKNOWN) {
                    return seen == 0
                            ? Optional.empty()
                            : Optional.of(
                                    new Landmark(edge(seen, past -> wall(past).isEmpty()), false));
                }
            }
            return Optional.empty();
        }

        /** A speck in front of the wall does not. */
        private boolean standsOut(double along) {
            if (at(along, face - roughness) != Paint.OBSTACLE) {
                return false;
            }
            for (int beside = -4; beside <= 8; beside++) {
                if (at(along + beside * step, face - roughness / 2) == Paint.OBSTACLE) {
                    return true;
                }
            }
            return false;
        }

        private OptionalDouble wall(double along) {
            for (double into = face - roughness + step; into < face + roughness + step; into += step) {
                if (at(along, into) == Paint.OBSTACLE) {
                    return OptionalDouble.of(into);
                }
            }
            return OptionalDouble.empty();
        }

        /** Where within the next step a test begins to hold, to the millimetre. */
        private double edge(double from, DoublePredicate test) {
            double along = from;
            while (along < from + step && !test.test(along)) {
                along += 0.001;
            }
            return along;
        }

        private Paint at(double along, double into) {
            return backdrop.at(Pose.at(
                    back.x() + into * ahead.x() - side * along * ahead.y(),
                    back.y() + into * ahead.y() + side * along * ahead.x()));
        }
    }
}
