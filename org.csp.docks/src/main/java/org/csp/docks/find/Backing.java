package org.csp.docks.find;

import org.csp.docks.DockSpec;
import org.csp.formats.maps.Pixels;

/** The rule that a charger stands square against a wall. It looks from the charger's back at the wall, along parallel rays. */
final class Backing {
    private static final int RAYS = 41;

    /** The rest may look through pinholes. */
    private static final int FEWEST_BACKED = 35;

    /** In grains: how much further from the wall one end of the charger may be than the other. */
    private static final double SKEW = 1.7;

    /** In metres to each side of the charger, and before its back: where a wall shows its direction better. */
    private static final double BESIDE = 0.75;

    private static final double BEFORE = 0.25;

    /** In grains, as a root mean square: a wall that keeps nearer to a line is straight. */
    private static final double STRAIGHT = 0.55;

    /** In grains, likewise along a straight wall. */
    private static final double LONG_SKEW = 2.9;

    private static final int STEPS_IN_A_GRAIN = 4;

    /** How far behind the charger the wall may be. */
    final double gap;

    /** How finely that is measured. */
    final double step;

    private final Template template;
    private final Pixels pixels;
    private final double grain;
    private final double sight;
    private final int mostUnbacked;

    Backing(Template template, Pixels pixels) {
        this.template = template;
        this.pixels = pixels;
        grain = pixels.grain();
        gap = DockSpec.wallGap(pixels.uncertainty());
        step = grain / STEPS_IN_A_GRAIN;
        sight = gap + Math.max(step, pixels.uncertainty());
        mostUnbacked = pixels.mayHavePinholes() ? RAYS - FEWEST_BACKED : 0;
    }

    /** The rays keep half a grain from the charger's ends. */
    boolean holds(Stand stand) {
        if (!holdsToTheEnds(stand)) {
            return false;
        }
        double half = Math.max(0, template.spec.width() - grain) / 2;
        Regression line = new Regression();
        int backed = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            double distance = toWall(stand, part(ray) * half, 0, sight);
            if (distance <= gap) {
                backed++;
            } else if (ray - backed >= mostUnbacked) {
                return false;
            }
            if (distance <= sight) {
                line.add(part(ray), distance);
            }
        }
        return 2 * Math.abs(line.slope()) <= SKEW * grain;
    }

    /** Whether the wall runs on straight to both sides, and at an angle to the charger's back. */
    boolean isAskew(Stand stand) {
        double half = template.spec.width() / 2 + BESIDE;
        Regression line = new Regression();
        for (int ray = 0; ray < RAYS; ray++) {
            double distance = toWall(stand, part(ray) * half, -BEFORE, gap + 2 * BEFORE + 2 * grain);
            if (Double.isInfinite(distance)) {
                return false;
            }
            line.add(part(ray), distance);
        }
        return line.scatter() <= STRAIGHT * grain && 2 * Math.abs(line.slope()) > LONG_SKEW * grain;
    }

    /** The charger overhangs no wall's end. */
    boolean holdsToTheEnds(Stand stand) {
        double end = template.spec.width() / 2 - template.touch;
        return toWall(stand, end, 0, gap) <= gap && toWall(stand, -end, 0, gap) <= gap;
    }

    /** From a start behind the charger's back; infinite if no wall is within reach of that. */
    private double toWall(Stand stand, double left, double start, double reach) {
        for (double distance = step / 2; distance <= reach; distance += step) {
            double ahead = template.back + start + distance;
            int x = (int) Math.floor(stand.x(ahead, left) / pixels.size());
            if (pixels.isWall(x, (int) Math.floor(stand.y(ahead, left) / pixels.size()))) {
                return distance;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** From -1 to 1. */
    private static double part(int ray) {
        return 2.0 * ray / (RAYS - 1) - 1;
    }
}
