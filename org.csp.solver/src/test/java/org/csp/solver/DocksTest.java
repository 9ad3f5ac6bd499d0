package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.testing.BruteForce;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.RandomDocks;
import org.csp.solver.testing.Verdicts;

/** Stations that are docks, against brute force. */
class DocksTest {
    @Property(seed = "51", tries = 500)
    void autoIsExactAndItsPlansAreBest(@ForAll long seed) {
        Verdicts.assertSolves(
                RandomDocks.addTo(Combinations.random(seed), seed, 4), DocksTest::placeWithBestPlans, true);
    }

    @Property(seed = "53", tries = 40)
    void autoIsExactWhereItMustBranch(@ForAll long seed) {
        Verdicts.assertSolves(RandomDocks.addTo(Combinations.larger(seed), seed, 12), Placer::place, true);
    }

    @Property(seed = "54", tries = 150)
    void theWayOfLargeMapsIsExactToo(@ForAll long seed) {
        Verdicts.assertSolves(
                RandomDocks.addTo(Combinations.random(seed), seed, 4), LargeMapPathTest::placePartially, true);
    }

    @Property(seed = "55", tries = 30)
    void aSweepIsExactAcrossObjectivesAndUnits(@ForAll long seed) {
        Problem any = RandomDocks.addTo(Combinations.random(seed), seed, 4);
        Problem problem = any.with(any.terms().withShortTrips(false));
        Sweep sweep = new Sweep(problem);

        for (int point = 0; point < 6; point++) {
            Objective objective = Combinations.objectiveFor(problem.fleet(), seed + point);
            Verdicts.assertSolves(problem.with(objective), asked -> sweep.place(objective, Options.DEFAULT), true);
        }
    }

    @Property(seed = "56", tries = 50)
    void anAssessmentTakesDocksThatClashOrWereNeverOffered(@ForAll long seed) {
        Problem plain = Combinations.random(seed);
        Problem problem = RandomDocks.addTo(plain, seed, 4);
        BruteForce truth = new BruteForce(problem);
        Assume.that(truth.isAskable());

        Assessment assessment = Placer.assess(problem, Placer.sites(plain));

        Verdicts.assertBestPlans(problem, truth, assessment);
        assertThat(Placer.sites(problem)).isEqualTo(truth.sites());
    }

    private static Result placeWithBestPlans(Problem problem) {
        Result result = Placer.place(problem);
        if (result instanceof Result.Placed placed) {
            Verdicts.assertBestPlans(problem, new BruteForce(problem), placed.solution());
            Plans unpacked = PackedPlans.unpack(problem, PackedPlans.pack(problem, placed.solution()));
            assertThat(unpacked.energy()).isEqualTo(placed.solution().energy());
        }
        return result;
    }
}
