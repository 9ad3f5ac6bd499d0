package org.csp.solver.internal.lattice;

import java.util.Arrays;

/**
 * The legal moves of every state, forward or backward, laid out for searches that visit millions of them. A state has one
 * bit for each move of its configuration, in groups of 31. An edge's number is that of its group's first, plus its bit.
 * Callers must not change the arrays.
 */
public final class Edges {
    /** The bits of a group that stand for edges. The sign is set where any two moves in a row are legal. */
    public static final int ALL = Integer.MAX_VALUE;

    private static final int GROUP = Integer.bitCount(ALL);

    private final int configurations;
    private final int[][] legal;
    private final int[] first;
    private final int[] shifts;
    private final long[] weights;
    private final int[] sequels;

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
        legal = new int[(most + GROUP - 1) / GROUP][lattice.stateRange()];
        for (int cell = 0; cell < lattice.cellRange(); cell += 64) {
            lattice.deadline().checkAt(cell);
            for (int configuration = 0; configuration < configurations; configuration++) {
                mark(moves[configuration], cell, configuration, forward);
            }
        }

        boolean ordered = legal.length == 1 && Arrays.stream(weights).allMatch(weight -> weight > 0);
        sequels = ordered ? CanonicalOrder.sequels(first, shifts, weights) : new int[0];
        if (ordered) {
            markOpenFloor(lattice);
        }
    }

    public int groups() {
        return legal.length;
    }

    /** By state, a bit for each edge of a group that it has. */
    public int[] legal(int group) {
        return legal[group];
    }

    /** The number of the edge with the lowest bit of a state's group. */
    public int first(int state, int group) {
        return (configurations == 1 ? 0 : first[state % configurations]) + group * GROUP;
    }

    /** By edge, what it adds to the number of a state. */
    public int[] shifts() {
        return shifts;
    }

    public long[] weights() {
        return weights;
    }

    /** By edge, a bit for each that a shortest path may need next, if the edge begins on open floor. */
    public int[] sequels() {
        return sequels;
    }

    private void markOpenFloor(Lattice lattice) {
        int[] bits = legal[0];
        boolean[] unhindered = new boolean[bits.length];
        for (int pass = 0; pass < 2; pass++) {
            for (int state = 0; state < bits.length; ) {
                lattice.deadline().checkAt(state / configurations);
                for (int configuration = 0; configuration < configurations; configuration++, state++) {
                    if (pass == 0) {
                        unhindered[state] =
                                Integer.bitCount(bits[state]) == first[configuration + 1] - first[configuration];
                    } else if (unhindered[state] && leadsOnlyTo(unhindered, state, configuration)) {
                        bits[state] |= ~ALL;
                    }
                }
            }
        }
    }

    private boolean leadsOnlyTo(boolean[] states, int state, int configuration) {
        boolean only = true;
        for (int edge = first[configuration]; edge < first[configuration + 1]; edge++) {
            only &= states[state + shifts[edge]];
        }
        return only;
    }

    /** For the moves that begin on one of 64 cells in a row. */
    private void mark(Move[] moves, int firstCell, int configuration, boolean forward) {
        for (int i = 0; i < moves.length; i++) {
            int[] group = legal[i / GROUP];
            int bit = 1 << i % GROUP;
            int firstState = (firstCell + (forward ? 0 : moves[i].cellShift())) * configurations + configuration;
            for (long cells = moves[i].canLeaveFrom(firstCell); cells != 0; cells &= cells - 1) {
                group[firstState + Long.numberOfTrailingZeros(cells) * configurations] |= bit;
            }
        }
    }
}
