package org.csp.docks.find;

import java.util.Arrays;
import org.csp.docks.DockSpec;
import org.csp.formats.maps.Pixels;

/**
 * Finds the direction of a wall at the edge of a free pixel. It follows the wall's face to both sides, a column of pixels at
 * a time, and fits a line by least squares, first behind the charger and then as far as the face keeps to that line. One
 * thread uses one.
 */
final class WallLine {
    /** In metres to each side. A longer line is truer, but real walls bend. */
    private static final double REACH = 1.5;

    /** In pixels: how far the face moves from one column to the next. */
    private static final int JUMP = 2;

    private static final int MOST_MISSES = 4;

    /** In pixels: how far from the line a column still belongs to it. */
    private static final double ROUGHNESS = 1.2;

    /** In pixels: a level face with one step in it seems to rise by up to this. */
    private static final double ONE_STEP = 1.6;

    /** A steeper face is found from the pixels' other edges. */
    private static final double STEEPEST = 1.2;

    /** In pixels: how far a bump that the line passes behind may stand out. */
    private static final double BUMP = 3.5;

    /** How many times as many columns a line that begins beside the charger must hold, to be preferred. */
    private static final double CLEARLY_MORE = 1.15;

    /** Most walls are level, so one that seems nearly as much so as slanted is. */
    private static final double NEARLY = 0.8;

    private static final int PARALLELS = 17;
    private static final int MISSING = Integer.MIN_VALUE;

    private final Pixels pixels;
    private final int core;
    private final int reach;
    private final boolean slants;
    private final int[] depths;

    WallLine(Pixels pixels, double width) {
        this.pixels = pixels;
        core = Math.max(1, (int) Math.round(0.4 * width / pixels.size()));
        reach = Math.max(2 * core + 2, (int) (REACH / pixels.size()));
        // A drawn cell that is about as wide as the charger is a wall by itself, and no step of a slanted one.
        // So is one that leaves notches in a diagonal which are too deep to back a charger.
        slants =
                pixels.areScanned() || width > 2 * pixels.size() && pixels.size() <= Math.sqrt(2) * DockSpec.wallGap(0);
        depths = new int[2 * reach + 1];
    }

    /** How far the face recedes in a direction for each pixel to the left; NaN if it has no line there. */
    double slope(int x, int y, int dx, int dy) {
        if (!slants) {
            return 0;
        }
        Arrays.fill(depths, MISSING);
        depths[reach] = 0;
        follow(x, y, dx, dy, 1);
        follow(x, y, dx, dy, -1);
        Regression local = fit(-core, core);
        Regression best = grown(local, 2 * core);
        double toBeat = CLEARLY_MORE * best.count();
        // A step or a bump behind the charger tilts that line, but not one that begins beside it.
        for (int side = -1; side <= 1 && toBeat < depths.length; side += 2) {
            for (int from = 0; from <= 2 * core; from += 2 * core) {
                Regression other = grown(fit(side * from, side * 2 * (from + core)), 2 * (from + core));
                if (other.count() > toBeat && Math.abs(other.offset()) <= BUMP) {
                    best = other;
                    toBeat = other.count();
                }
            }
        }
        // On a round wall no line is long, and the one behind the charger is its tangent.
        if (best.count() < 5 * core && 2 * core * Math.abs(best.slope() - local.slope()) > ROUGHNESS) {
            best = local;
        }
        if (best.count() <= core || Math.abs(best.slope()) > STEEPEST) {
            return Double.NaN;
        }
        boolean level = Math.abs(best.slope()) * (best.last() - best.first() + 1) <= ONE_STEP
                || sharpness(best, 0, 0) >= NEARLY * sharpness(best, best.slope(), best.offset());
        return level ? 0 : best.slope();
    }

    /**
     * How well the columns along a line gather on the parallels of another: the pairs of them on one parallel, as in finding
     * the skew of a printed page. It tells a level wall with a step in it from a slanted one.
     */
    private int sharpness(Regression along, double slope, double offset) {
        int[] counts = new int[PARALLELS];
        int pairs = 0;
        for (int column = (int) along.first(); column <= along.last(); column++) {
            long parallel = Math.round(depths[reach + column] - offset - slope * column) + PARALLELS / 2;
            if (parallel >= 0 && parallel < PARALLELS) {
                pairs += counts[(int) parallel]++;
            }
        }
        return pairs;
    }

    private void follow(int x, int y, int dx, int dy, int side) {
        int depth = 0;
        int misses = 0;
        for (int column = side; Math.abs(column) <= reach && misses <= MOST_MISSES; column += side) {
            misses++;
            for (int turn = 0, turns = 2 * (JUMP + misses - 1); turn <= turns; turn++) {
                int tried = depth + (turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2);
                int atX = x + tried * dx - column * dy;
                int atY = y + tried * dy + column * dx;
                if (pixels.isFree(atX, atY) && !pixels.isFree(atX + dx, atY + dy)) {
                    depth = tried;
                    depths[reach + column] = depth;
                    misses = 0;
                    break;
                }
            }
        }
    }

    private Regression grown(Regression first, int firstSpan) {
        Regression line = first;
        for (int span = firstSpan; span < 4 * reach && line.count() > 1; span *= 2) {
            line = near(line, Math.min(span, reach));
        }
        return line;
    }

    /** Of the columns between two, in either order. */
    private Regression fit(int one, int other) {
        Regression line = new Regression();
        for (int column = Math.max(-reach, Math.min(one, other));
                column <= Math.min(reach, Math.max(one, other));
                column++) {
            if (depths[reach + column] != MISSING) {
                line.add(column, depths[reach + column]);
            }
        }
        return line;
    }

    /** Of the columns within a span that keep to a line. */
    private Regression near(Regression known, int span) {
        double slope = known.slope();
        double offset = known.offset();
        Regression line = new Regression();
        for (int column = -span; column <= span; column++) {
            if (Math.abs(depths[reach + column] - offset - slope * column) <= ROUGHNESS) {
                line.add(column, depths[reach + column]);
            }
        }
        return line;
    }
}
