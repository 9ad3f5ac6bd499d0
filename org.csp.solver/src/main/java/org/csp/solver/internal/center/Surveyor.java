package org.csp.solver.internal.center;

import java.util.Arrays;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Dijkstra;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.util.IntList;

/** Makes witnesses, each by one forward search. Not for use by two threads. */
final class Surveyor {
    private final Lattice lattice;
    private final Sites sites;
    private final Dijkstra search;
    private final IntList visited = new IntList();
    private final char[] codes;

    Surveyor(Lattice lattice, Sites sites) {
        this.lattice = lattice;
        this.sites = sites;
        search = new Dijkstra(lattice);
        codes = new char[sites.byTile().length << 6];
        Arrays.fill(codes, Witness.BEYOND);
    }

    /** With the sites up to a radius, and exact at a limit below that. */
    Witness survey(int start, long limit, long radius) {
        int member = lattice.memberOf(start);
        visited.clear();
        search.seed(start, member, radius);
        search.spread(lattice.forward(), member, radius, visited);

        int[] existing = lattice.candidates().withExisting(new int[0]);
        long[] toExisting = new long[existing.length];
        Arrays.fill(toExisting, Distances.NEVER);
        for (int i = 0; i < existing.length; i++) {
            int station = i;
            lattice.candidates()
                    .forEachArrival(
                            existing[i],
                            member,
                            state -> toExisting[station] = Math.min(toExisting[station], search.of(state)));
        }

        Witness.Scale scale = Witness.Scale.exactAt(limit, radius);
        boolean[] touched = new boolean[sites.byTile().length];
        int first = start;
        int last = start;
        for (int i = 0; i < visited.size(); i++) {
            first = Math.min(first, visited.get(i));
            last = Math.max(last, visited.get(i));
        }
        // Memory is read far quicker in order than in that of the search.
        collect(first, last + 1, scale, touched);
        return pack(start, scale, toExisting, touched);
    }

    private void collect(int from, int to, Witness.Scale scale, boolean[] touched) {
        int[] arrivedAt = sites.arrivedAt();
        for (int state = from; state < to; state++) {
            long distance = search.of(state);
            if (distance != Distances.NEVER) {
                search.forget(state);
                int column = arrivedAt[state];
                if (column >= 0) {
                    codes[column] = (char) Math.min(codes[column], scale.code(distance));
                    touched[column >> 6] = true;
                }
            }
        }
    }

    private Witness pack(int start, Witness.Scale scale, long[] toExisting, boolean[] touched) {
        IntList tiles = new IntList();
        for (int tile = 0; tile < touched.length; tile++) {
            if (touched[tile]) {
                tiles.add(tile);
            }
        }
        char[] least = new char[tiles.size()];
        char[] most = new char[tiles.size()];
        char[] packed = new char[tiles.size() << 6];
        for (int slot = 0; slot < tiles.size(); slot++) {
            int first = tiles.get(slot) << 6;
            int low = Witness.BEYOND;
            int high = 0;
            for (long rest = sites.byTile()[tiles.get(slot)]; rest != 0; rest &= rest - 1) {
                int code = codes[first + Long.numberOfTrailingZeros(rest)];
                low = Math.min(low, code);
                high = Math.max(high, code);
            }
            least[slot] = (char) low;
            most[slot] = (char) high;
            System.arraycopy(codes, first, packed, slot << 6, 64);
            Arrays.fill(codes, first, first + 64, Witness.BEYOND);
        }
        return new Witness(start, scale, toExisting, tiles.toArray(), least, most, packed);
    }
}
