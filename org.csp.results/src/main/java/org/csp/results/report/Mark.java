package org.csp.results.report;

import java.util.List;
import org.csp.formats.maps.Pose;

/** One stroke of a picture, in pixels that run right and down. SVG files and Eclipse's views draw the same marks. */
public sealed interface Mark {
    /** Which part of a text lies at its position. */
    enum Align {
        START,
        MIDDLE,
        END
    }

    /**
     * A filled polygon.
     *
     * @param corners in order around it
     * @param colour its fill
     * @param opacity from 0 to 1
     */
    record Area(List<Pose> corners, Colour colour, double opacity) implements Mark {}

    /**
     * A line through points.
     *
     * @param points at least two
     * @param colour its stroke
     * @param width in pixels
     * @param dashed or else solid
     */
    record Line(List<Pose> points, Colour colour, double width, boolean dashed) implements Mark {}

    /**
     * A filled circle.
     *
     * @param centre its middle
     * @param radius in pixels
     * @param colour its fill
     */
    record Disc(Pose centre, double radius, Colour colour) implements Mark {}

    /**
     * One line of text.
     *
     * @param text as the user wrote it
     * @param at half way up its letters
     * @param align which part of it lies there
     * @param size the font's height
     * @param bold or else plain
     * @param colour its letters'
     */
    record Text(String text, Pose at, Align align, int size, boolean bold, Colour colour) implements Mark {
        /** A little more than most fonts take, since text cannot be measured here. */
        public static double width(String text, int size) {
            return 0.58 * size * text.length();
        }
    }
}
