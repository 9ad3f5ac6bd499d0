package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.testing.OpenFloors;
import org.csp.solver.testing.Samples;
import org.junit.jupiter.api.Test;

/** The method of witnesses, on floors that are too large for brute force. */
class LeastWorstCaseTest {
    @Property(seed = "53", tries = 15)
    void anyLessTakesMoreStationsAndAGapHoldsTheOptimum(@ForAll long seed) {
        Problem problem = floor(seed);

        BigDecimal optimum = ((Result.Optimal) Placer.place(problem)).exactBound();
        Result.Placed near = (Result.Placed) Placer.place(problem, Options.DEFAULT.withGap(BigDecimal.TEN));

        Assume.that(optimum.signum() > 0);
        Threshold less = Threshold.energy(optimum.subtract(new BigDecimal("1e-9")));
        Result fewest = Placer.place(problem.with(new Objective.FewestStations(less)));
        assertThat(fewest instanceof Result.Infeasible ? Integer.MAX_VALUE : ((Result.Optimal) fewest).bound())
                .isGreaterThan(problem.objective().budget().orElseThrow());
        assertThat(near.exactBound()).isLessThanOrEqualTo(optimum);
        assertThat(near.solution().energy())
                .isBetween(optimum, near.exactBound().multiply(new BigDecimal("1.1")));
    }

    @Property(seed = "54", tries = 10)
    void aRunRepeatsHoweverLongItsChecksTake(@ForAll long seed) {
        Problem problem = floor(seed);
        Options near = Options.DEFAULT.withGap(BigDecimal.ONE);

        Result.Placed quick = (Result.Placed) Placer.place(problem, near);
        Result.Placed slow =
                (Result.Placed) Placer.place(problem, near.withProgress(report -> LockSupport.parkNanos(5_000_000)));

        assertThat(slow.solution().stations()).isEqualTo(quick.solution().stations());
        assertThat(slow.exactBound()).isEqualTo(quick.exactBound());
    }

    /** Dozens of stations start from the matrix, and go on with witnesses. */
    @Test
    void aCorridorIsSharedOutEvenly() {
        Problem corridor =
                new Problem(Grid.builder(24 * 9 + 1, 1).build(), Samples.rook(), new Objective.FewestSteps(24));

        assertThat(((Result.Optimal) Placer.place(corridor)).bound()).isEqualTo(5);
    }

    private static Problem floor(long seed) {
        Problem problem = OpenFloors.random(new Random(seed), 19, 13);
        Assume.that(new Lattice(problem, Deadline.never()).startCount() > 20);
        return problem;
    }
}
