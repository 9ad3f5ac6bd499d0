package org.csp.solver.internal.capacity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.IntList;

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

    /** No more of its sites can be built together than there are cliques of exclusions that hold them all. These are found greedily. */
    int room(Conflicts byColumn) {
        BitSet open = new BitSet();
        Arrays.stream(sites.members(0)).forEach(open::set);
        int cliques = 0;
        for (int first = open.nextSetBit(0); first >= 0; first = open.nextSetBit(first + 1)) {
            IntList clique = new IntList();
            for (int other : byColumn.excludedBy(first)) {
                if (other > first
                        && open.get(other)
                        && Arrays.stream(clique.toArray()).allMatch(member -> byColumn.excludes(member, other))) {
                    clique.add(other);
                    open.clear(other);
                }
            }
            cliques++;
        }
        return cliques;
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
