package org.csp.solver.internal.reach;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csp.solver.Grid;
import org.csp.solver.internal.lattice.Lattice;

/** Picks, of the start states that some stations miss, a few from all over the map. They make good rows for a cover. */
public final class MissedStates {
    private MissedStates() {}

    /** The worst missed state in each of about so many squares of the floor, the worst squares first. */
    public static IntStream worstBySquare(Lattice lattice, Distances distances, int squares, IntPredicate isMissed) {
        Grid grid = lattice.problem().grid();
        int side = Math.max(1, (int) Math.sqrt((double) lattice.freeCount() / squares));
        int across = grid.width() / side + 1;
        int[] worst = new int[across * (grid.height() / side + 1)];
        Arrays.fill(worst, -1);
        for (int state = lattice.nextStart(0); state >= 0; state = lattice.nextStart(state + 1)) {
            if (isMissed.test(state)) {
                int cell = lattice.cellOf(state);
                int square = lattice.y(cell) / side * across + lattice.x(cell) / side;
                if (worst[square] < 0 || distances.of(state) > distances.of(worst[square])) {
                    worst[square] = state;
                }
            }
        }
        return Arrays.stream(worst)
                .filter(state -> state >= 0)
                .boxed()
                .sorted(Comparator.comparingLong(state -> -distances.of(state)))
                .mapToInt(Integer::intValue);
    }
}
