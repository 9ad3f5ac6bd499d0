package org.csp.formats.maps;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.csp.solver.Cell;
import org.csp.solver.Grid;

/** Works on sets of a site's cells, each held at y times the width plus x. */
public final class Patches {
    private final Site site;
    private final int width;
    private final int height;

    public Patches(Site site) {

        this.site = site;
        width = site.grid().width();
        height = site.grid().height();
    }

    public BitSet where(IntPredicate test) {
        long[] words = new long[(width * height + 63) / 64];
        for (int cell = 0; cell < width * height; cell++) {
            words[cell >> 6] |= test.test(cell) ? 1L << cell : 0;
        }
        return BitSet.valueOf(words);
    }

    public Cell cell(int index) {
        return new Cell(index % width, index / width);
    }

    /** The set's edge-connected regions, the largest first. */
    public List<Regions.Region> regions(BitSet cells) {
        return Regions.of(grid(cells));
    }

    /** The region that holds one of the cells. */
    public BitSet region(BitSet cells, Cell member) {
        return Regions.around(grid(cells), member);
    }

    /** With the floor that lies up to some steps away, diagonal ones included, and is not taken. */
    public BitSet widened(BitSet cells, int steps, BitSet taken) {
        BitSet all = (BitSet) cells.clone();
        BitSet front = cells;
        for (int step = 0; step < steps && !front.isEmpty(); step++) {
            front = around(front);
            front.andNot(taken);
            front.andNot(all);
            for (int cell = front.nextSetBit(0); cell >= 0; cell = front.nextSetBit(cell + 1)) {
                front.set(cell, cell < width * height && site.isFloor(cell));
            }
            all.or(front);
        }
        return all;
    }

    /** With their eight neighbours, a horizontal run at a time. It may reach past the last row. */
    private BitSet around(BitSet cells) {
        BitSet found = new BitSet(width * height);
        for (int first = cells.nextSetBit(0); first >= 0; ) {
            int row = first - first % width;
            int end = Math.min(cells.nextClearBit(first), row + width);
            for (int shift = row == 0 ? 0 : -width; shift <= width; shift += width) {
                found.set(Math.max(row, first - 1) + shift, Math.min(row + width, end + 1) + shift);
            }
            first = cells.nextSetBit(end);
        }
        return found;
    }

    private Grid grid(BitSet free) {
        Grid.Builder grid = Grid.builder(width, height);
        for (int cell = free.nextClearBit(0); cell < width * height; cell = free.nextClearBit(cell + 1)) {
            grid.block(cell % width, cell / width);
        }
        return grid.build();
    }
}
