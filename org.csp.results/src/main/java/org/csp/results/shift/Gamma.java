package org.csp.results.shift;

import java.util.SplittableRandom;

/** The gamma distribution with a mean of 1, by Marsaglia and Tsang's method. With a deviation of 1 it is the exponential one. */
final class Gamma {
    private Gamma() {}

    /** The deviation is from 0 to 1. */
    static double draw(SplittableRandom random, double deviation) {
        if (deviation < 1e-6) {
            return 1;
        }
        double shape = 1 / (deviation * deviation);
        double mode = shape - 1.0 / 3;
        while (true) {
            double normal = random.nextGaussian();
            double cube = StrictMath.pow(1 + normal / Math.sqrt(9 * mode), 3);
            if (cube > 0
                    && StrictMath.log(random.nextDouble())
                            < normal * normal / 2 + mode * (1 - cube + StrictMath.log(cube))) {
                return mode * cube / shape;
            }
        }
    }
}
