package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.location.Tuning;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.OpenFloors;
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

    @Property(seed = "55", tries = 15)
    void witnessesFindTheFewestStationsAtTheLeastLimitAndJustBelow(@ForAll long seed) {
        Problem floor = OpenFloors.random(new Random(seed), 19, 13);
        Assume.that(new Lattice(floor, Deadline.never()).startCount() > 20);
        BigDecimal least = ((Result.Optimal) Placer.place(floor)).exactBound();
        Assume.that(least.signum() > 0);

        for (BigDecimal limit : List.of(least, least.subtract(new BigDecimal("1e-9")))) {
            Problem problem = floor.with(new Objective.FewestStations(Threshold.energy(limit)));
            assertThat(optimum(placeByWitnesses(problem))).isEqualTo(optimum(Placer.place(problem)));
        }
    }

    /** No matrix is small enough to build. Half of the problems get windows, and a third of the covering problems witnesses. */
    static Result placePartially(Problem problem) {
        if (problem.objective().quantity() == Objective.Quantity.STATIONS
                && problem.grid().freeCells() % 3 == 0) {
            return placeByWitnesses(problem);
        }
        Tuning tiny = new Tuning(
                -1,
                -1,
                Long.MAX_VALUE,
                0,
                Integer.MAX_VALUE,
                problem.grid().freeCells() % 2 == 0 ? Long.MAX_VALUE : -1,
                Integer.MAX_VALUE,
                0);
        return new Sweep(problem, tiny).place(problem.objective(), Options.DEFAULT);
    }

    private static Result placeByWitnesses(Problem problem) {
        Tuning witnesses = new Tuning(-1, -1, Long.MAX_VALUE, Integer.MAX_VALUE, 0, -1, Integer.MAX_VALUE, 0);
        return new Sweep(problem, witnesses).place(problem.objective(), Options.DEFAULT);
    }

    private static int optimum(Result result) {
        return result instanceof Result.Infeasible ? Integer.MAX_VALUE : ((Result.Optimal) result).bound();
    }
}
