package org.csp.solver.internal.cover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/**
 * A lower bound from prices on the rows. For any prices u of 0 or more, every cover has at least
 * {@code sum(u) - sum(max(0, load(site) - 1))} sites, where a site's load is the sum of its rows' prices. The volume
 * algorithm (Barahona and Anbil) moves the prices towards the linear programme's optimum.
 *
 * <p>Needs: no empty row. Gives: a bound, and the sites that a cover of a given size can still use.
 */
final class LagrangianBound {
    /** Far above the rounding error of these sums, so rounding never raises a bound. */
    private static final double MARGIN = 1e-6;

    private static final double SMALLEST_STRIDE = 2e-4;
    private static final int PATIENCE = 20;

    private final Cover cover;
    private final double[] averageHits;
    private final double[] hits;
    private final double[] usage;
    private double[] prices;
    private double[] loads;
    private double[] trialPrices;
    private double[] trialLoads;
    private double value;
    private double stride = 0.1;
    private int failures;
    private long work;

    LagrangianBound(Cover cover) {
        this(cover, packing(cover.byRow()));
    }

    /** Starts from given prices, and takes over their array. */
    LagrangianBound(Cover cover, double[] start) {
        this.cover = cover;
        hits = new double[cover.rows()];
        prices = new double[cover.rows()];
        loads = new double[cover.sites()];
        usage = new double[cover.sites()];
        trialPrices = start;
        trialLoads = new double[cover.sites()];
        value = evaluateTrial();
        averageHits = hits.clone();
        blendUsage(1);
        acceptTrial();
    }

    double[] prices() {
        return prices.clone();
    }

    /** An approximate solution of the linear programme: how much each site is used. */
    double[] usage() {
        return usage.clone();
    }

    double value() {
        return value;
    }

    int bound() {
        return (int) Math.ceil(value - MARGIN);
    }

    /** Whether more work is unlikely to help. */
    boolean settled() {
        return stride < SMALLEST_STRIDE;
    }

    /** Taking a site adds its slack to the bound, so those with too much slack are in no cover of this size. */
    int[] sitesUsableWithin(int size) {
        return IntStream.range(0, cover.sites())
                .filter(site -> value + Math.max(0, 1 - loads[site]) - MARGIN <= size)
                .toArray();
    }

    /** Improves the bound for about this much work, or until it meets the size of a known cover. */
    void advance(long budget, int known, Deadline deadline) {
        long end = work + budget;
        while (work < end && !settled() && bound() < known) {
            deadline.check();
            step(known);
        }
    }

    /** One step of {@link #advance}. Returns the work done. */
    long step(int known) {
        long before = work;

        stepTowards(Math.min(known, value * 1.1 + 1));
        double trial = evaluateTrial();
        boolean uphill = blendHits();
        if (trial > value + MARGIN) {
            value = trial;
            acceptTrial();
            failures = 0;
            stride = uphill ? Math.min(2, stride * 1.1) : stride;
        } else if (++failures == PATIENCE) {
            failures = 0;
            stride *= 0.66;
        }
        return work - before;
    }

    /** A price of 1 on short rows that share no site. */
    private static double[] packing(BitMatrix byRow) {
        int[] sizes = byRow.sizes();
        long[] taken = new long[(byRow.columns() + 63) >> 6];
        double[] prices = new double[sizes.length];
        for (int row : IntList.indexesByValue(sizes)) {
            long shared = 0;
            for (int block = byRow.begin(row); block < byRow.end(row); block++) {
                shared |= taken[byRow.word(block)] & byRow.bits(block);
            }
            for (int block = byRow.begin(row); block < byRow.end(row) && shared == 0; block++) {
                taken[byRow.word(block)] |= byRow.bits(block);
                prices[row] = 1;
            }
        }
        return prices;
    }

    private void stepTowards(double target) {
        double squares = 0;
        for (int row = 0; row < prices.length; row++) {
            double slope = 1 - averageHits[row];
            squares += slope > 0 || prices[row] > 0 ? slope * slope : 0;
        }
        double length = stride * (target - value) / Math.max(squares, MARGIN);
        for (int row = 0; row < prices.length; row++) {
            trialPrices[row] = Math.min(1, Math.max(0, prices[row] + length * (1 - averageHits[row])));
        }
    }

    private double evaluateTrial() {
        Arrays.fill(trialLoads, 0);
        Arrays.fill(hits, 0);
        double total = 0;
        for (int row = 0; row < trialPrices.length; row++) {
            if (trialPrices[row] > 0) {
                total += trialPrices[row];
                work += cover.byRow().addTo(trialLoads, row, trialPrices[row]);
            }
        }
        for (int site = 0; site < trialLoads.length; site++) {
            if (trialLoads[site] > 1) {
                total -= trialLoads[site] - 1;
                work += cover.bySite().addTo(hits, site, 1);
            }
        }
        work += 8L * trialPrices.length + trialLoads.length;
        return total;
    }

    /** Mixes the trial's hits into the average so as to shorten the slope, and says whether the two agree. */
    private boolean blendHits() {
        double agreement = 0;
        double newSquares = 0;
        double oldSquares = 0;
        for (int row = 0; row < hits.length; row++) {
            if (prices[row] > 0 || averageHits[row] < 1) {
                double fresh = 1 - hits[row];
                double old = 1 - averageHits[row];
                agreement += fresh * old;
                newSquares += fresh * fresh;
                oldSquares += old * old;
            }
        }
        double most = Math.min(0.1, Math.max(0.005, stride));
        double shortest = (oldSquares - agreement) / Math.max(MARGIN, newSquares + oldSquares - 2 * agreement);
        double share = Math.min(most, Math.max(most / 10, shortest));
        for (int row = 0; row < hits.length; row++) {
            averageHits[row] += share * (hits[row] - averageHits[row]);
        }
        blendUsage(share);
        return agreement >= 0;
    }

    private void blendUsage(double share) {
        for (int site = 0; site < usage.length; site++) {
            usage[site] += share * ((trialLoads[site] > 1 ? 1 : 0) - usage[site]);
        }
    }

    private void acceptTrial() {
        double[] spare = prices;
        prices = trialPrices;
        trialPrices = spare;
        spare = loads;
        loads = trialLoads;
        trialLoads = spare;
    }
}
