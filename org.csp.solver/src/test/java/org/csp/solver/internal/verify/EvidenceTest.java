package org.csp.solver.internal.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.Algorithm;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Options;
import org.csp.solver.Placer;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.Rules;
import org.csp.solver.State;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;
import org.csp.solver.Zone;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.testing.BruteForce;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.Samples;
import org.junit.jupiter.api.Test;

/** The verifier's own bounds against brute force, from honest evidence and from forged. */
class EvidenceTest {
    private static final Deadline NEVER = Deadline.never();
    private static final Problem CORRIDOR =
            new Problem(Samples.grid("......."), Samples.rook(), new Objective.FewestStations(1));

    @Property(seed = "34", tries = 1500)
    void noPricesProveMoreThanTheOptimum(@ForAll long seed) {
        Problem problem = Combinations.random(seed);
        BruteForce truth = new BruteForce(problem);
        Assume.that(truth.isAskable() && truth.optimum().isPresent());
        BigDecimal optimum = truth.optimum().orElseThrow().value();
        BigDecimal tooGood =
                switch (problem.objective().quantity()) {
                    case STATIONS, STEPS -> optimum.add(BigDecimal.ONE);
                    case ENERGY, DISTANCE, TIME -> optimum.add(new BigDecimal("1e-12"));
                    case COVERAGE -> optimum.subtract(BigDecimal.ONE);
                };
        Verifier verifier = verifier(problem);
        Random random = new Random(seed);

        for (int forgery = 0; forgery < 30; forgery++) {
            double scale = List.of(0.3, 1.0, 4.0).get(forgery % 3);
            List<Price> prices = random.ints(
                            1 + random.nextInt(8), 0, truth.starts().size())
                    .mapToObj(i -> new Price(
                            truth.starts().get(i), random.nextBoolean() ? scale : scale * random.nextDouble()))
                    .toList();
            assertThat(verifier.proves(prices, tooGood, NEVER)).isFalse();
        }
    }

    @Property(seed = "35", tries = 500)
    void theSearchsEvidenceIsAcceptedWhereNoBranchingIsNeeded(@ForAll long seed) {
        Problem any = Combinations.random(seed);
        // In one row of cells, a rook's rows are intervals, so prices reach the optimum.
        Random random = new Random(seed);
        Grid row = Samples.scattered(random, 30, 1, 0.05);
        Terms terms =
                Terms.NONE.withExisting(row.isFree(9, 0) && random.nextBoolean() ? List.of(new Cell(9, 0)) : List.of());
        Problem problem = new Problem(
                        row,
                        Samples.rook(),
                        any.objective().withThreshold(Threshold.steps(random.nextInt(5))),
                        Rules.DEFAULT.with(Rules.Start.ALL))
                .with(terms);
        Assume.that(problem.objective().quantity() != Objective.Quantity.COVERAGE);

        if (Placer.place(problem) instanceof Result.Placed placed) {
            assertThat(placed.boundChecked()).isTrue();
        }
    }

    @Test
    void statesThatShareNoSiteProveTheirNumberAndThoseThatShareOneDoNot() {
        assertThat(proves(CORRIDOR, 3, 0, 3, 6)).isTrue();
        assertThat(proves(CORRIDOR, 3, 0, 2, 6)).isFalse();
        assertThat(proves(CORRIDOR, 2, 0, 0)).isFalse();
        assertThat(proves(CORRIDOR.with(new Objective.FewestSteps(1)), 3, 0, 6)).isTrue();
        assertThat(proves(CORRIDOR.with(new Objective.FewestSteps(1)), 4, 0, 6)).isFalse();
    }

    /** Each ring of eight cells needs 8/3 stations by its prices, so three rings need 9 and not just 8. */
    @Test
    void fractionalPricesProveWhatNoPackingCan() {
        Problem rings = new Problem(
                Samples.grid("...#...#...", ".#.#.#.#.#.", "...#...#..."), Samples.rook(), CORRIDOR.objective());
        List<Price> thirds = Placer.startStates(rings).stream()
                .map(start -> new Price(start, 1 / 3.0))
                .toList();

        assertThat(verifier(rings).proves(thirds, BigDecimal.valueOf(9), NEVER)).isTrue();
        assertThat(((Result.Optimal) Placer.place(rings)).boundChecked()).isTrue();
    }

    @Test
    void pricesOutOfRangeOrOnOtherStatesAreRefused() {
        State start = new State(Cell.ORIGIN, Samples.STILL);
        Problem exempt = CORRIDOR.with(Terms.NONE.withExempt(Zone.of(new Cell(6, 0), new Cell(6, 0))));

        for (double amount : new double[] {-1, Double.NaN, 1e30}) {
            assertThatThrownBy(
                            () -> verifier(CORRIDOR).proves(List.of(new Price(start, amount)), BigDecimal.TEN, NEVER))
                    .hasMessageContaining("has a price of");
        }
        assertThatThrownBy(() -> proves(exempt, 3, 0, 3, 6)).hasMessageContaining("(6, 0) still is no start state");
        assertThatThrownBy(() -> proves(CORRIDOR, 3, 0, 3, 7)).hasMessageContaining("no start state");
    }

    @Test
    void onlyTheBoundThatWasCheckedCountsAsChecked() {
        Result.Optimal auto = (Result.Optimal) Placer.place(CORRIDOR);
        Result.Optimal naive = (Result.Optimal) Placer.place(CORRIDOR, Options.DEFAULT.withAlgorithm(Algorithm.NAIVE));

        assertThat(auto.boundChecked()).isTrue();
        assertThat(naive.boundChecked()).isFalse();
        assertThat(new Result.Optimal(auto.solution(), 4).boundChecked()).isFalse();
    }

    private static boolean proves(Problem problem, int bound, int... columns) {
        List<Price> prices = Arrays.stream(columns)
                .mapToObj(x -> new Price(new State(new Cell(x, 0), Samples.STILL), 1))
                .toList();
        return verifier(problem).proves(prices, BigDecimal.valueOf(bound), NEVER);
    }

    private static Verifier verifier(Problem problem) {
        return new Verifier(problem, new Lattice(problem, NEVER).startStates(), NEVER);
    }
}
