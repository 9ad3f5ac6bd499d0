package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.solver.testing.Samples;
import org.junit.jupiter.api.Test;

class InfeasibilityTest {
    @Test
    void tooFewStepsNamesTheFurthestStateAndBothWaysOut() {
        Problem problem = new Problem(
                Samples.grid("#....."),
                Samples.rook(),
                new Objective.FewestStations(2),
                Rules.DEFAULT.with(Rules.Sites.ALONG_OBSTACLES));

        Result.Infeasible result = (Result.Infeasible) Placer.place(problem);

        assertThat(result.reason())
                .isEqualTo("2 of 5 start states cannot reach an allowed site within 2 steps; the furthest needs 4");
        assertThat(result.witnesses()).containsExactly(new State(new Cell(5, 0), Samples.STILL));
        assertThat(result.suggestions().stream().map(Result.Suggestion::clauses))
                .containsExactly(List.of("minimize stations within 4 steps"), List.of("sites anywhere"));
    }

    @Test
    void tooFewStationsSaysHowManyAreNeeded() {
        Problem problem = new Problem(Samples.grid("..#..#.."), Samples.rook(), new Objective.FewestSteps(2));

        Result.Infeasible result = (Result.Infeasible) Placer.place(problem);

        assertThat(result.reason()).contains("at least 3 are needed");
        assertThat(result.suggestions().get(0).clauses()).containsExactly("minimize steps with 3 stations");
    }

    @Test
    void aRobotThatCannotStopIsToldToArriveAtAnySpeed() {
        Configuration flying = new Configuration("flying", false);
        List<Primitive> moves = Samples.rook().primitives().stream()
                .map(step -> new Primitive(step.name(), flying, step.offset(), flying, step.swept()))
                .toList();
        Problem problem = new Problem(
                Samples.grid("..."), new Robot("Glider", List.of(flying), moves), new Objective.FewestStations(2));

        Result.Infeasible result = (Result.Infeasible) Placer.place(problem);

        assertThat(result.reason()).endsWith("the robot has no stationary configuration to arrive in");
        assertThat(result.suggestions().get(0).clauses()).containsExactly("arrive at any speed");
    }

    @Test
    void aForbiddenEndOffersMoreStepsOrItsRemoval() {
        Problem problem = new Problem(Samples.grid("......"), Samples.rook(), new Objective.FewestStations(2))
                .with(Terms.NONE.withForbidden(Zone.of(Cell.ORIGIN, new Cell(2, 0))));
        Result.Infeasible result = (Result.Infeasible) Placer.place(problem);
        assertThat(result.witnesses()).containsExactly(new State(Cell.ORIGIN, Samples.STILL));
        assertThat(changes(result)).containsExactly("[minimize stations within 3 steps] []", "[] [forbid]");
    }

    @Test
    void tooMuchRedundancyOffersTheHighestThatWorks() {
        Problem problem = new Problem(Samples.grid("......"), Samples.rook(), new Objective.FewestStations(2))
                .with(Terms.NONE.withRedundancy(5));
        Result.Infeasible result = (Result.Infeasible) Placer.place(problem);
        assertThat(result.reason())
                .isEqualTo("4 of 6 start states cannot reach 5 allowed sites within 2 steps; the furthest needs 4");
        assertThat(changes(result)).containsExactly("[minimize stations within 4 steps] []", "[redundancy 3] []");
        assertThat(changes((Result.Infeasible) Placer.place(problem.with(new Objective.FewestSteps(2)))))
                .containsExactly("[minimize steps with 5 stations] []", "[redundancy 2] []");
    }

    @Test
    void aFleetRaisesOnlyTheThresholdThatIsTooLowAndKeepsItsUnit() {
        Robot van = new Robot("Van", List.of(Samples.STILL), Samples.rook().primitives());
        Problem problem = new Problem(
                Samples.grid("....."),
                List.of(
                        Member.of(Samples.rook()),
                        Member.of(van)
                                .withBattery(BigDecimal.valueOf(30))
                                .withThreshold(Threshold.percent(BigDecimal.TEN))),
                new Objective.FewestStations(4),
                Rules.DEFAULT,
                Terms.NONE.withCandidates(Optional.of(Zone.of(Cell.ORIGIN, Cell.ORIGIN))));
        Result.Infeasible result = (Result.Infeasible) Placer.place(problem);
        assertThat(result.witnesses()).containsExactly(new State(new Cell(4, 0), Samples.STILL, 1));
        assertThat(changes(result)).containsExactly("[robot Stepper, Van within 13.4 percent] []", "[] [candidate]");
    }

    private static Stream<String> changes(Result.Infeasible result) {
        return result.suggestions().stream().map(suggestion -> suggestion.clauses() + " " + suggestion.removed());
    }
}
