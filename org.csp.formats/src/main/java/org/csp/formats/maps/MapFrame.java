package org.csp.formats.maps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Tree;
import org.csp.solver.Cell;

/**
 * Where a grid lies in the world. Grid coordinates count cells from the outer corner of cell (0, 0).
 *
 * @param cell the side of a cell, in metres
 * @param origin the pose of that corner in the map frame
 */
public record MapFrame(BigDecimal cell, Pose origin) {
    public static final BigDecimal SMALLEST_CELL = new BigDecimal("0.0001");
    public static final BigDecimal LARGEST_CELL = new BigDecimal("1000");

    /** The largest coordinate in metres; enough for maps in UTM coordinates. */
    public static final BigDecimal FURTHEST = new BigDecimal("100000000");

    /** In cells. It keeps a position that is written on a cell's edge from falling short of it. */
    static final double ROUNDING = 1e-6;

    /** A size as its author meant it: programs save 0.05 as 0.05000000074505806. */
    public static BigDecimal readSize(Tree value) throws FileException {
        return value.number(SMALLEST_CELL, LARGEST_CELL)
                .round(new MathContext(7))
                .stripTrailingZeros();
    }

    public static boolean sameSize(BigDecimal first, BigDecimal second) {
        return Math.abs(first.doubleValue() / second.doubleValue() - 1) < 1e-5;
    }

    public Pose toMap(Pose onGrid) {
        return origin.then(onGrid.scaled(cell.doubleValue()));
    }

    public Pose toGrid(Pose onMap) {
        return onMap.relativeTo(origin).scaled(1 / cell.doubleValue());
    }

    /** The centre of a cell, with a heading that is relative to the grid. */
    public Pose centre(Cell of, double yaw) {
        return toMap(new Pose(of.x() + 0.5, of.y() + 0.5, yaw));
    }

    /** The cell that holds a position; it may be off the grid. */
    public Cell cellAt(Pose onMap) {
        Pose onGrid = toGrid(onMap);
        return new Cell((int) Math.floor(onGrid.x() + ROUNDING), (int) Math.floor(onGrid.y() + ROUNDING));
    }

    /** How many cells fit into a length. */
    public int wholeCells(BigDecimal metres) {
        return metres.divide(cell, 0, RoundingMode.FLOOR)
                .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                .intValue();
    }
}
