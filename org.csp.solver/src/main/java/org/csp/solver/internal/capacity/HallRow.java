package org.csp.solver.internal.capacity;

import java.util.Arrays;
import java.util.List;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.matrix.Rows;

/**
 * Hall's condition for a set of start states: the sites that any of them reaches must hold enough stations for them all.
 *
 * @param states one row, whose columns are the states
 * @param stations how many they need: their load rounded up, or the redundancy if that is more
 * @param sites one row, with the new sites that they reach within some range, as a {@code Tiling} numbers them
 * @param demand how many of those are needed, besides the existing stations that they reach
 */
record HallRow(BitMatrix states, int stations, BitMatrix sites, int demand) {
    /** Needs: at least one row. */
    static Rows stack(List<HallRow> rows) {
        return new Rows(
                BitMatrix.stack(
                        rows.get(0).sites.columns(),
                        rows.stream().map(HallRow::sites).toList()),
                rows.stream().mapToInt(HallRow::demand).toArray());
    }

    boolean isHopeless() {
        return sites.size(0) < demand;
    }

    boolean has(int column) {
        int low = 0;
        for (int high = sites.blocks(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (sites.word(middle) < column >> 6) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < sites.blocks() && sites.word(low) == column >> 6 && (sites.bits(low) >>> column & 1) != 0;
    }

    /** How many more stations it needs than those on some columns; negative if they have some to spare. */
    int shortfall(int[] columns) {
        return demand - (int) Arrays.stream(columns).filter(this::has).count();
    }
}
