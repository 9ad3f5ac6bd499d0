package org.csp.solver.internal.auto;

import java.util.Arrays;
import java.util.List;
import org.csp.solver.internal.cover.BitMatrix;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Reach;
import org.csp.solver.internal.util.Parallel;

/** Builds the cover matrix's rows for chosen start states, each by a forward search. */
final class StateRows {
    private static final int SAMPLES = 6;

    private StateRows() {}

    /** Each row has the sites within {@code limit - margin} steps or, if there are none, within {@code limit}. */
    static BitMatrix of(Lattice lattice, int[] states, int limit, int margin) {
        Tiling tiling = new Tiling(lattice);
        BitMatrix[] rows = new BitMatrix[states.length];
        Parallel.forEach(states.length, () -> {
            Reach reach = new Reach(lattice);
            return i -> {
                int[] early = reach.sitesFrom(states[i], limit - margin);
                int[] sites = early.length > 0 ? early : reach.sitesFrom(states[i], limit);
                Arrays.setAll(sites, site -> tiling.column(sites[site]));
                rows[i] = BitMatrix.of(tiling.columns(), sites);
            };
        });
        return BitMatrix.stack(tiling.columns(), List.of(rows));
    }

    /** About how many blocks the whole matrix would have, judging by a few rows. */
    static long estimateBlocks(Lattice lattice, int limit) {
        int[] sample = lattice.someStarts(SAMPLES);
        return (long) of(lattice, sample, limit, 0).blocks() * lattice.startCount() / sample.length;
    }
}
