package org.csp.docks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.csp.docks.Scene.BAY;
import static org.csp.docks.Scene.poses;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A drawn floor is exact, so no rule grows lenient with the size of its cells. */
class DrawnFloorsTest {
    private static final double UP = Math.PI / 2;

    /** From the pose to the charger's back. */
    private static final double BACK = 0.6;

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.1, 0.25, 0.3, 1, 2, 5, 50})
    void eachWallOfARoomMayBeOnlyFifteenCentimetresAway(double cell) {
        int inner = (int) Math.max(3, Math.ceil(5 / cell));
        SiteDocks docks = room(cell, inner);
        double middle = (inner / 2.0 + 1) * cell;
        for (int quarter = 0; quarter < 4; quarter++) {
            Pose touching = new Pose(middle, middle, quarter * UP).then(Pose.at(middle - cell - BACK, 0));
            assertThat(broken(docks, touching)).isEmpty();
            assertThat(broken(docks, touching.then(Pose.at(-0.15, 0)))).isEmpty();
            assertThat(broken(docks, touching.then(Pose.at(-0.17, 0)))).containsExactly(Rule.WALL);
            assertThat(docks.violations(touching.then(Pose.at(-1, 0)), List.of()))
                    .extracting(Violation::words)
                    .containsExactly("the wall is 1.01 m behind the charger, and may be 0.15 m at most");
            assertThat(broken(docks, touching.then(Pose.at(0.04, 0)))).contains(Rule.ROOM);
            assertThat(broken(docks, touching.then(new Pose(-0.05, 0, 0.15)))).containsExactly(Rule.WALL);
        }
    }

    @Test
    void aScansWallMayStillBeTwoPixelsAway(@TempDir Path folder) {
        SiteDocks docks = Scene.of(Scene.site(Scene.scan(folder, 0.25, Pose.ORIGIN, Scene::room), "0.25"))
                .docks(BAY);
        assertThat(broken(docks, new Pose(5, 7 - BACK - 0.5, UP))).isEmpty();
        assertThat(broken(docks, new Pose(5, 7 - BACK - 0.8, UP))).containsExactly(Rule.WALL);
    }

    @Test
    void aMissingCellIsNoPinhole() {
        SiteDocks docks =
                Scene.drawn("1", "###..", ".....", ".....", ".....", ".....").docks(BAY);
        assertThat(broken(docks, new Pose(2.7, 4 - BACK, UP))).isEmpty();
        assertThat(broken(docks, new Pose(2.78, 4 - BACK, UP))).containsExactly(Rule.WALL);
    }

    @Test
    void eachStepOfACoarseWallBacksAChargerThatFitsIt() {
        Grid.Builder stairs = Grid.builder(24, 24);
        IntStream.range(0, 8).forEach(step -> stairs.block(new Cell(3 * step, 14 + step), new Cell(3 * step + 2, 23)));
        assertThat(poses(scene(stairs, 0.25).docks(BAY)))
                .hasSizeGreaterThanOrEqualTo(6)
                .allMatch(pose -> Math.abs(pose.yaw() - UP) < 1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 5, 50})
    void aPositionNearACornerFacesTheWallThatItIsDockedAt(double cell) {
        SiteDocks docks = room(cell, 4);
        assertThat(docks.facingWall(Pose.at(cell + BACK + 0.3, cell + BACK))
                        .orElseThrow()
                        .yaw())
                .isCloseTo(-UP, within(1e-5));
        assertThat(docks.facingWall(Pose.at(cell + BACK, cell + BACK + 0.3))
                        .orElseThrow()
                        .yaw())
                .matches(yaw -> Math.cos(yaw) < -0.999);
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOfferedDockHasAWallBehindItsWholeWidth(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double cell = List.of(0.2, 0.25, 0.5, 1.0, 3.0, 10.0).get(seed % 6);
        Grid.Builder blocks = Grid.builder(24, 24).block(new Cell(0, 0), new Cell(23, 0));
        for (int block = 0; block < 6; block++) {
            Cell corner = new Cell(random.nextInt(20), 10 + random.nextInt(10));
            blocks.block(corner, corner.plus(new Cell(random.nextInt(5), random.nextInt(5))));
        }
        Grid grid = blocks.build();
        DockSpec spec = BAY.withWidth(0.4 + 0.2 * random.nextInt(6));
        SiteDocks docks = scene(blocks, cell).docks(spec);

        assertThat(poses(docks)).isNotEmpty().allSatisfy(pose -> {
            assertThat(broken(docks, pose)).isEmpty();
            for (double aside = 0.01 - spec.width() / 2; aside < spec.width() / 2; aside += 0.02) {
                Pose back = pose.then(Pose.at(BACK, aside));
                assertThat(IntStream.rangeClosed(0, 16)
                                .mapToObj(centimetres -> back.then(Pose.at(centimetres / 100.0, 0))))
                        .anyMatch(at -> grid.isBlocked((int) (at.x() / cell), (int) (at.y() / cell)));
            }
        });
    }

    /** A square of some cells a side, within walls of one cell. */
    private static SiteDocks room(double cell, int inner) {
        int last = inner + 1;
        return scene(
                        Grid.builder(last + 1, last + 1)
                                .block(Cell.ORIGIN, new Cell(last, 0))
                                .block(Cell.ORIGIN, new Cell(0, last))
                                .block(new Cell(last, last), new Cell(last, 0))
                                .block(new Cell(last, last), new Cell(0, last)),
                        cell)
                .docks(BAY);
    }

    private static Scene scene(Grid.Builder grid, double cell) {
        return Scene.of(Site.of(grid.build(), Optional.of(BigDecimal.valueOf(cell))));
    }

    private static List<Rule> broken(SiteDocks docks, Pose pose) {
        return docks.violations(pose, List.of()).stream().map(Violation::rule).toList();
    }
}
