package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.verify.Verifier;
import org.csp.solver.testing.BruteForce;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.ListedDocks;
import org.csp.solver.testing.LoadOracle;
import org.csp.solver.testing.Samples;
import org.csp.solver.testing.Verdicts;

/** Counted robots, against brute force and on cases worked out by hand. */
class CapacityTest {
    @Property(seed = "61", tries = 150)
    void autoIsExact(@ForAll long seed) {
        assertSolves(LoadOracle.addTo(Combinations.random(seed), seed), Options.DEFAULT, true);
    }

    @Property(seed = "62", tries = 30)
    void autoIsExactWithDocksThatClash(@ForAll long seed) {
        assertSolves(
                ListedDocks.random(LoadOracle.addTo(Combinations.random(seed), seed), seed, 2), Options.DEFAULT, true);
    }

    @Property(seed = "63", tries = 30)
    void stoppingAtAnyMomentLeavesTrueBounds(@ForAll long seed) {
        AtomicInteger left = new AtomicInteger(40 << new Random(seed).nextInt(6));
        Options options = Options.DEFAULT.withCancellation(() -> left.decrementAndGet() < 0);
        assertSolves(LoadOracle.addTo(Combinations.random(seed), seed), options, false);
    }

    /** Each one shortens the queues, whether or not it shortens the way. Up to four of these robots need only one. */
    @Property(seed = "65", tries = 40)
    void everyStationAllowedIsBuilt(@ForAll long seed) {
        Random random = new Random(seed);
        Problem load = corridor(new Objective.FewestSteps(2), 1 + random.nextInt(8), "0.8");
        Grid floor = Samples.scattered(random, 12, 12, 0.15);
        Terms alongOneWall = load.terms().withCandidates(Optional.of(Zone.of(new Cell(0, 0), new Cell(11, 1))));
        Sweep sweep = new Sweep(new Problem(
                floor, load.fleet(), load.objective(), load.rules().with(Rules.Start.CONNECTED), alongOneWall));

        for (int stations = 2; stations <= 5; stations++) {
            Result result = sweep.place(new Objective.FewestSteps(stations), Options.DEFAULT);
            assertThat(((Result.Placed) result).solution().stations()).hasSize(stations);
        }
    }

    @Property(seed = "64", tries = 200)
    void givenStationsAreJudgedByTheirBalancedLoads(@ForAll long seed) {
        Problem problem = LoadOracle.addTo(Combinations.random(seed), seed);
        BruteForce truth = new BruteForce(problem);
        Assume.that(truth.isAskable());
        Random random = new Random(seed);
        Assessment judged = Placer.assess(
                problem,
                truth.sites().stream().filter(site -> random.nextBoolean()).toList());
        LoadOracle oracle = new LoadOracle(problem, truth);
        Loads loads = assertBalanced(truth, oracle, judged);
        Optional<BigDecimal> value = oracle.value(judged.stations());
        assertThat(loads.overloaded().isEmpty() && judged.missed().findAny().isEmpty())
                .isEqualTo(value.isPresent());
        assertThat(loads.overloadedArea().isEmpty())
                .isEqualTo(loads.overloaded().isEmpty());
        assertThat(loads.limit().map(BigDecimal::doubleValue))
                .isEqualTo(value.filter(any -> problem.objective().budget().isPresent())
                        .map(BigDecimal::doubleValue));
        assertThat(PackedPlans.unpack(problem, PackedPlans.pack(problem, judged))
                        .loads())
                .hasValue(loads);
    }

    @Example
    void aLoadThatFillsItsStationsExactlyNeedsNoMore() {
        Result.Placed full = (Result.Placed) Placer.place(corridor(new Objective.FewestStations(20), 12, "0.8"));
        assertThat(full.solution().loads().orElseThrow().byStation())
                .containsExactly(new BigDecimal("0.8"), new BigDecimal("0.8"), new BigDecimal("0.8"));
        assertThat(full.boundChecked()).isTrue();
        assertThat(full.solution().loads().orElseThrow().forRangeAlone()).isEqualTo(1);
        Result.Placed over =
                (Result.Placed) Placer.place(corridor(new Objective.FewestStations(20), 12, "0.79999999999999999999"));
        assertThat(over.solution().stations()).hasSize(4);
    }

    @Example
    void aFloorThatNeedsBothSearchesGivesTheSameStationsEachTime() {
        Problem load = with(
                corridor(new Objective.FewestStations(4), 30, "0.8"),
                new Workload.Busy(Zone.of(new Cell(0, 0), new Cell(4, 4)), BigDecimal.valueOf(6)));
        Problem problem = new Problem(
                Samples.scattered(new Random(5), 14, 14, 0.1),
                load.fleet(),
                load.objective(),
                load.rules(),
                load.terms());
        Solution solution = ((Result.Optimal) Placer.place(problem)).solution();
        assertThat(solution.stations().size())
                .isGreaterThan(solution.loads().orElseThrow().forRangeAlone())
                .isGreaterThan(problem.terms().workload().orElseThrow().leastStations());
        assertThat(((Result.Optimal) Placer.place(problem)).solution().stations())
                .isEqualTo(solution.stations());
    }

    @Example
    void theLimitMayExceedTheWayToTheNearestStation() {
        Problem plain = corridor(new Objective.FewestSteps(2), 8, "0.8");
        Problem problem = plain.with(plain.terms().withExisting(List.of(new Cell(0, 0), new Cell(6, 0))));
        Result.Optimal result = (Result.Optimal) Placer.place(problem);
        assertThat(result.solution().steps()).isEqualTo(5);
        assertThat(result.bound()).isEqualTo(5);
        Workload.Busy farEnd = new Workload.Busy(Zone.of(new Cell(8, 0), new Cell(11, 0)), BigDecimal.TEN);
        Result.Optimal busy = (Result.Optimal) Placer.place(with(problem, farEnd));
        assertThat(busy.solution().steps()).isEqualTo(5);
        assertThat(busy.bound()).isEqualTo(9);
        assertThat(busy.solution().loads().orElseThrow().limit()).hasValue(BigDecimal.valueOf(9));
    }

    @Example
    void tooFewStationsAreToldHowManyWouldDo() {
        Result.Infeasible result = (Result.Infeasible) Placer.place(corridor(new Objective.FewestSteps(3), 13, "0.8"));
        assertThat(result.reason())
                .isEqualTo(
                        "3 stations cannot carry the load: the robots of the whole floor bring a load of 2.6, and at 80 percent"
                                + " utilization need 4 stations; 4 would do");
        assertThat(result.suggestions().get(0).clauses()).containsExactly("minimize steps with 4 stations");
    }

    @Example
    void anAreaWithTooFewSitesIsNamed() {
        Problem problem = with(
                corridor(new Objective.FewestStations(1), 20, "0.8"),
                new Workload.Busy(Zone.of(new Cell(0, 0), new Cell(0, 0)), BigDecimal.valueOf(11)));
        Result.Infeasible result = (Result.Infeasible) Placer.place(problem);
        assertThat(result.reason())
                .contains("from (0, 0) to (0, 0) bring a load of 2,", "need 3 stations", "only 2 places");
        assertThat(result.suggestions().get(0).clauses()).containsExactly("minimize stations within 2 steps");
    }

    @Example
    void theVerifierRejectsAnOverloadedStation() {
        Problem problem = corridor(new Objective.FewestStations(6), 8, "0.8");
        Lattice lattice = Lattice.withStarts(problem, Deadline.never());
        Verifier verifier = new Verifier(problem, lattice.startStates(), Deadline.never());
        int[] lopsided = {4, 11};
        Problem nearer = problem.with(new Objective.FewestStations(4));
        assertThat(verifier.accept(lattice.describeCells(lopsided), Distances.to(lattice, lopsided))
                        .loads())
                .isPresent();
        assertThatThrownBy(() -> new Verifier(nearer, lattice.startStates(), Deadline.never())
                        .accept(lattice.describeCells(lopsided), Distances.to(lattice, lopsided)))
                .hasMessageContaining("[(4, 0)] are overloaded");
    }

    /** Twelve cells in a row, with robots that each spend a fifth of their time on a station. */
    private static Problem corridor(Objective objective, int count, String utilization) {
        Problem problem = new Problem(Samples.grid("............"), Samples.rook(), objective);
        Workload.Duty duty =
                new Workload.Duty(problem.robot().name(), count, BigDecimal.valueOf(150), BigDecimal.valueOf(600));
        return problem.with(Terms.NONE.withWorkload(
                Optional.of(new Workload(List.of(duty), new BigDecimal(utilization), List.of()))));
    }

    private static Problem with(Problem problem, Workload.Busy busy) {
        return problem.with(problem.terms()
                .withWorkload(problem.terms()
                        .workload()
                        .map(load -> new Workload(load.duties(), load.utilization(), List.of(busy)))));
    }

    private static void assertSolves(Problem problem, Options options, boolean exact) {
        BruteForce truth = new BruteForce(problem);
        Assume.that(truth.isAskable());
        LoadOracle oracle = new LoadOracle(problem, truth);
        Optional<BigDecimal> optimum = oracle.optimum();
        Result result = Placer.place(problem, options);
        if (result instanceof Result.Unknown unknown) {
            assertThat(exact).isFalse();
            optimum.ifPresent(best -> assertThat(unknown.exactBound()).isLessThanOrEqualTo(best));
        } else if (result instanceof Result.Infeasible infeasible) {
            assertThat(optimum).isEmpty();
            assertThat(truth.starts().containsAll(infeasible.witnesses())).isTrue();
            IntStream.range(0, Math.min(2, infeasible.suggestions().size()))
                    .mapToObj(index -> infeasible.suggestions().get(index).problem())
                    .forEach(changed -> assertThat(Placer.place(changed)).isInstanceOf(Result.Optimal.class));
        } else {
            Result.Placed placed = (Result.Placed) result;
            BigDecimal value = problem.objective().quantity().of(placed.solution());
            assertThat(oracle.value(placed.solution().stations()).orElseThrow()).isEqualByComparingTo(value);
            assertThat(optimum.orElseThrow()).isBetween(placed.exactBound(), value);
            assertThat(placed instanceof Result.Optimal || !exact).isTrue();
            Verdicts.assertBestPlans(problem, truth, placed.solution());
            assertBalanced(truth, oracle, placed.solution());
        }
    }

    private static Loads assertBalanced(BruteForce truth, LoadOracle oracle, Plans plans) {
        Loads loads = plans.loads().orElseThrow();
        BiPredicate<State, BigDecimal> within = (start, distance) -> truth.isWithinThreshold(start, distance)
                && loads.limit().filter(limit -> distance.compareTo(limit) > 0).isEmpty();
        assertThat(loads.byStation())
                .usingElementComparator(Comparator.naturalOrder())
                .isEqualTo(oracle.balanced(plans.stations(), within));
        return loads;
    }
}
