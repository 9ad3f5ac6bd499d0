package org.csp.solver.internal.reach;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.csp.solver.Grid;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.IntList;

/** Numbers cells in tiles of 8 by 8, so that a word of the cover matrix holds neighbouring sites. */
public final class Tiling {
    private final Lattice lattice;
    private final int tilesAcross;
    private final int tiles;

    public Tiling(Lattice lattice) {
        this.lattice = lattice;
        Grid grid = lattice.problem().grid();
        tilesAcross = (grid.width() + 7) >> 3;
        tiles = tilesAcross * ((grid.height() + 7) >> 3);
    }

    public int tiles() {
        return tiles;
    }

    public int columns() {
        return tiles << 6;
    }

    public int column(int cell) {
        int x = lattice.x(cell);
        int y = lattice.y(cell);
        return ((y >> 3) * tilesAcross + (x >> 3)) << 6 | (y & 7) << 3 | x & 7;
    }

    /** The cell may lie off the grid, where nothing is free. */
    public int cell(int column) {
        int tile = column >> 6;
        return lattice.cell(tile % tilesAcross << 3 | column & 7, tile / tilesAcross << 3 | column >> 3 & 7);
    }

    public int[] cells(int[] columns) {
        return Arrays.stream(columns).map(this::cell).toArray();
    }

    /** The lattice's conflicts, by column. */
    public Conflicts conflicts() {
        Conflicts bySite = lattice.candidates().conflicts();
        Map<Integer, int[]> excluded = new ConcurrentHashMap<>();
        return new Conflicts() {
            @Override
            public int[] excludedBy(int column) {
                return excluded.computeIfAbsent(column, unseen -> columns(bySite.excludedBy(cell(column))));
            }

            @Override
            public int[] clash(int[] columns) {
                return columns(bySite.clash(cells(columns)));
            }
        };
    }

    private int[] columns(int[] cells) {
        return Arrays.stream(cells).map(this::column).sorted().toArray();
    }

    /** The tiles that touch the rectangle around some cells, once that is widened by half a tile. */
    public int[] around(int[] cells) {
        IntSummaryStatistics xs = Arrays.stream(cells).map(lattice::x).summaryStatistics();
        IntSummaryStatistics ys = Arrays.stream(cells).map(lattice::y).summaryStatistics();
        IntList near = new IntList();
        for (int row = Math.max(0, ys.getMin() - 4) >> 3;
                row <= Math.min(tiles / tilesAcross - 1, (ys.getMax() + 4) >> 3);
                row++) {
            for (int column = Math.max(0, xs.getMin() - 4) >> 3;
                    column <= Math.min(tilesAcross - 1, (xs.getMax() + 4) >> 3);
                    column++) {
                near.add(row * tilesAcross + column);
            }
        }
        return near.toArray();
    }
}
