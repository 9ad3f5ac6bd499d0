package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.testing.BruteForce;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.ListedDocks;
import org.csp.solver.testing.Samples;
import org.csp.solver.testing.Verdicts;
import org.junit.jupiter.api.Test;

/** Distance, time and the gap, against brute force. */
class MeasuresTest {
    private static final Options EXACT = Options.DEFAULT.withGap(BigDecimal.ZERO);

    @Property(seed = "141", tries = 250)
    void distanceAndTimeAreExactWithEveryQuestion(@ForAll long seed) {
        Problem plain = inMetres(Combinations.random(seed), seed);
        Problem problem = seed % 4 == 0 ? ListedDocks.random(plain, seed, 4) : plain;

        Verdicts.assertSolves(problem, asked -> Placer.place(asked, EXACT), true);
    }

    @Property(seed = "142", tries = 25)
    void aSweepIsExactAcrossMeasures(@ForAll long seed) {
        Problem any = inMetres(Combinations.random(seed), seed);
        Problem problem = any.with(any.terms().withShortTrips(false))
                .withFleet(any.fleet().stream().map(Member::withoutThreshold).toList());
        Sweep sweep = new Sweep(problem);

        for (Measure measure : Measure.values()) {
            Objective objective = measure.least(3);
            Verdicts.assertSolves(problem.with(objective), asked -> sweep.place(objective, EXACT), true);
        }
    }

    @Property(seed = "143", tries = 80)
    void anAnswerIsWithinTheGapOfATrueBound(@ForAll long seed) {
        Problem problem = inMetres(seed % 2 == 0 ? Combinations.larger(seed) : Combinations.random(seed), seed);
        BruteForce truth = new BruteForce(problem);
        Assume.that(truth.isAskable());
        BigDecimal gap = BigDecimal.valueOf(5L << new Random(seed).nextInt(5));

        Result result = Placer.place(problem, Options.DEFAULT.withGap(gap));

        Verdicts.assertTrue(problem, truth, result, false);
        if (result instanceof Result.Feasible near) {
            BigDecimal slack = near.exactBound().multiply(gap).movePointLeft(2);
            assertThat(near.reason()).isEqualTo(Result.Feasible.WITHIN_GAP);
            assertThat(problem.objective().quantity().of(near.solution()))
                    .isBetween(
                            near.exactBound().subtract(slack), near.exactBound().add(slack));
        }
    }

    @Test
    void aWideGapEndsTheSearchForTheFewestStationsEarly() {
        Grid floor = Samples.scattered(new Random(1), 80, 80, 0.1);
        Problem problem = new Problem(
                floor, Samples.rook(), new Objective.FewestStations(5), Rules.DEFAULT.with(Rules.Start.CONNECTED));

        assertThat(Placer.place(problem, Options.DEFAULT.withGap(BigDecimal.valueOf(100))))
                .isInstanceOfSatisfying(
                        Result.Feasible.class,
                        near -> assertThat(near.solution().stations()).hasSizeLessThanOrEqualTo(2 * near.bound()));
    }

    @Test
    void aThresholdAllowsExactlyTheMovesThatItPaysFor() {
        assertThat(movesWithin(Threshold.metres(BigDecimal.ONE))).isEqualTo(20);
        assertThat(movesWithin(Threshold.metres(new BigDecimal("0.999999")))).isEqualTo(19);
        assertThat(movesWithin(Threshold.seconds(BigDecimal.TEN))).isEqualTo(60);
        assertThat(movesWithin(Threshold.seconds(new BigDecimal("9.999999")))).isEqualTo(59);
    }

    @Test
    void aLongDiagonalOnFineCellsIsRightToATenthOfAMillimetre() {
        Robot robot = Samples.stepper(1, 1);
        Member member = Member.of(robot).withTravel(Travel.straight(robot, new BigDecimal("0.003")));
        double moves = 100 / Math.hypot(0.003, 0.003);

        assertThat(moves
                        * Measure.DISTANCE
                                .costs(member)
                                .findFirst()
                                .orElseThrow()
                                .doubleValue())
                .isBetween(99.9999, 100.0);
    }

    @Test
    void aMeasureNeedsItsLengthsAndSpeed() {
        Robot robot = Samples.rook();
        Problem steps = new Problem(Samples.grid("..."), robot, new Objective.FewestSteps(1));
        Problem metric = steps.withFleet(List.of(Member.of(robot).withTravel(Travel.straight(robot, BigDecimal.TEN))));

        assertThatThrownBy(() -> steps.with(new Objective.LeastDistance(1))).hasMessageContaining("no lengths");
        assertThatThrownBy(() -> metric.with(new Objective.LeastTime(1))).hasMessageContaining("no speed");
        assertThatThrownBy(() -> Member.of(robot).withTravel(Travel.of(Map.of())))
                .hasMessageContaining("without a length");
        Solution solution = ((Result.Placed) Placer.place(metric)).solution();
        assertThat(solution.most(Measure.DISTANCE)).contains(BigDecimal.TEN);
        assertThat(solution.most(Measure.TIME)).isEmpty();
    }

    /** Along a corridor of 5 cm cells, at 0.3 m per s. */
    private static int movesWithin(Threshold threshold) {
        Robot robot = Samples.rook();
        Member member = Member.of(robot)
                .withTravel(Travel.straight(robot, new BigDecimal("0.05")).withSpeed(new BigDecimal("0.3")));
        Problem problem = new Problem(
                Grid.builder(100, 1).build(),
                List.of(member),
                new Objective.FewestStations(threshold),
                Rules.DEFAULT,
                Terms.NONE);
        return Placer.assess(problem, List.of(Cell.ORIGIN)).covered() - 1;
    }

    /** With random lengths, turns and speeds, and with most of its thresholds and its objective in metres or seconds. */
    private static Problem inMetres(Problem problem, long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
        List<Member> fleet = problem.fleet().stream()
                .map(member -> member.withTravel(travel(member.robot(), random)))
                .map(member -> member.threshold().isPresent() && random.nextBoolean()
                        ? member.withThreshold(threshold(random))
                        : member)
                .toList();
        Objective objective = problem.objective() instanceof Objective.Least least
                ? (random.nextBoolean() ? Measure.DISTANCE : Measure.TIME).least(least.stations())
                : problem.objective().withThreshold(threshold(random));
        boolean trips =
                problem.terms().shortTrips() && Measure.shared(fleet, objective).isPresent();
        return new Problem(
                problem.grid(),
                fleet,
                objective,
                problem.rules(),
                problem.terms().withShortTrips(trips));
    }

    private static Threshold threshold(Random random) {
        BigDecimal amount = BigDecimal.valueOf(random.nextInt(30), 1);
        return random.nextBoolean() ? Threshold.metres(amount) : Threshold.seconds(amount);
    }

    private static Travel travel(Robot robot, Random random) {
        Travel travel = (random.nextBoolean()
                        ? Travel.straight(robot, new BigDecimal("0.5"))
                        : Travel.of(each(robot, random, "0", "0.25", "0.3", "0.785398")))
                .withSpeed(pick(random, "0.3", "1", "1.2"));
        return random.nextBoolean()
                ? travel
                : travel.withTurning(each(robot, random, "0", "26.565051", "90"), pick(random, "90", "108.86"));
    }

    private static Map<String, BigDecimal> each(Robot robot, Random random, String... choices) {
        return robot.primitives().stream().collect(Collectors.toMap(Primitive::name, move -> pick(random, choices)));
    }

    private static BigDecimal pick(Random random, String... choices) {
        return new BigDecimal(choices[random.nextInt(choices.length)]);
    }
}
