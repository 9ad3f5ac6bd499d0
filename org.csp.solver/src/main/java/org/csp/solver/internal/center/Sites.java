package org.csp.solver.internal.center;

import java.util.Arrays;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Tiling;
import org.csp.solver.internal.util.Conflicts;

/**
 * The candidates, as tables that are quick to read.
 *
 * @param tiling gives their columns
 * @param conflicts by column
 * @param byTile a bit for each
 * @param arrivedAt by state, the column of the one that it has arrived at, or -1
 */
record Sites(Tiling tiling, Conflicts conflicts, long[] byTile, int[] arrivedAt) {
    static Sites of(Lattice lattice) {
        Tiling tiling = new Tiling(lattice);
        long[] byTile = new long[tiling.tiles()];
        int[] arrivedAt = new int[lattice.stateRange()];
        Arrays.fill(arrivedAt, -1);
        for (int site : lattice.candidates().sites()) {
            lattice.deadline().checkAt(site);
            int column = tiling.column(site);
            byTile[column >> 6] |= 1L << column;
            for (int member = 0; member < lattice.members(); member++) {
                lattice.candidates().forEachArrival(site, member, state -> arrivedAt[state] = column);
            }
        }
        return new Sites(tiling, tiling.conflicts(), byTile, arrivedAt);
    }

    Sites withoutConflicts() {
        return new Sites(tiling, Conflicts.NONE, byTile, arrivedAt);
    }

    int[] columns(int[] cells) {
        return Arrays.stream(cells).map(tiling::column).toArray();
    }
}
