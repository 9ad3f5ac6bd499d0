package org.csp.solver.internal.auto;

import java.util.Arrays;
import java.util.Optional;
import org.csp.solver.internal.cover.BitMatrix;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Move;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.util.Parallel;

/**
 * Builds rows of the cover matrix by one backward search for the 64 sites of each tile, in which every state carries one
 * bit per site. It is far quicker per row than a search from each state. Not for use by two threads.
 */
public final class TileRows {
    /** About 200 MB of matrix, and a few seconds to build it. */
    static final long AFFORDABLE_BLOCKS = 16_000_000;

    /** A search takes 20 bytes per state. */
    static final int AFFORDABLE_STATES = 40_000_000;

    private final Lattice lattice;
    private final Tiling tiling;
    private final int limit;
    private final long[] reached;
    private final long[] arriving;
    private final int[] rowOfState;
    private final IntList touched = new IntList();
    private final IntList frontier = new IntList();

    /** The rows that some site of a tile hits, each with the mask of those sites. */
    private record Hits(int[] rows, long[] masks) {}

    TileRows(Lattice lattice, int limit) {
        this(lattice, limit, new int[lattice.stateRange()]);
    }

    private TileRows(Lattice lattice, int limit, int[] rowOfState) {
        this.lattice = lattice;
        this.limit = limit;
        this.rowOfState = rowOfState;
        tiling = new Tiling(lattice);
        reached = new long[lattice.stateRange()];
        arriving = new long[lattice.stateRange()];
    }

    /** The whole matrix, where that is affordable. */
    public static Optional<BitMatrix> whole(Lattice lattice, int limit) {
        return lattice.stateRange() <= AFFORDABLE_STATES
                        && StateRows.estimateBlocks(lattice, limit) <= AFFORDABLE_BLOCKS
                ? Optional.of(all(lattice, limit))
                : Optional.empty();
    }

    /** The rows of all start states, on all cores. */
    static BitMatrix all(Lattice lattice, int limit) {
        int[] rowOfState = new int[lattice.stateRange()];
        number(lattice, lattice.starts().toArray(), rowOfState);
        Hits[] hits = new Hits[new Tiling(lattice).tiles()];
        Parallel.forEach(hits.length, () -> {
            TileRows worker = new TileRows(lattice, limit, rowOfState);
            return tile -> hits[tile] = worker.search(tile);
        });
        return assemble(lattice.startCount(), hits, lattice.deadline());
    }

    /** The rows of some states, over the sites of some tiles. Word i of the matrix is the i-th of those tiles. */
    BitMatrix of(int[] states, int[] tiles) {
        number(lattice, states, rowOfState);
        Hits[] hits = Arrays.stream(tiles).mapToObj(this::search).toArray(Hits[]::new);
        Arrays.stream(states).forEach(state -> rowOfState[state] = 0);
        return assemble(states.length, hits, lattice.deadline());
    }

    /** Rows go tile by tile as well, which keeps the transposed matrix compact. They count from 1 here. */
    private static void number(Lattice lattice, int[] states, int[] rowOfState) {
        Tiling tiling = new Tiling(lattice);
        long[] byTile = new long[states.length];
        Arrays.setAll(byTile, i -> (long) tiling.column(lattice.cellOf(states[i])) >> 6 << 32 | states[i]);
        Arrays.sort(byTile);
        for (int row = 0; row < byTile.length; row++) {
            rowOfState[(int) byTile[row]] = row + 1;
        }
    }

    private static BitMatrix assemble(int rows, Hits[] hits, Deadline deadline) {
        int[] firstBlock = new int[rows + 1];
        for (Hits tile : hits) {
            for (int row : tile.rows()) {
                firstBlock[row + 1]++;
            }
        }
        for (int row = 0; row < rows; row++) {
            firstBlock[row + 1] += firstBlock[row];
        }
        int[] words = new int[firstBlock[rows]];
        long[] bits = new long[words.length];
        int[] nextBlock = firstBlock.clone();
        for (int word = 0; word < hits.length; word++) {
            deadline.check();
            for (int i = 0; i < hits[word].rows().length; i++) {
                int block = nextBlock[hits[word].rows()[i]]++;
                words[block] = word;
                bits[block] = hits[word].masks()[i];
            }
        }
        return new BitMatrix(hits.length << 6, firstBlock, words, bits);
    }

    private Hits search(int tile) {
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

    private Hits collect() {
        int[] rows = new int[touched.size()];
        long[] masks = new long[touched.size()];
        int count = 0;
        while (!touched.isEmpty()) {
            int state = touched.removeLast();
            if (rowOfState[state] > 0) {
                rows[count] = rowOfState[state] - 1;
                masks[count++] = reached[state];
            }
            reached[state] = 0;
        }
        return new Hits(Arrays.copyOf(rows, count), Arrays.copyOf(masks, count));
    }
}
