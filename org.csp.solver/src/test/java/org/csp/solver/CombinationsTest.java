package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.testing.BruteForce;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.Verdicts;

/** The further questions, in random combinations, against brute force. */
class CombinationsTest {
    @Property(seed = "21", tries = 1500)
    void autoIsExactAndItsPlansAreBest(@ForAll long seed) {
        Verdicts.assertSolves(Combinations.random(seed), CombinationsTest::placeWithBestPlans, true);
    }

    @Property(seed = "22", tries = 120)
    void autoIsExactWhereItMustBranch(@ForAll long seed) {
        Verdicts.assertSolves(Combinations.larger(seed), CombinationsTest::placeWithBestPlans, true);
    }

    @Property(seed = "23", tries = 80)
    void thePapersAlgorithmsKeepToPreconditionsAndZones(@ForAll long seed, @ForAll boolean naive) {
        Options options = Options.DEFAULT.withAlgorithm(naive ? Algorithm.NAIVE : Algorithm.CORE);
        Verdicts.assertSolves(Combinations.zoned(seed), problem -> Placer.place(problem, options), naive);
    }

    @Property(seed = "24", tries = 100)
    void aSweepIsExactAcrossObjectivesAndUnits(@ForAll long seed) {
        Problem any = Combinations.random(seed);
        Problem problem = any.with(any.terms().withShortTrips(false));
        Sweep sweep = new Sweep(problem);
        for (int point = 0; point < 6; point++) {
            Objective objective = Combinations.objectiveFor(problem.fleet(), seed + point);
            Verdicts.assertSolves(problem.with(objective), asked -> sweep.place(objective, Options.DEFAULT), true);
        }
    }

    @Property(seed = "25", tries = 150)
    void stoppingAtAnyMomentLeavesTrueBounds(@ForAll long seed) {
        Problem problem = Combinations.larger(seed);
        AtomicInteger left = new AtomicInteger(50 << new Random(seed).nextInt(8));
        BruteForce truth = new BruteForce(problem);
        Assume.that(truth.isAskable());
        Result result = Placer.place(problem, Options.DEFAULT.withCancellation(() -> left.decrementAndGet() < 0));
        if (result instanceof Result.Unknown unknown) {
            int side = problem.objective().quantity() == Objective.Quantity.COVERAGE ? -1 : 1;
            truth.optimum()
                    .ifPresent(optimum -> assertThat(side * optimum.value().compareTo(unknown.exactBound()))
                            .isNotNegative());
        } else {
            Verdicts.assertTrue(problem, truth, result, false);
        }
    }

    @Property(seed = "26", tries = 200)
    void anAssessmentHasTheBestPlansToGivenAndExistingStations(@ForAll long seed) {
        Problem problem = Combinations.random(seed);
        BruteForce truth = new BruteForce(problem);
        Assume.that(truth.isAskable());
        List<Cell> given = truth.sites().stream()
                .filter(site -> (site.x() + site.y()) % 3 == 0)
                .toList();
        Assessment assessment = Placer.assess(problem, given);
        assertThat(assessment.stations())
                .hasSize(given.size() + problem.terms().existing().size());
        Verdicts.assertBestPlans(problem, truth, assessment);
        assertThat(assessment.missed())
                .isEqualTo(truth.starts().stream()
                        .filter(start -> truth.distances(start, assessment.stations()).stream()
                                        .filter(distance -> truth.isWithinThreshold(start, distance))
                                        .count()
                                < problem.terms().redundancy())
                        .toList());
    }

    private static Result placeWithBestPlans(Problem problem) {
        Result result = Placer.place(problem);
        if (result instanceof Result.Placed placed) {
            Verdicts.assertBestPlans(problem, new BruteForce(problem), placed.solution());
        }
        return result;
    }
}
