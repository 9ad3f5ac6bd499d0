package org.csp.solver.internal.center;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.csp.solver.Grid;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Distances;

/**
 * The start states that are worse off than all around them. They make the best witnesses: one for each corner and each gap
 * that some stations serve badly.
 */
public final class Peaks {
    /** Peaks are told apart by squares, so many to a station's share of the floor. */
    private static final int SQUARES_PER_STATION = 36;

    private final int across;
    private final int[] states;
    private final long[] heights;

    public Peaks(Lattice lattice, Distances distances, int stations) {
        Grid grid = lattice.problem().grid();
        int side = Math.max(1, (int) Math.sqrt(lattice.freeCount() / (SQUARES_PER_STATION * (stations + 1.0))));
        // A rim of empty squares gives every other its eight neighbours.
        across = grid.width() / side + 3;
        states = new int[across * (grid.height() / side + 3)];
        heights = new long[states.length];
        Arrays.fill(heights, -1);
        for (int y = 0; y < grid.height(); y++) {
            lattice.deadline().checkAt(y << 6);
            for (int x = 0; x < grid.width(); x += side) {
                int square = (y / side + 1) * across + x / side + 1;
                int end = lattice.state(lattice.cell(Math.min(x + side, grid.width()), y), 0);
                for (int state = lattice.state(lattice.cell(x, y), 0); state < end; state++) {
                    if (distances.of(state) > heights[square] && lattice.isStart(state)) {
                        heights[square] = distances.of(state);
                        states[square] = state;
                    }
                }
            }
        }
    }

    /** What the worst start state needs. */
    public long highest() {
        return Arrays.stream(heights).max().orElseThrow();
    }

    /** Those that need more than a limit of 0 or more, the worst first. */
    public IntStream above(long limit) {
        return IntStream.range(0, heights.length)
                .filter(square -> heights[square] > limit && isPeak(square))
                .boxed()
                .sorted(Comparator.comparingLong(square -> -heights[square]))
                .mapToInt(square -> states[square]);
    }

    private boolean isPeak(int square) {
        for (int gap : new int[] {1, across - 1, across, across + 1}) {
            if (heights[square - gap] >= heights[square] || heights[square + gap] > heights[square]) {
                return false;
            }
        }
        return true;
    }
}
