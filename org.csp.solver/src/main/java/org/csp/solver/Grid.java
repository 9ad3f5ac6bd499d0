package org.csp.solver;

import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rectangle of free and blocked cells, with (0, 0) at the bottom left. */
public final class Grid {
    private final int width;
    private final int height;
    private final BitSet blocked;

    private Grid(int width, int height, BitSet blocked) {
        this.width = width;
        this.height = height;
        this.blocked = blocked;
    }

    /** Starts a grid whose cells are all free. Each side is from 1 to {@link Limits#MAX_SIDE}. */
    public static Builder builder(int width, int height) {
        Limits.require(
                Math.min(width, height) >= 1 && Math.max(width, height) <= Limits.MAX_SIDE,
                "a grid is " + width + " by " + height + "; each side must be from 1 to " + Limits.MAX_SIDE);
        return new Builder(new Grid(width, height, new BitSet()));
    }

    /** Starts a grid from a copy of this one. */
    public Builder toBuilder() {
        return new Builder(copy());
    }

    /** The number of columns. */
    public int width() {
        return width;
    }

    /** The number of rows. */
    public int height() {
        return height;
    }

    /** Whether the cell lies on the grid. */
    public boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    /** Whether the cell lies on the grid and is free. */
    public boolean isFree(int x, int y) {
        return contains(x, y) && !blocked.get(y * width + x);
    }

    /** Whether the cell lies on the grid and is blocked. */
    public boolean isBlocked(int x, int y) {
        return contains(x, y) && blocked.get(y * width + x);
    }

    /** The number of free cells. */
    public int freeCells() {
        return width * height - blocked.cardinality();
    }

    /** Blocks each cell where a disc, centred there, would overlap a blocked cell or a closed border. Touching is no overlap. */
    Grid withClearance(double radius, Rules.Border border) {
        // A radius that is a whole number of half cells must not come out a little larger through rounding.
        double reach = radius - 1e-9;
        if (reach <= 0.5) {
            return this;
        }
        Builder grown = toBuilder();
        for (int first = blocked.nextSetBit(0); first >= 0; ) {
            int y = first / width;
            int end = Math.min(blocked.nextClearBit(first), (y + 1) * width);
            for (int row = Math.max(0, y - (int) (reach + 0.5)); row < height && row - y - 0.5 < reach; row++) {
                double gap = Math.max(0, Math.abs(row - y) - 0.5);
                int sideways = (int) (Math.sqrt(reach * reach - gap * gap) + 0.5);
                grown.block(
                        new Cell(Math.max(0, first % width - sideways), row),
                        new Cell(Math.min(width - 1, (end - 1) % width + sideways), row));
            }
            first = blocked.nextSetBit(end);
        }
        if (border == Rules.Border.CLOSED) {
            grown.blockRim((int) (reach + 0.5));
        }
        return grown.draft;
    }

    private Grid copy() {
        return new Grid(width, height, (BitSet) blocked.clone());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid
                && width == grid.width
                && height == grid.height
                && blocked.equals(grid.blocked);
    }

    @Override
    public int hashCode() {
        return Objects.hash(width, height, blocked);
    }

    @Override
    public String toString() {
        return width + " by " + height + " cells, " + freeCells() + " free";
    }

    /** Collects a grid's obstacles. */
    public static final class Builder {
        private final Grid draft;

        private Builder(Grid draft) {
            this.draft = draft;
        }

        /** Blocks one cell, which must lie on the grid. */
        public Builder block(int x, int y) {
            requireOnGrid(x, y);
            draft.blocked.set(y * draft.width + x);
            return this;
        }

        /** Blocks the rectangle between two opposite corners, both included. */
        public Builder block(Cell corner, Cell opposite) {
            requireOnGrid(corner.x(), corner.y());
            requireOnGrid(opposite.x(), opposite.y());
            int left = Math.min(corner.x(), opposite.x());
            int right = Math.max(corner.x(), opposite.x());
            for (int y = Math.min(corner.y(), opposite.y()); y <= Math.max(corner.y(), opposite.y()); y++) {
                draft.blocked.set(y * draft.width + left, y * draft.width + right + 1);
            }
            return this;
        }

        /** The grid so far; later calls to this builder do not change it. */
        public Grid build() {
            return draft.copy();
        }

        private void blockRim(int cells) {
            int right = draft.width - 1;
            int top = draft.height - 1;
            block(Cell.ORIGIN, new Cell(right, Math.min(top, cells - 1)));
            block(Cell.ORIGIN, new Cell(Math.min(right, cells - 1), top));
            block(new Cell(right, top), new Cell(0, Math.max(0, top - cells + 1)));
            block(new Cell(right, top), new Cell(Math.max(0, right - cells + 1), 0));
        }

        private void requireOnGrid(int x, int y) {
            if (!draft.contains(x, y)) {
                throw new IllegalArgumentException(
                        new Cell(x, y) + " is off a grid of " + draft.width + " by " + draft.height);
            }
        }
    }
}
