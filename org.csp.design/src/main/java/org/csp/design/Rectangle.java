package org.csp.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.csp.solver.Cell;
import org.csp.solver.Grid;

/**
 * A rectangle of cells.
 *
 * @param x its left column
 * @param y its bottom row
 * @param width in cells
 * @param height in cells
 */
record Rectangle(int x, int y, int width, int height) {
    /** A set of cells. */
    @FunctionalInterface
    interface Cells {
        boolean contains(int x, int y);
    }

    static Rectangle of(Cell cell) {
        return new Rectangle(cell.x(), cell.y(), 1, 1);
    }

    /** Covers each cell of a set on a grid once: every row's runs, each merged with equal runs above it. */
    static List<Rectangle> covering(Grid grid, Cells cells) {
        List<Rectangle> all = new ArrayList<>();
        int[] below = new int[grid.width()];
        Arrays.fill(below, -1);
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                int left = x;
                while (x < grid.width() && cells.contains(x, y)) {
                    x++;
                }
                Rectangle under = below[left] < 0 ? null : all.get(below[left]);
                if (under != null && under.width == x - left && under.y + under.height == y) {
                    all.set(below[left], new Rectangle(left, under.y, under.width, under.height + 1));
                } else if (x > left) {
                    below[left] = all.size();
                    all.add(new Rectangle(left, y, x - left, 1));
                }
            }
        }
        return all;
    }

    int cells() {
        return width * height;
    }
}
