package org.csp.solver.internal.choice;

import java.util.Arrays;
import java.util.stream.IntStream;

/** For the weight missed: a row pays its price for each site that it needs, up to its weight, and each of its sites earns it. */
record MissedPricing(Catchments.Needs needs) implements Pricing {
    @Override
    public double[] caps() {
        return IntStream.range(0, needs.rows())
                .mapToDouble(row -> (double) needs.weights()[row] / needs.demands()[row])
                .toArray();
    }

    /** At the caps, the bound is what the best sites would meet if they did not overlap; that suits a small budget. */
    @Override
    public double[] firstPrices(long loss) {
        double share = Math.min(
                1, 2.0 * loss / Arrays.stream(needs.weights()).asLongStream().sum());
        return Arrays.stream(caps()).map(cap -> cap * share).toArray();
    }

    @Override
    public double paid(double[] prices, double[] slope) {
        double paid = 0;
        for (int row = 0; row < prices.length; row++) {
            slope[row] = needs.demands()[row];
            paid += slope[row] * prices[row];
        }
        return paid;
    }

    @Override
    public double earned(Catchments.Catchment site, double[] prices) {
        double earned = 0;
        for (int row : site.rows()) {
            earned += prices[row];
        }
        return earned;
    }

    @Override
    public void choose(Catchments.Catchment site, double[] prices, double[] slope) {
        for (int row : site.rows()) {
            slope[row]--;
        }
    }
}
