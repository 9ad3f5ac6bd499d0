package org.csp.results.shift;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A mean over independent runs.
 *
 * @param mean of the runs' values
 * @param margin half the width of its 95% confidence interval, by Student's t; one run gives none
 */
public record Estimate(double mean, OptionalDouble margin) {
    private static final double NORMAL = 1.959964;
    private static final double[] T_FOR_FEW = {12.706, 4.303, 3.182, 2.776, 2.571};

    static Estimate of(double[] values) {
        int runs = values.length;
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Estimate(
                mean,
                runs < 2
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(quantile(runs - 1) * Math.sqrt(squares / (runs - 1) / runs)));
    }

    /** The mean of values that each stand for so many things, above 0. Its margin is that of a ratio estimator. */
    static Estimate weighted(double[] values, double[] weights) {
        double usual = Arrays.stream(weights).average().orElseThrow();
        double mean = IntStream.range(0, values.length)
                .mapToDouble(run -> values[run] * weights[run] / usual)
                .average()
                .orElseThrow();
        double[] residuals = IntStream.range(0, values.length)
                .mapToDouble(run -> (values[run] - mean) * weights[run] / usual)
                .toArray();
        return new Estimate(mean, of(residuals).margin());
    }

    /** Beyond the table, Fisher's expansion in 1 / freedom is right to three decimals. */
    private static double quantile(int freedom) {
        if (freedom <= T_FOR_FEW.length) {
            return T_FOR_FEW[freedom - 1];
        }
        double square = NORMAL * NORMAL;
        double first = (square + 1) / 4;
        double second = ((5 * square + 16) * square + 3) / 96;
        double third = (((3 * square + 19) * square + 17) * square - 15) / 384;
        return NORMAL * (1 + (first + (second + third / freedom) / freedom) / freedom);
    }

    /** In another unit. */
    public Estimate times(double factor) {
        return new Estimate(
                mean * factor, margin.stream().map(half -> half * factor).findAny());
    }
}
