package org.csp.solver;

/**
 * A cell of a grid, or an offset from one. Cells sort by x, then y.
 *
 * @param x columns to the right
 * @param y rows upward
 */
public record Cell(int x, int y) implements Comparable<Cell> {
    /** The bottom left cell, and the offset that goes nowhere. */
    public static final Cell ORIGIN = new Cell(0, 0);

    /** This cell moved by an offset. */
    public Cell plus(Cell offset) {
        return new Cell(x + offset.x, y + offset.y);
    }

    @Override
    public int compareTo(Cell other) {
        return x != other.x ? Integer.compare(x, other.x) : Integer.compare(y, other.y);
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
