package org.csp.formats.robots;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.csp.formats.maps.Overlap;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A footprint is swept as closely on coarse cells as on fine ones. */
class OutlineTest {
    private static final Cell LEFT = new Cell(0, 1);

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1, 4})
    void twoMillimetresAreAnOverlapButATouchIsNone(double cell) {
        List<Pose> ahead = List.of(Pose.ORIGIN, Pose.at(1, 0));

        assertThat(box(0.1, cell / 2, cell).sweep(ahead)).doesNotContain(LEFT);
        assertThat(box(0.1, cell / 2 + 0.002, cell).sweep(ahead)).contains(LEFT);
    }

    @Test
    void aCornerIsFollowedRoundATurn() {
        List<Pose> spin = List.of(Pose.ORIGIN, new Pose(0, 0, Math.PI / 2));

        // The corners are 0.515 m and 0.495 m from the centre.
        assertThat(box(0.45, 0.25, 1).sweep(spin)).contains(LEFT);
        assertThat(box(0.45, 0.206, 1).sweep(spin)).containsExactly(Cell.ORIGIN);
    }

    private static Outline box(double halfLength, double halfWidth, double cell) {
        return Outline.inCells(
                Overlap.rectangle(-halfLength, -halfWidth, halfLength, halfWidth), BigDecimal.valueOf(cell));
    }
}
