package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
}
