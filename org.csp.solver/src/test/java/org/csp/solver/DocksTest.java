package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.testing.BruteForce;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.ListedDocks;
import org.csp.solver.testing.Samples;
import org.csp.solver.testing.Verdicts;
import org.junit.jupiter.api.Test;

/** Stations that are docks, against brute force. */
class DocksTest {
    @Property(seed = "51", tries = 250)
    void autoIsExactAndItsPlansAreBest(@ForAll long seed) {
        Verdicts.assertSolves(
                ListedDocks.random(Combinations.random(seed), seed, 4), DocksTest::placeWithBestPlans, true);
    }

    @Property(seed = "53", tries = 12)
    void autoIsExactWhereItMustBranch(@ForAll long seed) {
        Verdicts.assertSolves(ListedDocks.random(Combinations.larger(seed), seed, 12), Placer::place, true);
    }

    @Property(seed = "54", tries = 60)
    void theWayOfLargeMapsIsExactToo(@ForAll long seed) {
        Verdicts.assertSolves(
                ListedDocks.random(Combinations.random(seed), seed, 4), LargeMapPathTest::placePartially, true);
    }

    @Property(seed = "55", tries = 15)
    void aSweepIsExactAcrossObjectivesAndUnits(@ForAll long seed) {
        Problem any = ListedDocks.random(Combinations.random(seed), seed, 4);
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
        Problem problem = ListedDocks.random(plain, seed, 4);
        BruteForce truth = new BruteForce(problem);
        Assume.that(truth.isAskable());

        Assessment assessment = Placer.assess(problem, Placer.sites(plain));

        Verdicts.assertBestPlans(problem, truth, assessment);
        assertThat(Placer.sites(problem)).isEqualTo(truth.sites());
    }

    @Test
    void docksThatMustStandSideBySideKeepApart() {
        Result result = Placer.place(alongAWall(new Objective.LeastEnergy(2), 2));

        assertThat(((Result.Optimal) result).exactBound()).isEqualTo("5.5");
    }

    @Test
    void aThresholdBelowTheApproachServesNothing() {
        Result result =
                Placer.place(alongAWall(new Objective.FewestStations(Threshold.energy(new BigDecimal("0.4"))), 1));

        Result.Infeasible refusal = (Result.Infeasible) result;
        assertThat(refusal.reason())
                .isEqualTo(
                        "8 of 8 start states cannot reach a dock position within 0.4 energy; the furthest needs 0.5");
        assertThat(refusal.suggestions().get(0).clauses()).containsExactly("minimize stations within 1.5 energy");
    }

    @Test
    void docksWithoutRoomForEachOtherAreInfeasible() {
        Result result = Placer.place(alongAWall(new Objective.FewestStations(1), 2));

        Result.Infeasible refusal = (Result.Infeasible) result;
        assertThat(refusal.reason())
                .startsWith("every start state can reach 2 dock positions within 1 step, but")
                .contains("cannot all be built");
        assertThat(refusal.suggestions().stream().flatMap(suggestion -> suggestion.clauses().stream()))
                .contains("redundancy 1");
    }

    @Test
    void whatCannotRespectDocksRefusesThem() {
        Problem problem = alongAWall(new Objective.FewestStations(2), 1);

        for (Algorithm algorithm : List.of(Algorithm.NAIVE, Algorithm.CORE)) {
            assertThatThrownBy(() -> Placer.place(problem, Options.DEFAULT.withAlgorithm(algorithm)))
                    .hasMessage("the algorithm '" + algorithm + "' does not support docks; use the algorithm 'auto'");
        }
        for (SmtLib.Encoding encoding : SmtLib.Encoding.values()) {
            assertThatThrownBy(() -> SmtLib.of(problem, encoding, 2)).hasMessageContaining("does not support docks");
        }
    }

    @Test
    void theVerifierRejectsPlansToDocksThatClash() {
        Problem problem = alongAWall(new Objective.FewestSteps(2), 2);
        Problem plain = problem.with(Terms.NONE.withRedundancy(2));
        byte[] sideBySide = PackedPlans.pack(plain, ((Result.Placed) Placer.place(plain)).solution());

        assertThatThrownBy(() -> PackedPlans.unpack(problem, sideBySide))
                .rootCause()
                .hasMessageContaining("clash");
    }

    /** Eight cells in a row. Neighbours exclude each other, and the approach takes half a move. */
    private static Problem alongAWall(Objective objective, int redundancy) {
        List<Cell> cells = IntStream.range(0, 8).mapToObj(x -> new Cell(x, 0)).toList();
        List<Set<Cell>> neighbours = IntStream.range(1, 8)
                .mapToObj(x -> Set.of(cells.get(x - 1), cells.get(x)))
                .toList();
        Docks docks = new ListedDocks(
                (site, in) -> true, robot -> new BigDecimal("0.5"), cells, Optional.empty(), neighbours);
        return new Problem(Samples.grid("........"), Samples.rook(), objective)
                .with(Terms.NONE.withRedundancy(redundancy).withDocks(docks));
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
