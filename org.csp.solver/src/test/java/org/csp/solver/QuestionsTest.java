package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.solver.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The further questions, on cases small enough to work out by hand. */
class QuestionsTest {
    private static final Grid CORRIDOR = Samples.grid(".......");

    @Test
    void tenthsAddUpExactly() {
        Problem problem = new Problem(Samples.grid("..."), priced("0.1", "0.2"), within("0.3"))
                .with(Terms.NONE.withCandidates(Optional.of(Zone.of(Cell.ORIGIN, Cell.ORIGIN))));
        Problem slowEnd = problem.withFleet(List.of(Member.of(problem.robot())
                .withPreconditions(
                        List.of(new Precondition("cheap", Zone.of(new Cell(2, 0), new Cell(2, 0)), false)))));
        assertThat(optimal(slowEnd).solution().energy()).isEqualTo("0.3");
        assertThat(Placer.place(slowEnd.with(within("0.29999999999999999999")))).isInstanceOf(Result.Infeasible.class);
    }

    @Test
    void freeMovesMakeNoDetours() {
        Result.Optimal result = optimal(new Problem(CORRIDOR, priced("0", "0"), within("0")));
        assertThat(result.solution().stations()).hasSize(1);
        assertThat(result.solution().stepsFrom(new State(Cell.ORIGIN, Samples.STILL)))
                .hasValue(result.solution().stations().get(0).x());
    }

    @Test
    void energyWithTooManyDigitsIsRefusedOnlyWhereItIsMeasured() {
        Robot precise = priced("1.00000000000000000001", "2");
        assertThatThrownBy(() -> Placer.place(new Problem(CORRIDOR, precise, new Objective.LeastEnergy(1))))
                .isInstanceOf(RefusedProblemException.class)
                .hasMessageContaining("more than 18 digits; round the costs");
        assertThat(optimal(new Problem(CORRIDOR, precise, new Objective.FewestSteps(1)))
                        .solution()
                        .energy())
                .isEqualTo("3.00000000000000000003");
    }

    @Test
    void tripsTooLargeToAddUpStillGetATrueBound() {
        Problem problem = new Problem(Samples.grid(".".repeat(21)), priced("1.0000000000000001", "2"), within("99"))
                .with(Terms.NONE.withShortTrips(true));
        Result.Optimal result = optimal(problem);
        assertThat(result.solution().stations()).containsExactly(new Cell(10, 0));
        assertThat(result.trips().orElseThrow().totalBound())
                .isBetween(
                        new BigDecimal("109.999"), result.trips().orElseThrow().total());
    }

    @Test
    void aBudgetOfNothingCoversNothing() {
        Result.Optimal result =
                optimal(new Problem(CORRIDOR, Samples.rook(), new Objective.MostCoverage(0, Threshold.steps(2))));
        assertThat(result.bound()).isZero();
        assertThat(result.solution().missed()).hasSize(7);
        assertThat(result.solution().furthest()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"NAIVE", "CORE"})
    void thePapersAlgorithmsNameWhatTheyDoNotSupport(Algorithm algorithm) {
        Problem problem = new Problem(
                CORRIDOR,
                List.of(Member.of(Samples.rook()), Member.of(priced("1", "2"))),
                new Objective.MostCoverage(3, Threshold.energy(BigDecimal.TEN)),
                Rules.DEFAULT,
                Terms.NONE.withExisting(List.of(Cell.ORIGIN)).withRedundancy(2).withShortTrips(true));
        assertThatThrownBy(() -> Placer.place(problem, Options.DEFAULT.withAlgorithm(algorithm)))
                .isInstanceOf(RefusedProblemException.class)
                .hasMessage("the algorithm '" + algorithm
                        + "' does not support energy, fleets, existing stations, redundancy,"
                        + " maximizing coverage or shorter trips; use the algorithm 'auto'");
        assertThatThrownBy(() -> SmtLib.of(problem, SmtLib.Encoding.TRAJECTORY, 1))
                .hasMessageEndingWith("use the cover encoding");
    }

    @Test
    void aCombinationWithoutMeaningIsRefused() {
        Problem plain = new Problem(Samples.grid("..#"), Samples.rook(), new Objective.FewestSteps(1));
        Member own = Member.of(priced("1", "2")).withThreshold(Threshold.energy(BigDecimal.ONE));
        assertThatThrownBy(() -> plain.withFleet(List.of(own))).hasMessageContaining("seeks one for all robots");
        assertThatThrownBy(() -> plain.with(new Objective.FewestStations(Threshold.percent(BigDecimal.TEN))))
                .hasMessageContaining("has no battery");
        assertThatThrownBy(() -> plain.with(Terms.NONE.withExisting(List.of(new Cell(2, 0)))))
                .hasMessageContaining("no free cell");
        assertThatThrownBy(() ->
                        Terms.NONE.withExisting(List.of(Cell.ORIGIN)).withForbidden(Zone.of(Cell.ORIGIN, Cell.ORIGIN)))
                .hasMessageContaining("forbidden");
        assertThatThrownBy(() -> new Problem(
                        CORRIDOR,
                        List.of(Member.of(Samples.rook()), own),
                        new Objective.FewestStations(1),
                        Rules.DEFAULT,
                        Terms.NONE.withShortTrips(true)))
                .hasMessageContaining("no average");
        assertThatThrownBy(() -> Threshold.energy(new BigDecimal("-0.1"))).hasMessageContaining("0 or more");
        assertThatThrownBy(() -> Threshold.energy(new BigDecimal("1e999999999")))
                .hasMessageContaining("40 digits");
    }

    @Test
    void aCommonFactorOfTheCostsMayHaveAnyDigits() {
        Robot scaled = priced("0.0500000007450580600000001", "0.1000000014901161200000002");
        assertThat(optimal(new Problem(CORRIDOR, scaled, new Objective.LeastEnergy(1)))
                        .exactBound())
                .isEqualTo("0.1500000022351741800000003");
    }

    @Test
    void aTallThinProblemThatWouldOverflowIsRefused() {
        Robot many = new Robot(
                "Many",
                IntStream.range(0, 1024)
                        .mapToObj(i -> new Configuration("c" + i, true))
                        .toList(),
                List.of());
        Problem problem =
                new Problem(Grid.builder(1, 8192).build(), many, within("1")).with(Terms.NONE.withRedundancy(32));
        assertThatThrownBy(() -> Placer.place(problem)).hasMessageContaining("turn it on its side");
    }

    @Test
    void aPlacementThatExemptsEverythingIsRefused() {
        Problem problem = new Problem(CORRIDOR, Samples.rook(), within("1"))
                .with(Terms.NONE.withExempt(Zone.of(Cell.ORIGIN, new Cell(9, 9))));
        assertThatThrownBy(() -> Placer.place(problem)).hasMessageContaining("is exempt");
    }

    /** Steps east and west at one cost, and west at another too. */
    private static Robot priced(String cheap, String dear) {
        return new Robot(
                "Priced",
                List.of(Samples.STILL),
                List.of(step("east", 1, cheap), step("cheap", -1, cheap), step("dear", -1, dear)));
    }

    private static Primitive step(String name, int x, String cost) {
        Cell offset = new Cell(x, 0);
        return new Primitive(
                name, Samples.STILL, offset, Samples.STILL, List.of(Cell.ORIGIN, offset), new BigDecimal(cost));
    }

    private static Objective within(String energy) {
        return new Objective.FewestStations(Threshold.energy(new BigDecimal(energy)));
    }

    private static Result.Optimal optimal(Problem problem) {
        return (Result.Optimal) Placer.place(problem);
    }
}
