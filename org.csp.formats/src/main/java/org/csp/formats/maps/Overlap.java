package org.csp.formats.maps;

import java.util.List;
import org.csp.solver.Cell;

/** Finds the cells that a convex shape overlaps, a row at a time. */
public final class Overlap {
    /** Takes the cells of one row, both ends included. */
    @FunctionalInterface
    public interface Rows {
        void accept(int y, int left, int right);
    }

    private Overlap() {}

    /**
     * The corners are in grid coordinates; two make a line. Each cell counts as larger by the margin, so a positive one
     * includes the cells that are only touched, and a negative one leaves them out. Only cells from {@code least} to
     * {@code most} are given.
     */
    public static void of(List<Pose> corners, double margin, Cell least, Cell most, Rows rows) {
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (Pose corner : corners) {
            bottom = Math.min(bottom, corner.y());
            top = Math.max(top, corner.y());
        }
        int lastRow = Math.min(most.y(), (int) Math.floor(top + margin));
        for (int y = Math.max(least.y(), (int) Math.floor(bottom - margin)); y <= lastRow; y++) {
            double left = Double.POSITIVE_INFINITY;
            double right = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < corners.size(); i++) {
                Pose from = corners.get(i);
                Pose to = corners.get((i + 1) % corners.size());
                double low = Math.max(y - margin, Math.min(from.y(), to.y()));
                double high = Math.min(y + 1 + margin, Math.max(from.y(), to.y()));
                if (low <= high) {
                    // A level edge gives its first end here; the next edge gives the other.
                    double slope = from.y() == to.y() ? 0 : (to.x() - from.x()) / (to.y() - from.y());
                    double first = from.x() + slope * (low - from.y());
                    double second = from.x() + slope * (high - from.y());
                    left = Math.min(left, Math.min(first, second));
                    right = Math.max(right, Math.max(first, second));
                }
            }
            int firstColumn = Math.max(least.x(), (int) Math.floor(left - margin));
            int lastColumn = Math.min(most.x(), (int) Math.floor(right + margin));
            if (firstColumn <= lastColumn) {
                rows.accept(y, firstColumn, lastColumn);
            }
        }
    }

    /** The corners of a rectangle along the axes. */
    public static List<Pose> rectangle(double left, double bottom, double right, double top) {
        return List.of(Pose.at(left, bottom), Pose.at(right, bottom), Pose.at(right, top), Pose.at(left, top));
    }
}
