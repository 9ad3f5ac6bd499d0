package org.csp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.testing.Samples;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Property(seed = "6", tries = 200)
    void aRobotFitsWhereItsDiscOverlapsNoBlockedCellAndNoClosedBorder(@ForAll long seed, @ForAll Rules.Border border) {
        Random random = new Random(seed);
        Grid grid = Samples.scattered(random, 11, 9, 0.05);
        double radius = random.nextInt(17) / 4.0;
        Robot robot = new Robot("Disc", List.of(Samples.STILL), List.of(), radius);

        Grid floor = new Problem(grid, robot, new Objective.FewestSteps(1), Rules.DEFAULT.with(border)).floor();

        for (int cell = 0; cell < 99; cell++) {
            int x = cell % 11;
            int y = cell / 11;
            boolean overlaps = IntStream.range(0, 99)
                    .filter(other -> grid.isBlocked(other % 11, other / 11))
                    .mapToDouble(other -> Math.hypot(
                            Math.max(0, Math.abs(other % 11 - x) - 0.5), Math.max(0, Math.abs(other / 11 - y) - 0.5)))
                    .anyMatch(distance -> distance < radius);
            double toTheEdge = Math.min(Math.min(x, 10 - x), Math.min(y, 8 - y)) + 0.5;
            boolean overhangs = border == Rules.Border.CLOSED && toTheEdge < radius;
            assertThat(floor.isFree(x, y)).isEqualTo(grid.isFree(x, y) && !overlaps && !overhangs);
        }
    }

    @Test
    void aBuiltGridDoesNotChangeWithItsBuilder() {
        Grid.Builder builder = Grid.builder(3, 3);
        Grid empty = builder.build();

        assertThat(builder.block(new Cell(2, 1), Cell.ORIGIN).build()).isEqualTo(Samples.grid("...", "###", "###"));
        assertThat(empty.freeCells()).isEqualTo(9);
    }

    @Test
    void inconsistentValuesAreRefused() {
        Configuration still = Samples.STILL;
        Cell east = new Cell(1, 0);
        assertThatThrownBy(() -> Grid.builder(Limits.MAX_SIDE + 1, 1)).hasMessageContaining("from 1 to 8192");
        assertThatThrownBy(() -> Grid.builder(2, 2).block(2, 0)).hasMessageContaining("(2, 0) is off");
        assertThatThrownBy(() -> new Primitive("p", still, east, still, List.of(east)))
                .hasMessageContaining("must sweep");
        assertThatThrownBy(() -> new Robot("R", List.of(still, still), List.of()))
                .hasMessageContaining("named 'still'");
        assertThatThrownBy(() -> new Objective.FewestSteps(-1)).hasMessageContaining("0 or more");
    }

    @Test
    void anAssessmentShowsWhatGivenStationsMiss() {
        Problem problem = new Problem(Samples.grid("....#.."), Samples.rook(), new Objective.FewestStations(2));

        Assessment assessment = Placer.assess(problem, List.of(Cell.ORIGIN));

        assertThat(assessment.missed().map(state -> state.cell().x())).containsExactly(3, 5, 6);
        assertThat(assessment.worstStart()).contains(new State(new Cell(3, 0), Samples.STILL));
    }
}
