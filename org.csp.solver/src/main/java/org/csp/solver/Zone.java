package org.csp.solver;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of cells, free or not. It may reach beyond a grid. */
public final class Zone {
    /** The zone without a cell. */
    public static final Zone EMPTY = builder().build();

    /** For each y, the x of its cells. The last row is not empty. */
    private final List<BitSet> rows;

    private Zone(List<BitSet> rows) {
        this.rows = rows;
    }

    /** The rectangle between two opposite corners, both included. */
    public static Zone of(Cell corner, Cell opposite) {
        return builder().add(corner, opposite).build();
    }

    /** Starts a zone without a cell. */
    public static Builder builder() {
        return new Builder();
    }

    /** Whether it holds the cell. */
    public boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && y < rows.size() && rows.get(y).get(x);
    }

    /** Whether it holds no cell. */
    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Its cells, by y and then x. */
    public Stream<Cell> cells() {
        return IntStream.range(0, rows.size())
                .boxed()
                .flatMap(y -> rows.get(y).stream().mapToObj(x -> new Cell(x, y)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Zone zone && rows.equals(zone.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }

    @Override
    public String toString() {
        return "a zone of " + rows.stream().mapToInt(BitSet::cardinality).sum() + " cells";
    }

    /** Collects a zone's cells. */
    public static final class Builder {
        private final List<BitSet> rows = new ArrayList<>();

        private Builder() {}

        /** Adds the rectangle between two opposite corners, both included. They must lie on the largest grid. */
        public Builder add(Cell corner, Cell opposite) {
            int left = Math.min(corner.x(), opposite.x());
            int right = Math.max(corner.x(), opposite.x());
            int bottom = Math.min(corner.y(), opposite.y());
            int top = Math.max(corner.y(), opposite.y());
            Limits.require(
                    Math.min(left, bottom) >= 0 && Math.max(right, top) < Limits.MAX_SIDE,
                    "a zone's coordinates must be from 0 to " + (Limits.MAX_SIDE - 1));
            for (int y = bottom; y <= top; y++) {
                row(y).set(left, right + 1);
            }
            return this;
        }

        /** Adds another zone's cells. */
        public Builder add(Zone zone) {
            for (int y = 0; y < zone.rows.size(); y++) {
                row(y).or(zone.rows.get(y));
            }
            return this;
        }

        /** The zone so far; later calls to this builder do not change it. */
        public Zone build() {
            return new Zone(rows.stream().map(row -> (BitSet) row.clone()).toList());
        }

        private BitSet row(int y) {
            while (rows.size() <= y) {
                rows.add(new BitSet());
            }
            return rows.get(y);
        }
    }
}
