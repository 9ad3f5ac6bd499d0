package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.internal.location.Tuning;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.Samples;
import org.csp.solver.testing.Verdicts;

/** Small problems, forced through the strategies for large maps. */
class LargeMapPathTest {
    @Property(seed = "8", tries = 600)
    void agreesWithBruteForce(@ForAll long seed) {
        Verdicts.assertSolves(Samples.random(seed), LargeMapPathTest::placePartially, true);
    }

    @Property(seed = "30", tries = 600)
    void agreesWithBruteForceOnCombinations(@ForAll long seed) {
        Verdicts.assertSolves(Combinations.random(seed), LargeMapPathTest::placePartially, true);
    }

    @Property(seed = "9", tries = 25)
    void agreesWithTheWholeMatrixOnMapsOfSeveralTiles(@ForAll long seed) {
        Random random = new Random(seed);
        Objective objective = random.nextBoolean()
                ? new Objective.FewestStations(5 + random.nextInt(4))
                : new Objective.FewestSteps(2 + random.nextInt(3));
        Problem problem = new Problem(
                Samples.scattered(random, 19, 13, 0.2),
                Samples.rook(),
                objective,
                Rules.DEFAULT.with(Rules.Start.CONNECTED));

        assertThat(((Result.Optimal) placePartially(problem)).bound())
                .isEqualTo(((Result.Optimal) Placer.place(problem)).bound());
    }

    /** No matrix is small enough to build, and half of the problems get windows. */
    static Result placePartially(Problem problem) {
        Tuning tiny = new Tuning(
                -1,
                -1,
                Long.MAX_VALUE,
                0,
                problem.grid().freeCells() % 2 == 0 ? Long.MAX_VALUE : -1,
                Integer.MAX_VALUE,
                0);
        return new Sweep(problem, tiny).place(problem.objective(), Options.DEFAULT);
    }
}
