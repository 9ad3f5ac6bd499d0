package org.csp.results.shift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
    /** The numbers from 1 to n have a variance of n (n + 1) / 12. */
    @ParameterizedTest
    @CsvSource({"2, 12.706", "6, 2.571", "7, 2.447", "10, 2.262", "31, 2.042", "121, 1.980"})
    void theMarginFollowsStudentsTable(int runs, double quantile) {
        Estimate estimate =
                Estimate.of(IntStream.rangeClosed(1, runs).asDoubleStream().toArray());

        assertThat(estimate.mean()).isEqualTo((runs + 1) / 2.0);
        assertThat(estimate.margin().orElseThrow() / Math.sqrt((runs + 1) / 12.0))
                .isCloseTo(quantile, within(0.002));
    }
}
