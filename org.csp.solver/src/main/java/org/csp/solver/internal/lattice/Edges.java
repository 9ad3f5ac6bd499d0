package org.csp.solver.internal.lattice;

import java.util.Arrays;

/**
 * The legal moves of every state, forward or backward, laid out for searches that visit millions of them. A state has one
 * bit for each move of its configuration, in groups of 32. An edge's number is that of its group's first, plus its bit.
 */
public final class Edges {
    private final int configurations;
    private final int[][] legal;
    private final int[] first;
    private final int[] shifts;
    private final long[] weights;

    Edges(Lattice lattice, Move[][] moves, boolean forward) {
        configurations = moves.length;
        first = new int[configurations + 1];
        for (int configuration = 0; configuration < configurations; configuration++) {
            first[configuration + 1] = first[configuration] + moves[configuration].length;
        }
        shifts = new int[first[configurations]];
        weights = new long[shifts.length];
        for (int configuration = 0; configuration < configurations; configuration++) {
            int edge = first[configuration];
            for (Move move : moves[configuration]) {
                shifts[edge] = forward ? move.after(0) : move.before(0);
                weights[edge++] = lattice.gauge().weights(lattice.memberOf(configuration))[move.primitive()];
            }
        }

        int most = Arrays.stream(moves).mapToInt(own -> own.length).max().orElse(0);
        legal = new int[(most + 31) >> 5][lattice.stateRange()];
        for (int cell = 0; cell < lattice.cellRange(); cell += 64) {
            lattice.deadline().checkAt(cell);
            for (int configuration = 0; configuration < configurations; configuration++) {
                mark(moves[configuration], cell, configuration, forward);
            }
        }
    }

    public int groups() {
        return legal.length;
    }

    /** A bit for each edge of a group that a state has. */
    public int legal(int state, int group) {
        return legal[group][state];
    }

    /** The number of the edge with the lowest bit of a state's group. */
    public int first(int state, int group) {
        return (configurations == 1 ? 0 : first[state % configurations]) + (group << 5);
    }

    /** What an edge adds to the number of a state. */
    public int shift(int edge) {
        return shifts[edge];
    }

    public long weight(int edge) {
        return weights[edge];
    }

    /** For the moves that begin on one of 64 cells in a row. */
    private void mark(Move[] moves, int firstCell, int configuration, boolean forward) {
        for (int i = 0; i < moves.length; i++) {
            int[] group = legal[i >> 5];
            int firstState = (firstCell + (forward ? 0 : moves[i].cellShift())) * configurations + configuration;
            for (long cells = moves[i].canLeaveFrom(firstCell); cells != 0; cells &= cells - 1) {
                group[firstState + Long.numberOfTrailingZeros(cells) * configurations] |= 1 << i;
            }
        }
    }
}
