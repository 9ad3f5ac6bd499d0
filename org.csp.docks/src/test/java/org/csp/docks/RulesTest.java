package org.csp.docks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.csp.docks.Scene.BAY;
import static org.csp.docks.Scene.FREE;
import static org.csp.docks.Scene.UNKNOWN;
import static org.csp.docks.Scene.WALL;
import static org.csp.docks.Scene.inside;
import static org.csp.docks.Scene.poses;
import static org.csp.docks.Scene.room;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Terms;
import org.csp.solver.Zone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each rule, as the checker words it and as the finder keeps it. */
class RulesTest {
    private static final double UP = Math.PI / 2;

    /** Against the middle of the room's top wall. */
    private static final Pose GOOD = new Pose(5, 6.4, UP);

    @TempDir
    Path folder;

    @Test
    void aDockStandsSquareAgainstAWall() {
        SiteDocks docks = Scene.scanned(folder, Scene::room).docks(BAY);
        assertThat(faults(docks, GOOD)).isEmpty();
        assertThat(faults(docks, new Pose(5, 6.26, UP))).isEmpty();
        assertThat(faults(docks, new Pose(5, 6, UP)))
                .containsExactly("wall: the wall is 0.41 m behind the charger, and may be 0.15 m at most");
        assertThat(faults(docks, new Pose(1e8, -1e8, UP)).get(0)).endsWith("only unknown space or the map's edge");
        assertThat(faults(docks, new Pose(5, 4, UP))).containsExactly("wall: no wall stands behind the charger");
        assertThat(faults(docks, new Pose(5, 6.33, UP + 0.25)))
                .containsExactly("wall: it is about 14 degrees off square to the wall");
        assertThat(faults(docks, new Pose(5, 6.36, UP - 0.105)))
                .containsExactly("wall: it is about 6 degrees off square to the wall");
        assertThat(faults(docks, new Pose(5, 6.38, UP + 0.03))).isEmpty();
    }

    @Test
    void unknownSpaceAndTheMapsEdgeAreNoWall() {
        SiteDocks docks =
                Scene.scanned(folder, (x, y) -> y > 7 ? UNKNOWN : FREE).docks(BAY);
        assertThat(poses(docks)).isEmpty();
        assertThat(faults(docks, GOOD))
                .containsExactly("wall: no wall stands behind the charger, only unknown space or the map's edge");
    }

    @Test
    void anObstacleIsAWallButAKeepoutIsNot() {
        Site open = Scene.site(Scene.scan(folder, 0.05, Pose.ORIGIN, (x, y) -> FREE), "0.25");
        Grid shelf =
                Grid.builder(40, 32).block(new Cell(0, 28), new Cell(39, 31)).build();
        SiteDocks walled = Scene.of(open.withObstacles(shelf)).docks(BAY);
        assertThat(poses(walled)).hasSizeGreaterThan(30).allMatch(pose -> Math.abs(pose.y() - 6.4) < 0.002);

        Site masked = open.withKeepout(Scene.scan(folder, 0.1, Pose.ORIGIN, (x, y) -> y > 7 ? WALL : FREE));
        assertThat(poses(Scene.of(masked).docks(BAY))).isEmpty();
        assertThat(faults(Scene.of(masked).docks(BAY), GOOD))
                .containsExactly("wall: no wall stands behind the charger, only a keepout");
    }

    @Test
    void specksPostsAndTheEndsOfWallsHoldNoCharger() {
        SiteDocks docks = Scene.scanned(
                        folder,
                        (x, y) -> inside(x, y, 2, 2, 2.05, 2.05)
                                        || inside(x, y, 2, 5, 2.45, 5.45)
                                        || inside(x, y, 5, 4, 8, 4.2)
                                ? WALL
                                : FREE)
                .docks(BAY);
        assertThat(poses(docks)).isNotEmpty().allSatisfy(pose -> {
            assertThat(pose.x()).isBetween(5.345, 7.655);
            assertThat(Math.abs(pose.yaw())).isEqualTo(1.570796);
        });
        assertThat(faults(docks, new Pose(8, 3.4, UP)))
                .singleElement()
                .asString()
                .matches("wall: a wall stands behind only (48|51)% of the charger's width");
    }

    @Test
    void pinholesAndAFringeOfUnknownPixelsDoNoHarm() {
        SiteDocks docks = Scene.scanned(
                        folder,
                        (x, y) -> y < 7 || x % 1 < 0.05 && y < 7.5 ? FREE : y > 7.05 && y < 7.1 ? WALL : UNKNOWN)
                .docks(BAY);
        assertThat(poses(docks)).anyMatch(pose -> Math.abs(pose.x() - 5) < 0.15);
        assertThat(faults(docks, GOOD)).isEmpty();
    }

    @Test
    void theChargerAndTheWayInNeedFreeFloor() {
        SiteDocks docks = Scene.scanned(folder, (x, y) -> inside(x, y, 5.2, 6.05, 5.25, 6.1) ? UNKNOWN : room(x, y))
                .docks(BAY);
        assertThat(faults(docks, GOOD))
                .singleElement()
                .asString()
                .matches("room: its way in is blocked by unknown space at \\(5.2. m, 6.0. m\\)");
        assertThat(faults(docks, new Pose(3, 6.5, UP)).get(0))
                .startsWith("room: its charger overlaps an obstacle at (");
        assertThat(poses(docks)).noneMatch(pose -> pose.y() > 6 && pose.x() > 4.91 && pose.x() < 5.54);
    }

    @Test
    void aRobotMustBeAbleToBeOnTheStagingCell() {
        // The aisle is wide enough for the way in, but no cell of 0.5 m leaves the robot its radius.
        Site aisle = Scene.site(
                Scene.scan(folder, 0.05, Pose.ORIGIN, (x, y) -> inside(x, y, 4.6, 1, 5.4, 7) ? FREE : WALL), "0.5");
        SiteDocks docks = Scene.of(aisle).docks(BAY);
        assertThat(poses(docks)).isEmpty();
        assertThat(faults(docks, GOOD))
                .containsExactly("arrival: robot 'R0' cannot be at its staging pose (5 m, 5.7 m)");
    }

    @Test
    void aRoomWhoseDoorIsTooNarrowGetsNoDock() {
        Scene scene = Scene.scanned(
                folder, (x, y) -> inside(x, y, 3, 0, 3.1, 8) && Math.abs(y - 4) > 0.25 ? WALL : room(x, y));
        SiteDocks docks = scene.docks(BAY);
        Pose shutIn = new Pose(2, 6.4, UP);
        assertThat(poses(docks)).isNotEmpty().allMatch(pose -> pose.x() > 3);
        assertThat(faults(docks, shutIn))
                .containsExactly("arrival: robot 'R0' has no way that is wide enough to its staging pose (2 m, 5.7 m)");
        assertThat(docks.nearest(shutIn, List.of()).orElseThrow().x()).isGreaterThan(3);
        assertThat(poses(scene.with(Shape.disc(0.3), Shape.disc(0.2)).docks(BAY)))
                .anyMatch(pose -> pose.x() < 3);
    }

    @Test
    void aRobotArrivesInTheHeadingNearestToTheWayThatItEnters() {
        Scene turned = Scene.of(Scene.site(Scene.scan(folder, 0.05, new Pose(0, 0, UP), Scene::room), "0.05"))
                .withHeadings();
        // On the map's pixels, that is 0.1 rad short of up.
        Pose pose = new Pose(-6.4, 5, Math.PI - 0.1);
        for (boolean backward : List.of(false, true)) {
            SiteDocks docks = turned.docks(new DockSpec("Bay", 0.6, 0.3, 0.7, 0.6, 0, backward));
            Cell site = docks.site(pose).orElseThrow();
            for (int heading = 0; heading < 8; heading++) {
                assertThat(docks.withBuilt(Map.of(site, pose))
                                .arrives(site, "R0", new Configuration("h" + heading, true)))
                        .isEqualTo(heading == (backward ? 6 : 2));
            }
            assertThat(docks.arrives(site, "R0", new Configuration("moving", false)))
                    .isFalse();
        }
    }

    @Test
    void docksKeepOutOfEachOthersRoom() {
        Scene scene = Scene.scanned(folder, Scene::room);
        SiteDocks docks = scene.docks(BAY);
        assertThat(faults(docks, GOOD, new Pose(5.6, 6.4, UP))).isEmpty();
        assertThat(faults(docks, GOOD, new Pose(5.5, 6.4, UP)))
                .containsExactly("apart: it overlaps the dock at (5.5 m, 6.4 m)");
        Pose top = new Pose(8.4, 6.4, UP);
        Pose side = new Pose(8.4, 5.5, 0);
        assertThat(faults(docks, top, side)).containsExactly("apart: the dock at (8.4 m, 5.5 m) stands in its way in");
        assertThat(faults(docks, side, top))
                .containsExactly("apart: it stands in the way in of the dock at (8.4 m, 6.4 m)");

        SiteDocks spaced = scene.docks(new DockSpec("Bay", 0.6, 0.3, 0.7, 0.6, 0.5, false));
        assertThat(faults(spaced, GOOD, new Pose(5.8, 6.4, UP)))
                .containsExactly(
                        "apart: its charger is 0.2 m from that of the dock at (5.8 m, 6.4 m), but the spacing is 0.5 m");
        assertThat(spaced.nearest(GOOD, List.of(new Pose(5.8, 6.4, UP)))
                        .orElseThrow()
                        .x())
                .isCloseTo(4.7, within(0.002));
    }

    @Test
    void aDockClosesNoWay() {
        // A corridor of 1.7 m leaves 0.8 m beside a docked robot.
        Scene corridor = Scene.scanned(folder, (x, y) -> inside(x, y, 0.1, 5.3, 9.9, 7) ? FREE : WALL);
        assertThat(faults(corridor.docks(BAY.withPassage(0.75)), GOOD)).isEmpty();
        assertThat(poses(corridor.docks(BAY.withPassage(0.75)))).anyMatch(pose -> pose.distanceTo(GOOD) < 0.11);

        SiteDocks wider = corridor.docks(BAY.withPassage(0.9));
        assertThat(faults(wider, GOOD))
                .singleElement()
                .asString()
                .startsWith("passage: with every dock occupied, nothing 0.9 m wide gets from (");
        assertThat(poses(wider)).isNotEmpty().allMatch(pose -> Math.abs(pose.x() - 5) > 3);
    }

    @Test
    void twoDocksMayCloseAWayThatNeitherClosesAlone() {
        SiteDocks docks = Scene.scanned(folder, (x, y) -> inside(x, y, 0.1, 4.7, 9.9, 7) ? FREE : WALL)
                .docks(BAY.withApproach(0.3));
        Cell top = nearestSite(docks, GOOD);
        Cell bottom = nearestSite(docks, new Pose(5, 5.3, -UP));
        Cell bystander = nearestSite(docks, new Pose(2.5, 6.4, UP));
        assertThat(docks.excludedBy(top)).doesNotContain(bottom);
        assertThat(docks.clash(List.of(bystander, top, bottom))).containsExactlyInAnyOrder(top, bottom);
        assertThat(docks.objection(List.of(top, bottom))).get().asString().contains("nothing 0.6 m wide gets from");
        assertThat(docks.clash(List.of(bystander, bottom))).isEmpty();
        assertThat(docks.objection(List.of(bystander, bottom))).isEmpty();
    }

    @Test
    void aWayRoundAPillarWillDo() {
        SiteDocks docks = Scene.scanned(folder, (x, y) -> inside(x, y, 4.5, 4.3, 5.5, 5.3) ? WALL : room(x, y))
                .docks(BAY.withPassage(1));
        assertThat(faults(docks, GOOD)).isEmpty();
        assertThat(poses(docks)).anyMatch(pose -> pose.distanceTo(GOOD) < 0.11);
    }

    @Test
    void noPartOfADockStandsWhereStationsAreForbidden() {
        // Only the charger would reach into this strip along the top wall.
        Zone strip = Zone.of(new Cell(80, 137), new Cell(119, 139));
        Scene scene = Scene.scanned(folder, Scene::room);
        SiteDocks docks = scene.with(Terms.NONE.withForbidden(strip)).docks(BAY);
        assertThat(faults(docks, GOOD).get(0)).startsWith("place: it stands where stations are forbidden");
        assertThat(poses(docks))
                .noneMatch(pose -> pose.y() > 6 && Math.abs(pose.x() - 5) < 1.29)
                .anyMatch(pose -> pose.y() > 6 && Math.abs(pose.x() - 5) < 1.38);

        SiteDocks confined = scene.with(
                        Terms.NONE.withCandidates(Optional.of(Zone.of(new Cell(80, 135), new Cell(119, 139)))))
                .docks(BAY);
        assertThat(poses(confined)).isNotEmpty().allMatch(pose -> pose.y() > 6 && Math.abs(pose.x() - 5) <= 1);
        assertThat(faults(confined, new Pose(3, 6.4, UP)))
                .containsExactly("place: it stands outside the places that 'candidate' names");
    }

    @Test
    void aBuiltDockIsNeverAtFaultButKeepsNewOnesOut() {
        SiteDocks bare = Scene.scanned(folder, Scene::room).docks(BAY);
        Pose adrift = new Pose(5, 6, UP);
        Cell site = bare.site(adrift).orElseThrow();
        SiteDocks docks = bare.withBuilt(Map.of(site, adrift));
        assertThat(docks.objection(List.of(site))).isEmpty();
        assertThat(poses(docks)).noneMatch(pose -> pose.y() > 6 && Math.abs(pose.x() - 5) < 0.59);
        assertThat(docks.objection(List.of(site, nearestSite(docks, GOOD)))).isEmpty();
        assertThat(docks.objection(List.of(site, new Cell(100, 80))))
                .contains("no dock has its staging pose on (100, 80)");
    }

    private static Cell nearestSite(SiteDocks docks, Pose pose) {
        return poses(docks).stream()
                .min(Comparator.comparingDouble(pose::distanceTo))
                .flatMap(docks::site)
                .orElseThrow();
    }

    private static List<String> faults(SiteDocks docks, Pose pose, Pose... others) {
        return docks.violations(pose, List.of(others)).stream()
                .map(broken -> broken.rule() + ": " + broken.words())
                .toList();
    }
}
