package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.csp.solver.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaperAlgorithmsTest {
    private final List<Round> rounds = new ArrayList<>();
    private final Options traced = Options.DEFAULT.withTrace(rounds::add);

    @Test
    void naiveRaisesTheStationsOneAtATime() {
        Problem corridor = new Problem(Samples.grid("........."), Samples.rook(), new Objective.FewestStations(1));

        Placer.place(corridor, traced.withAlgorithm(Algorithm.NAIVE));

        assertThat(rounds.stream().map(Round::toString))
                .containsExactly(
                        "stations 1, steps 1, start states 9: unsat",
                        "stations 2, steps 1, start states 9: unsat",
                        "stations 3, steps 1, start states 9: sat");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void coreSolvesItsCoresAndMovesKeptStationsByDeltaAtMost(int delta) {
        Problem hall = new Problem(Grid.builder(9, 7).build(), Samples.rook(), new Objective.FewestStations(3));

        Placer.place(hall, traced.withAlgorithm(Algorithm.CORE).withDelta(delta));

        assertThat(rounds.get(0).core()).isBetween(2, 62);
        assertThat(rounds.get(1).starts()).isEqualTo(rounds.get(0).core());
        assertThat(rounds).hasSizeGreaterThan(3);
        for (int i = 1; i < rounds.size(); i++) {
            for (Cell earlier : rounds.get(i - 1).kept()) {
                assertThat(rounds.get(i).kept())
                        .anyMatch(now -> Math.abs(now.x() - earlier.x()) + Math.abs(now.y() - earlier.y()) <= delta);
            }
        }
    }

    @Test
    void coreFreesStationsThatNoNumberOfStepsCouldMakeUpFor() {
        // The robot never moves west, so only a station in the last column can serve everyone.
        Problem oneWay = new Problem(
                Grid.builder(6, 2).build(), Samples.stepper(1, 0, 0, 1, 0, -1), new Objective.FewestSteps(1));

        Result result =
                Placer.place(oneWay, traced.withAlgorithm(Algorithm.CORE).withDelta(0));

        assertThat(rounds).anyMatch(round -> round.verdict() == Round.Verdict.FREED);
        assertThat(((Result.Placed) result).solution().stations().get(0).x()).isEqualTo(5);
    }

    @ParameterizedTest
    @EnumSource(names = {"NAIVE", "CORE"})
    void aLargeMapIsRefusedBeforeAnyRound(Algorithm algorithm) {
        for (Objective objective : List.of(new Objective.FewestStations(20), new Objective.FewestSteps(20))) {
            Problem large = new Problem(Grid.builder(200, 200).build(), Samples.rook(), objective);

            assertThatThrownBy(() -> Placer.place(large, traced.withAlgorithm(algorithm)))
                    .isInstanceOf(RefusedProblemException.class)
                    .hasMessageContainingAll("40,000 start states", "million literals", "'auto'");
        }
        assertThat(rounds).isEmpty();
    }
}
