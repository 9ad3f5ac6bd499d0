package org.csp.solver.internal.auto;

import java.util.Arrays;
import org.csp.solver.Grid;
import org.csp.solver.internal.lattice.Lattice;

/** Numbers cells in tiles of 8 by 8, so that a word of the cover matrix holds neighbouring sites. */
final class Tiling {
    private final Lattice lattice;
    private final int tilesAcross;
    private final int tiles;

    Tiling(Lattice lattice) {
        this.lattice = lattice;
        Grid grid = lattice.problem().grid();
        tilesAcross = (grid.width() + 7) >> 3;
        tiles = tilesAcross * ((grid.height() + 7) >> 3);
    }

    int tiles() {
        return tiles;
    }

    int columns() {
        return tiles << 6;
    }

    int column(int cell) {
        int x = lattice.x(cell);
        int y = lattice.y(cell);
        return ((y >> 3) * tilesAcross + (x >> 3)) << 6 | (y & 7) << 3 | x & 7;
    }

    /** The cell may lie off the grid, where nothing is free. */
    int cell(int column) {
        int tile = column >> 6;
        return lattice.cell(tile % tilesAcross << 3 | column & 7, tile / tilesAcross << 3 | column >> 3 & 7);
    }

    int[] cells(int[] columns) {
        return Arrays.stream(columns).map(this::cell).toArray();
    }
}
