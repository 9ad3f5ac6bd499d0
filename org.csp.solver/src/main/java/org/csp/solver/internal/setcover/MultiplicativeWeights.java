package org.csp.solver.internal.setcover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.matrix.Cover;
import org.csp.solver.internal.matrix.RowSum;
import org.csp.solver.internal.util.Deadline;

/**
 * Prices for a large covering problem, by a primal-dual method with multiplicative steps. A site's share grows while its load
 * is above 1, and a row's price grows while the shares leave it short. Each step is local, so the passes needed do not grow with
 * the map, as those of the {@link VolumeAlgorithm} do, whose one step length must suit every row at once.
 *
 * <p>Needs: a problem that is not hopeless. Gives: prices within a few percent of the linear programme's, and no load above 1.
 */
final class MultiplicativeWeights {
    private static final int PASSES = 300;

    /** The method is stable while the product of the two steps is at most 1. */
    private static final double SHARE_STEP = 3;

    /** An amount that falls below this part of its first value is left out of the sums, so passes get quicker. */
    private static final double NEGLIGIBLE = 0.2;

    /** It falls no further than this part, so that it can grow back. */
    private static final double SMALLEST = 0.002;

    /** The prices swing about their optimum, so an average over about this many passes is what counts. */
    private static final int MEMORY = 20;

    private final Cover cover;
    private final Side prices;
    private final Side shares;
    private final double[] averagePrices;
    private final double[] formerSlack;
    private int passes;

    MultiplicativeWeights(Cover cover) {
        this.cover = cover;
        prices = new Side(cover.byRow());
        shares = new Side(cover.bySite());
        averagePrices = new double[cover.rows()];
        formerSlack = new double[cover.sites()];
    }

    int passes() {
        return passes;
    }

    boolean settled() {
        return passes >= PASSES;
    }

    /** Moves every share and then every price. Returns the matrix entries touched. */
    long pass() {
        long work = prices.addUp(prices.amounts);
        for (int site = 0; site < cover.sites(); site++) {
            double slack = Math.max(-1, 1 - prices.totals[site]);
            // Looking ahead by the slack's last change damps the swings.
            shares.scale(site, -SHARE_STEP * (2 * slack - formerSlack[site]));
            formerSlack[site] = slack;
        }
        work += shares.addUp(shares.amounts);
        double weight = Math.max(1.0 / MEMORY, 4.0 / (4 + passes++));
        for (int row = 0; row < cover.rows(); row++) {
            prices.scale(row, Math.max(-1, 1 - shares.totals[row] / cover.demand(row)) / SHARE_STEP);
            averagePrices[row] += weight * (prices.amounts[row] - averagePrices[row]);
        }
        return work;
    }

    /** Lowers each price as far as its most loaded site needs, and then raises it as far as all its sites allow. */
    double[] feasiblePrices(Deadline deadline) {
        int[] priced = IntStream.range(0, cover.rows())
                .filter(row -> prices.counts(row, averagePrices[row]))
                .toArray();
        prices.addUp(averagePrices);
        double[] feasible = new double[cover.rows()];
        for (int row : priced) {
            deadline.checkAt(row);
            feasible[row] = averagePrices[row] / highestLoad(row);
        }
        prices.addUp(feasible);
        for (int row : priced) {
            deadline.checkAt(row);
            double room = 1 - highestLoad(row);
            if (!prices.counts(row, feasible[row])) {
                feasible[row] = 0;
            } else if (room > 0) {
                feasible[row] += room;
                cover.byRow().addTo(prices.totals, row, room);
            }
        }
        return feasible;
    }

    private double highestLoad(int row) {
        BitMatrix byRow = cover.byRow();
        double highest = 0;
        for (int block = byRow.begin(row); block < byRow.end(row); block++) {
            for (long rest = byRow.bits(block); rest != 0; rest &= rest - 1) {
                double load = prices.totals[byRow.word(block) << 6 | Long.numberOfTrailingZeros(rest)];
                highest = load > highest ? load : highest;
            }
        }
        return highest;
    }

    /** An amount for each row of a matrix, and their total in each column. */
    private static final class Side {
        private final RowSum sum;
        private final double[] first;
        private final double[] amounts;
        private final double[] totals;

        /** The first amounts make the totals 1 on average. */
        Side(BitMatrix matrix) {
            sum = new RowSum(matrix);
            first = Arrays.stream(matrix.sizes())
                    .mapToDouble(size -> Math.min(1, (double) matrix.columns() / matrix.rows() / Math.max(1, size)))
                    .toArray();
            amounts = first.clone();
            totals = new double[matrix.columns()];
        }

        boolean counts(int row, double amount) {
            return amount > NEGLIGIBLE * first[row];
        }

        long addUp(double[] given) {
            long work = given.length;
            for (int row = 0; row < given.length; row++) {
                work += counts(row, given[row]) ? sum.add(row, given[row]) : 0;
            }
            sum.moveTo(totals);
            return work;
        }

        /** The factor is near e to that power, and the same on every machine. */
        void scale(int row, double exponent) {
            double growth = 1 + Math.abs(exponent) * (1 + Math.abs(exponent) / 2);
            double scaled = exponent > 0 ? amounts[row] * growth : amounts[row] / growth;
            double least = SMALLEST * first[row];
            amounts[row] = scaled < least ? least : Math.min(1, scaled);
        }
    }
}
