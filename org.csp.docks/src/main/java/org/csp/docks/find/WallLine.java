package org.csp.docks.find;

import java.util.Arrays;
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

    private static final int MISSING = Integer.MIN_VALUE;

    private final Pixels pixels;
    private final int core;
    private final int reach;
    private final boolean slants;
    private final int[] depths;

    private record Line(double slope, double offset, int columns, int length) {}

    WallLine(Pixels pixels, double width) {
        this.pixels = pixels;
        core = Math.max(1, (int) Math.round(0.4 * width / pixels.size()));
        reach = Math.max(2 * core + 2, (int) (REACH / pixels.size()));
        // A drawn cell that is about as wide as the charger is a wall by itself, and no step of a slanted one.
        slants = pixels.areScanned() || width > 2 * pixels.size();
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
        Line best = grown(-core, core);
        if (best.columns < 2 * reach) {
            // A step or a corner behind the charger tilts that line, but not one that begins beside it.
            for (Line other : new Line[] {grown(-2 * core, 0), grown(0, 2 * core)}) {
                best = other.columns > best.columns && Math.abs(other.offset) <= JUMP ? other : best;
            }
        }
        if (best.columns <= core || Math.abs(best.slope) > STEEPEST) {
            return Double.NaN;
        }
        return Math.abs(best.slope) * best.length <= ONE_STEP ? 0 : best.slope;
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

    private Line grown(int from, int to) {
        Line line = fit(from, to, new Line(0, 0, 0, 0), Double.POSITIVE_INFINITY);
        for (int span = 2 * core; span < 2 * reach && line.columns > 1; span *= 2) {
            line = fit(-Math.min(span, reach), Math.min(span, reach), line, ROUGHNESS);
        }
        return line;
    }

    private Line fit(int from, int to, Line near, double within) {
        long count = 0;
        long sumX = 0;
        long sumY = 0;
        long sumXx = 0;
        long sumXy = 0;
        int first = 0;
        int last = 0;
        for (int column = from; column <= to; column++) {
            int depth = depths[reach + column];
            if (depth != MISSING && Math.abs(depth - near.offset - near.slope * column) <= within) {
                first = count++ == 0 ? column : first;
                last = column;
                sumX += column;
                sumY += depth;
                sumXx += (long) column * column;
                sumXy += (long) column * depth;
            }
        }
        if (count < 2) {
            return new Line(0, 0, 0, 0);
        }
        double slope = (double) (count * sumXy - sumX * sumY) / (count * sumXx - sumX * sumX);
        return new Line(slope, (sumY - slope * sumX) / count, (int) count, last - first + 1);
    }
}
