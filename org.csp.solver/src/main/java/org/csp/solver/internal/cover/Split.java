package org.csp.solver.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.util.Deadline;

/**
 * A way to halve a covering problem, by the rule of Ryan and Foster: of two rows, either one site hits both or none does.
 *
 * @param first the row that is narrowed
 * @param second the other row, or -1 where the split is on one site of the first
 * @param promise how evenly it cuts the linear programme's solution, weighted by the rows' prices
 */
record Split(int first, int second, double promise) {
    private static final int ROWS_TRIED = 60;

    /** The most promising split of each of the dearest rows, the best first. Needs: no row inside another. */
    static List<Split> candidates(Cover cover, double[] prices, double[] usage) {
        List<Split> splits = new ArrayList<>();
        BitSet paired = new BitSet();
        IntStream.range(0, cover.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -prices[row]))
                .filter(row -> !paired.get(row))
                .limit(ROWS_TRIED)
                .forEachOrdered(row -> {
                    splits.add(of(cover, row, prices, usage));
                    paired.set(Math.max(0, splits.get(splits.size() - 1).second));
                });
        splits.sort(Comparator.comparingDouble(split -> -split.promise));
        return splits;
    }

    private static Split of(Cover cover, int row, double[] prices, double[] usage) {
        double[] shared = new double[cover.rows()];
        for (int site : cover.byRow().members(row)) {
            if (usage[site] > 0.001) {
                cover.bySite().addTo(shared, site, usage[site]);
            }
        }
        Split best = new Split(row, -1, 0);
        for (int other = 0; other < cover.rows(); other++) {
            double promise = Math.min(shared[other], 1 - shared[other]) * (0.02 + Math.min(prices[row], prices[other]));
            if (other != row && promise > best.promise) {
                best = new Split(row, other, promise);
            }
        }
        return best;
    }

    /** The half in which a site hits both rows. */
    Cover together(Cover cover, Deadline deadline) {
        return cover.narrowRow(first, shared(cover), deadline);
    }

    /** The half in which none does. */
    Cover apart(Cover cover, Deadline deadline) {
        int[] shared = shared(cover);
        int[] rest = IntStream.range(0, cover.sites())
                .filter(site -> Arrays.binarySearch(shared, site) < 0)
                .toArray();
        return cover.keepSites(rest, deadline);
    }

    /** The narrowed row lies inside the second, so it takes over its price. */
    double[] pricesTogether(double[] prices) {
        double[] merged = prices.clone();
        if (second >= 0) {
            merged[first] += merged[second];
            merged[second] = 0;
        }
        return merged;
    }

    private int[] shared(Cover cover) {
        int[] members = cover.byRow().members(first);
        int[] others = second < 0 ? new int[] {members[0]} : cover.byRow().members(second);
        return Arrays.stream(members)
                .filter(site -> Arrays.binarySearch(others, site) >= 0)
                .toArray();
    }
}
