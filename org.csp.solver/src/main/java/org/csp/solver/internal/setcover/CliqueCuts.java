package org.csp.solver.internal.setcover;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.IntList;

/**
 * Turns conflicts into rows. At most one site of a clique is built, so a row that demands two needs one outside the clique.
 * Likewise for a larger set that clashes, of which all but one are built at most.
 *
 * <p>Needs: a cover of the rows. Gives: rows that it fails, and that every cover meets that can be built. There may be none.
 */
final class CliqueCuts {
    /** Rows that hold the same clash are much alike, and the shortest say the most. */
    private static final int ROWS_PER_CLASH = 3;

    private CliqueCuts() {}

    static Rows against(int[] cover, Rows rows, Conflicts conflicts) {
        BitMatrix matrix = rows.matrix();
        int[] shortestFirst = IntList.indexesByValue(matrix.sizes());
        Rows cuts = rows.select(new int[0]);
        int[] left = cover;
        for (int[] clash = conflicts.clash(left); clash.length > 0; clash = conflicts.clash(left)) {
            int[] sites = clash;
            int[] tight = Arrays.stream(shortestFirst)
                    .filter(row ->
                            hits(matrix, row, sites) == sites.length && hits(matrix, row, cover) == rows.demands()[row])
                    .toArray();
            boolean pair = sites.length == 2 && conflicts.excludes(sites[0], sites[1]);
            int[] crowd = pair ? clique(sites, tight, matrix, conflicts) : sites;
            for (int row : Arrays.copyOf(tight, Math.min(tight.length, ROWS_PER_CLASH))) {
                int[] outside = Arrays.stream(matrix.members(row))
                        .filter(site -> Arrays.stream(crowd).noneMatch(member -> member == site))
                        .toArray();
                cuts = cuts.plus(new Rows(
                        BitMatrix.of(matrix.columns(), outside), new int[] {rows.demands()[row] - (sites.length - 1)}));
            }
            left = Arrays.stream(left).filter(site -> site != sites[0]).toArray();
        }
        return cuts;
    }

    /** Grows a pair into a clique. Sites in many of the rows come first, as the next cover would turn to them. */
    private static int[] clique(int[] pair, int[] rows, BitMatrix matrix, Conflicts conflicts) {
        IntList clique = new IntList();
        clique.addAll(pair);
        int[] near = conflicts.excludedBy(pair[0]);
        long[] merits = Arrays.stream(near)
                .mapToLong(site ->
                        Arrays.stream(rows).filter(row -> matrix.has(row, site)).count())
                .toArray();
        IntStream.range(0, near.length)
                .boxed()
                .sorted(Comparator.comparingLong(i -> -merits[i]))
                .forEach(i -> {
                    if (Arrays.stream(clique.toArray()).allMatch(member -> conflicts.excludes(member, near[i]))) {
                        clique.add(near[i]);
                    }
                });
        return clique.toArray();
    }

    private static long hits(BitMatrix matrix, int row, int[] sites) {
        return Arrays.stream(sites).filter(site -> matrix.has(row, site)).count();
    }
}
