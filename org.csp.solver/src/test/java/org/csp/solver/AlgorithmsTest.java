package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.testing.BruteForce;
import org.csp.solver.testing.Samples;
import org.csp.solver.testing.Verdicts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One suite for all three algorithms. */
class AlgorithmsTest {
    private static final Problem ROOMS = new Problem(
            Samples.grid("....#....", ".........", "....#....", "##.###.##", ".........", "........."),
            Samples.rook(),
            new Objective.FewestStations(3));

    @Property(seed = "1", tries = 600)
    void autoAgreesWithBruteForceAndItsPlansAreShortest(@ForAll long seed) {
        Problem problem = Samples.random(seed);
        BruteForce truth = new BruteForce(problem);
        Verdicts.assertSolves(problem, Placer::place, true);
        if (truth.isAskable() && Placer.place(problem) instanceof Result.Placed placed) {
            Verdicts.assertBestPlans(problem, truth, placed.solution());
        }
    }

    @Property(seed = "2", tries = 80)
    void naiveAgreesWithBruteForce(@ForAll long seed) {
        Problem problem = Samples.random(seed);
        Verdicts.assertSolves(
                problem, asked -> Placer.place(asked, Options.DEFAULT.withAlgorithm(Algorithm.NAIVE)), true);
    }

    @Property(seed = "3", tries = 80)
    void coreIsValidAndClaimsOnlyWhatIsTrue(@ForAll long seed) {
        Problem problem = Samples.random(seed);
        Options options = Options.DEFAULT.withAlgorithm(Algorithm.CORE).withDelta(Math.floorMod(seed, 3));
        Verdicts.assertSolves(problem, asked -> Placer.place(asked, options), false);
    }

    @Property(seed = "4", tries = 100)
    void aSweepAgreesWithBruteForceInAnyOrder(@ForAll long seed) {
        Problem problem = Samples.random(seed).with(Rules.DEFAULT.with(Rules.Start.ALL));
        Sweep sweep = new Sweep(problem);
        Random random = new Random(seed);
        for (int i = 0; i < 6 && problem.grid().freeCells() > 0; i++) {
            Objective objective = random.nextBoolean()
                    ? new Objective.FewestStations(random.nextInt(5))
                    : new Objective.FewestSteps(random.nextInt(5));
            Problem point = problem.with(objective);
            Verdicts.assertTrue(point, new BruteForce(point), sweep.place(objective, Options.DEFAULT), true);
        }
    }

    @ParameterizedTest
    @EnumSource
    void runsAreRepeatable(Algorithm algorithm) {
        Options options = Options.DEFAULT.withAlgorithm(algorithm);
        Solution first = ((Result.Placed) Placer.place(ROOMS, options)).solution();
        System.gc();
        Solution second = ((Result.Placed) Placer.place(ROOMS, options)).solution();

        assertThat(second.stations()).isEqualTo(first.stations());
        assertThat(second.starts().stream().map(second::plan))
                .isEqualTo(first.starts().stream().map(first::plan).toList());
    }

    @ParameterizedTest
    @EnumSource
    void withNoTimeThereIsNoAnswer(Algorithm algorithm) {
        Result result =
                Placer.place(ROOMS, Options.DEFAULT.withAlgorithm(algorithm).withTimeLimit(Duration.ZERO));

        assertThat(result).isEqualTo(new Result.Unknown(Optional.empty(), 0, "the time limit was reached"));
    }

    @ParameterizedTest
    @EnumSource
    void cancellingAtAnyMomentLeavesATrueResult(Algorithm algorithm) {
        int optimum = ((Result.Optimal) Placer.place(ROOMS)).bound();
        for (int patience = 1; patience < 5_000; patience *= 2) {
            AtomicInteger left = new AtomicInteger(patience);
            Options options =
                    Options.DEFAULT.withAlgorithm(algorithm).withCancellation(() -> left.decrementAndGet() < 0);
            Result result = Placer.place(ROOMS, options);
            if (result instanceof Result.Placed placed) {
                assertThat(optimum)
                        .isBetween(placed.bound(), placed.solution().stations().size());
            } else {
                assertThat(((Result.Unknown) result).bound()).isLessThanOrEqualTo(optimum);
            }
        }
    }

    @Test
    void cancellingKeepsTheBestAnswerSoFar() {
        Problem problem = new Problem(
                Samples.scattered(new Random(1), 60, 60, 0.1), Samples.rook(), new Objective.FewestStations(5));
        List<Progress> reports = new ArrayList<>();
        AtomicBoolean answered = new AtomicBoolean();
        Options options = Options.DEFAULT.withCancellation(answered::get).withProgress(report -> {
            reports.add(report);
            answered.set(report.best().isPresent());
        });

        Result.Feasible result = (Result.Feasible) Placer.place(problem, options);

        assertThat(result.reason()).isEqualTo("the run was stopped");
        assertThat(reports.get(reports.size() - 1).best())
                .hasValue(result.solution().stations().size());
    }

    @ParameterizedTest
    @EnumSource
    void theLargestIntIsAValidObjective(Algorithm algorithm) {
        Options options = Options.DEFAULT.withAlgorithm(algorithm);
        Problem corridor =
                new Problem(Samples.grid("...."), Samples.rook(), new Objective.FewestStations(Integer.MAX_VALUE));

        assertThat(((Result.Optimal) Placer.place(corridor, options)).bound()).isOne();
        assertThat(((Result.Optimal) Placer.place(corridor.with(new Objective.FewestSteps(Integer.MAX_VALUE)), options))
                        .bound())
                .isZero();
    }
}
