package org.csp.formats.maps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.csp.solver.Cell;
import org.csp.solver.Grid;

/** Finds a grid's regions: the sets of free cells that are connected by edges. */
public final class Regions {
    private final Grid grid;
    private final BitSet seen = new BitSet();

    /**
     * One region.
     *
     * @param first its leftmost cell in its lowest row
     * @param cells its size
     */
    public record Region(Cell first, int cells) {}

    private Regions(Grid grid) {
        this.grid = grid;
    }

    /** The largest first. */
    public static List<Region> of(Grid grid) {
        Regions search = new Regions(grid);
        List<Region> regions = new ArrayList<>();
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                if (search.isNew(x, y)) {
                    regions.add(new Region(new Cell(x, y), search.fill(new Cell(x, y))));
                }
            }
        }
        regions.sort(Comparator.comparingInt(Region::cells).reversed());
        return regions;
    }

    /** The cells of the region that holds a free cell, each at y times the width plus x. */
    public static BitSet around(Grid grid, Cell cell) {
        Regions search = new Regions(grid);
        search.fill(cell);
        return search.seen;
    }

    /** Marks a region a horizontal run at a time, and returns its size. */
    private int fill(Cell first) {
        int cells = 0;
        Deque<Cell> pending = new ArrayDeque<>(List.of(first));
        while (!pending.isEmpty()) {
            Cell seed = pending.pop();
            int y = seed.y();
            if (isNew(seed.x(), y)) {
                int left = seed.x();
                int right = seed.x();
                while (grid.isFree(left - 1, y)) {
                    left--;
                }
                while (grid.isFree(right + 1, y)) {
                    right++;
                }
                seen.set(y * grid.width() + left, y * grid.width() + right + 1);
                cells += right - left + 1;
                addRuns(left, right, y - 1, pending);
                addRuns(left, right, y + 1, pending);
            }
        }
        return cells;
    }

    private void addRuns(int left, int right, int y, Deque<Cell> pending) {
        for (int x = left; x <= right; x++) {
            if (isNew(x, y) && (x == left || !grid.isFree(x - 1, y))) {
                pending.push(new Cell(x, y));
            }
        }
    }

    private boolean isNew(int x, int y) {
        return grid.isFree(x, y) && !seen.get(y * grid.width() + x);
    }
}
