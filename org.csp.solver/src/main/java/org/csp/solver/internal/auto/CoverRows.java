package org.csp.solver.internal.auto;

import java.util.Optional;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.cover.BitMatrix;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Move;
import org.csp.solver.internal.lattice.Reach;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.util.Parallel;

/** Builds rows of the cover matrix: for a start state, the sites that it reaches within the limit. */
public final class CoverRows {
    /** About 200 MB of matrix, and a few seconds to build it. */
    private static final long AFFORDABLE_BLOCKS = 16_000_000;

    private static final int AFFORDABLE_STATES = 8_000_000;
    private static final int SAMPLES = 8;

    private final Lattice lattice;
    private final Tiling tiling;
    private final int limit;

    /** The states that reach some site of a tile, each with the mask of those sites. */
    private record Served(int[] states, long[] masks) {}

    CoverRows(Lattice lattice, Tiling tiling, int limit) {
        this.lattice = lattice;
        this.tiling = tiling;
        this.limit = limit;
    }

    /** The whole matrix, where that is affordable. */
public static Optional<BitMatrix> whole(Lattice lattice, int limit) {
CoverRows rows = new CoverRows(lattice, new Tiling(lattice), limit);
return rows.allAreAffordable() ? Optional.of(rows.all()) : Optional.empty();
}

/** Whether {@link #all} is affordable, judging by a few rows. */
    boolean allAreAffordable() {
        if (lattice.stateRange() > AFFORDABLE_STATES) {
            return false;
        }
        int[] starts = lattice.starts().toArray();
        int[] sample = IntStream.range(0, SAMPLES)
                .map(i -> starts[(int) ((2L * i + 1) * starts.length / (2 * SAMPLES))])
                .toArray();
        return (long) of(sample).blocks() * starts.length / SAMPLES <= AFFORDABLE_BLOCKS;
    }

    /** The rows of some states, each by a forward search. */
    BitMatrix of(int[] states) {
        BitMatrix[] rows = new BitMatrix[states.length];
        Parallel.forEach(states.length, () -> {
            Reach reach = new Reach(lattice, limit);
            return i -> rows[i] = BitMatrix.of(
                    tiling.columns(),
                    Arrays.stream(reach.sitesFrom(states[i]))
                            .map(tiling::column)
                            .toArray());
        });
        return BitMatrix.stack(tiling.columns(), List.of(rows));
    }

    /** The rows of all start states, by one backward search for the 64 sites of each tile. */
    BitMatrix all() {
        Served[] served = new Served[tiling.tiles()];
        Parallel.forEach(served.length, () -> {
            TileSearch search = new TileSearch();
            return tile -> served[tile] = search.from(tile);
        });
        int[] rowOfState = numberRows();
        int[] firstBlock = new int[lattice.startCount() + 1];
        for (Served tile : served) {
            for (int state : tile.states()) {
                firstBlock[rowOfState[state] + 1]++;
            }
        }
        for (int row = 0; row < lattice.startCount(); row++) {
            firstBlock[row + 1] += firstBlock[row];
        }
        int[] words = new int[firstBlock[lattice.startCount()]];
        long[] bits = new long[words.length];
        int[] nextBlock = firstBlock.clone();
        for (int tile = 0; tile < served.length; tile++) {
            lattice.deadline().check();
            for (int i = 0; i < served[tile].states().length; i++) {
                int block = nextBlock[rowOfState[served[tile].states()[i]]]++;
                words[block] = tile;
                bits[block] = served[tile].masks()[i];
            }
        }
        return new BitMatrix(tiling.columns(), firstBlock, words, bits);
    }

    /** Rows go tile by tile as well, which keeps the transposed matrix compact. */
    private int[] numberRows() {
        int[] rowOfState = new int[lattice.stateRange()];
        int rows = 0;
        for (int column = 0; column < tiling.columns(); column++) {
            int cell = tiling.cell(column);
            for (int configuration = 0; configuration < lattice.configurations(); configuration++) {
                if (lattice.isStart(lattice.state(cell, configuration))) {
                    rowOfState[lattice.state(cell, configuration)] = rows++;
                }
            }
        }
        return rowOfState;
    }

    /** A search in which each state carries one bit per site. */
    private final class TileSearch {
        private final long[] reached = new long[lattice.stateRange()];
        private final long[] arriving = new long[lattice.stateRange()];
        private final IntList touched = new IntList();
        private final IntList frontier = new IntList();

        Served from(int tile) {
            for (int bit = 0; bit < 64; bit++) {
                int cell = tiling.cell(tile << 6 | bit);
                for (int configuration = 0; configuration < lattice.configurations(); configuration++) {
                    if (lattice.isSite(cell) && lattice.canDock(configuration)) {
                        reach(lattice.state(cell, configuration), 1L << bit);
                    }
                }
            }
            for (int taken = 0; taken < limit && !frontier.isEmpty(); taken++) {
                lattice.deadline().check();
                int[] layer = frontier.toArray();
                long[] masks = takeArrivals();
                for (int i = 0; i < layer.length; i++) {
                    int cell = lattice.cellOf(layer[i]);
                    for (Move move : lattice.entering(layer[i])) {
                        if (move.canEnter(cell)) {
                            reach(move.before(layer[i]), masks[i]);
                        }
                    }
                }
            }
            takeArrivals();
            return collect();
        }

        private void reach(int state, long sites) {
            long fresh = sites & ~reached[state];
            if (fresh != 0) {
                if (reached[state] == 0) {
                    touched.add(state);
                }
                if (arriving[state] == 0) {
                    frontier.add(state);
                }
                reached[state] |= fresh;
                arriving[state] |= fresh;
            }
        }

        private long[] takeArrivals() {
            long[] masks = new long[frontier.size()];
            for (int i = 0; i < masks.length; i++) {
                masks[i] = arriving[frontier.get(i)];
                arriving[frontier.get(i)] = 0;
            }
            frontier.clear();
            return masks;
        }

        private Served collect() {
            int[] states = new int[touched.size()];
            long[] masks = new long[touched.size()];
            int count = 0;
            while (!touched.isEmpty()) {
                int state = touched.removeLast();
                if (lattice.isStart(state)) {
                    states[count] = state;
                    masks[count++] = reached[state];
                }
                reached[state] = 0;
            }
            return new Served(Arrays.copyOf(states, count), Arrays.copyOf(masks, count));
        }
    }
}
