package org.csp.docks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.csp.docks.Scene.BAY;
import static org.csp.docks.Scene.FREE;
import static org.csp.docks.Scene.WALL;
import static org.csp.docks.Scene.inside;
import static org.csp.docks.Scene.poses;
import static org.csp.docks.Scene.room;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.csp.formats.maps.Overlap;
import org.csp.formats.maps.Pose;
import org.csp.solver.Threshold;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where docks are offered, and what is said of a pose. */
class PositionsTest {
    private static final double UP = Math.PI / 2;

    /** It reaches 0.5 m ahead of its base and 0.2 m behind. */
    private static final Shape CART = Shape.polygon(Overlap.rectangle(-0.2, -0.25, 0.5, 0.25));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 11, 27, 44, 45, 58, 86})
    void positionsLineEveryWallSquarelyAtAnyAngle(double degrees) {
        Pose middle = new Pose(5, 4, Math.toRadians(degrees));
        SiteDocks docks = Scene.scanned(folder, (x, y) -> {
                    Pose local = Pose.at(x, y).relativeTo(middle);
                    return inside(local.x(), local.y(), -2.5, -2.5, 2.5, 2.5) ? FREE : WALL;
                })
                .docks(BAY);
        int seen = 0;
        for (int wall = 0; wall < 4; wall++) {
            Pose facing = middle.then(new Pose(0, 0, wall * UP));
            List<Pose> local = poses(docks).stream()
                    .map(pose -> pose.relativeTo(facing))
                    .filter(pose -> Math.abs(pose.yaw()) < Math.toRadians(degrees == 0 ? 1e-4 : 2))
                    .toList();
            seen += local.size();
            assertThat(local).allSatisfy(pose -> assertThat(pose.x()).isBetween(1.83, 1.91));
            double[] along = local.stream().mapToDouble(Pose::y).sorted().toArray();
            assertThat(along[0]).isLessThan(-2.05);
            assertThat(along[along.length - 1]).isGreaterThan(2.05);
            for (int index = 1; index < along.length; index++) {
                assertThat(along[index] - along[index - 1]).isLessThan(0.2001);
            }
        }
        assertThat(poses(docks)).hasSize(seen).hasSizeLessThan(125);
    }

    @Test
    void stepsAndDoorFramesTiltNoDock() {
        SiteDocks docks = Scene.scanned(
                        folder,
                        (x, y) -> inside(x, y, 1.7, 6.9, 4, 7)
                                        || inside(x, y, 6, 6.9, 6.15, 7)
                                        || inside(x, y, 4, 1, 4.7, 1.15)
                                ? WALL
                                : room(x, y))
                .docks(BAY);
        assertThat(poses(docks)).extracting(Pose::yaw).containsOnly(0.0, 1.570796, 3.141593, -1.570796);
    }

    @Test
    void aNicheThatIsJustWideEnoughGetsItsOnePosition() {
        Scene scene = Scene.scanned(
                folder,
                (x, y) -> inside(x, y, 4.7, 6, 5.3, 7.8) ? FREE : y > 7 && y < 7.8 ? Scene.UNKNOWN : room(x, y));
        List<Pose> inNiche = poses(scene.with(Shape.disc(0.2)).docks(BAY)).stream()
                .filter(pose -> pose.y() > 7)
                .toList();
        assertThat(inNiche).singleElement().satisfies(pose -> {
            assertThat(pose.distanceTo(Pose.at(5, 7.3))).isLessThan(0.002);
            assertThat(pose.yaw()).isEqualTo(1.570796);
        });
    }

    @Test
    void aWallThatIsJustLongEnoughGetsOnePositionInItsMiddle() {
        SiteDocks docks = Scene.scanned(
                        folder, (x, y) -> y < 7 ? FREE : inside(x, y, 4.7, 7, 5.35, 8) ? WALL : Scene.UNKNOWN)
                .docks(BAY);
        assertThat(poses(docks)).singleElement().extracting(Pose::x).isEqualTo(5.025);
    }

    @Test
    void onADrawnFloorEachCellBeforeAWallGetsADockInItsMiddle() {
        SiteDocks docks = Scene.drawn("1", ".###.", ".....", ".....", ".....").docks(BAY);
        assertThat(poses(docks))
                .containsExactly(
                        new Pose(1.5, 2.4, 1.570796), new Pose(2.5, 2.4, 1.570796), new Pose(3.5, 2.4, 1.570796));
    }

    @Test
    void anAisleThatIsExactlyAsWideAsThePassageIsAWay() {
        SiteDocks docks = Scene.drawn("1", "#########", ".........", "#########")
                .docks(new DockSpec("Bay", 0.6, 0.1, 0.2, 1, 0, false));
        assertThat(poses(docks)).allMatch(pose -> Math.abs(pose.x() - 4.5) > 2.5);
        assertThat(docks.violations(new Pose(4.5, 1.6, UP), List.of()))
                .extracting(Violation::rule)
                .containsExactly(Rule.PASSAGE);
    }

    @Test
    void aFootprintTouchesTheChargerWithTheEndThatGoesInFirst() {
        Scene scene = Scene.scanned(folder, Scene::room).with(CART);
        Pose wanted = new Pose(5, 6, UP);
        assertThat(scene.docks(BAY).nearest(wanted, List.of()).orElseThrow().y())
                .isCloseTo(6.2, within(0.002));
        SiteDocks reversing = scene.docks(new DockSpec("Bay", 0.6, 0.3, 0.7, 0.6, 0, true));
        Pose pose = reversing.nearest(wanted, List.of()).orElseThrow();
        assertThat(pose.y()).isCloseTo(6.5, within(0.002));
        assertThat(pose.yaw()).isEqualTo(1.570796);
        assertThat(-reversing.shapes(pose).waysIn().get(0).reach(-UP)).isCloseTo(5.3, within(0.002));
    }

    @Test
    void inAFleetThePoseIsTheLongestRobotsAndTheOthersDriveOn() {
        SiteDocks docks =
                Scene.scanned(folder, Scene::room).with(Shape.disc(0.4), CART).docks(BAY);
        Pose corner = docks.nearest(new Pose(0.9, 6.2, UP), List.of()).orElseThrow();
        assertThat(corner.y()).isCloseTo(6.2, within(0.002));
        assertThat(corner.x()).as("the round one is the wider").isBetween(1.399, 1.43);
        assertThat(docks.approach("R1", Threshold.Unit.METRES)).isEqualByComparingTo("0.7");
        assertThat(docks.approach("R0", Threshold.Unit.METRES)).isEqualByComparingTo("0.8");
        assertThat(docks.approach("R0", Threshold.Unit.SECONDS)).isEqualByComparingTo("1.6");
        assertThat(docks.approach("R0", Threshold.Unit.ENERGY)).isEqualByComparingTo("16");
    }

    @Test
    void clearancesReachTheNearestWallOrDock() {
        SiteDocks docks = Scene.scanned(folder, Scene::room).docks(BAY);
        Clearances room = docks.clearances(new Pose(2, 6.35, UP), List.of(new Pose(3, 6.35, UP)));
        assertThat(room.wall().metres()).isCloseTo(0.05, within(0.003));
        assertThat(room.left().metres()).isCloseTo(0.7, within(0.003));
        assertThat(room.left().to().x()).isCloseTo(1, within(0.003));
        assertThat(room.right().metres()).isCloseTo(0.4, within(0.003));
        assertThat(room.right().open()).isFalse();
        assertThat(room.behind().open()).isTrue();
    }

    @Test
    void theSuggestedPosesCanAllBeBuiltTogether() {
        SiteDocks docks = Scene.scanned(folder, Scene::room).docks(BAY);
        List<Pose> given = List.of(
                new Pose(3, 6.4, UP),
                new Pose(5, 6.4, UP),
                new Pose(5.2, 6.4, UP),
                new Pose(3.1, 5.5, 1),
                new Pose(7, 6.4, -UP));
        List<Inspection> found = Inspection.of(docks, given, List.of());
        List<Pose> moved =
                found.stream().map(each -> each.nearest().orElseThrow()).toList();
        assertThat(found).extracting(Inspection::facesAway).containsExactly(false, false, false, false, true);
        assertThat(found.get(1).isSound()).isFalse();
        assertThat(moved.get(1)).isEqualTo(given.get(1));
        assertThat(moved.get(2).distanceTo(Pose.at(5.6, 6.4))).isLessThan(0.03);
        assertThat(Inspection.of(docks, moved, List.of())).allMatch(Inspection::isSound);
    }

    @Test
    void whereNoDockFitsTheRuleAndTheLargestSizesThatDoAreFound() {
        Scene small = Scene.scanned(folder, (x, y) -> inside(x, y, 4, 4, 5.4, 5.4) ? FREE : WALL);
        Shortage shortage = small.docks(BAY).shortage(cell -> true).orElseThrow();
        assertThat(shortage.rule()).isEqualTo(Rule.ROOM);
        assertThat(shortage.changes())
                .extracting(Shortage.Change::spec)
                .containsExactly(BAY.withDepth(0.05), BAY.withApproach(0.45));
        shortage.changes()
                .forEach(change -> assertThat(poses(small.docks(change.spec()))).isNotEmpty());
        assertThat(small.docks(BAY.withApproach(0.45)).shortage(cell -> true)).isEmpty();

        Scene post = Scene.scanned(folder, (x, y) -> inside(x, y, 4, 4, 4.4, 4.4) ? WALL : FREE);
        shortage = post.docks(BAY).shortage(cell -> true).orElseThrow();
        assertThat(shortage.rule()).isEqualTo(Rule.WALL);
        assertThat(shortage.changes()).extracting(Shortage.Change::spec).containsExactly(BAY.withWidth(0.4));
    }

    @Test
    void theCheckpointStopsTheSearchAndALaterOneStartsAfresh() {
        SiteDocks docks = Scene.scanned(folder, Scene::room).docks(BAY);
        assertThatThrownBy(() -> docks.sites(() -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(poses(docks)).isNotEmpty();
    }
}
