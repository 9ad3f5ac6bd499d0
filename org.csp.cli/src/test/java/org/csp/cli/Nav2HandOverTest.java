package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.Pose;
import org.csp.formats.nav2.Nav2Robot;
import org.csp.formats.stations.DockingParameters;
import org.csp.formats.stations.StationEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a robot has after its owner has done what the exported files say. The only wall runs along y = 2.9 m. */
class Nav2HandOverTest {
    private static final String MODEL = """
            workspace W { size 60 by 30  cell 0.1 m  obstacle (0, 29) to (59, 29) }
            robot Long { like GridRobot  radius 0.45 m }
            robot Short { like GridRobot  radius 0.2 m }
            robot Own { like GridRobot  radius 0.25 m  nav2 "nav2.yaml" }
            dock Bay { width 0.6 m  depth 0.3 m  enter forward }
            placement P { workspace W  robot Own  dock Bay  minimize distance with 1 station }
            """;
    private static final String OWN = """
            /t1/global_costmap/global_costmap:
              ros__parameters: {robot_radius: 0.25, global_frame: t1/map}
            /t1/docking_server:
              ros__parameters:
                dock_plugins: [belt, pad]
                belt: {plugin: "opennav_docking::SimpleNonChargingDock", staging_x_offset: 1.0}
                pad: {plugin: "maker::Pad", coil: 3}
                docks: [sorter]
                sorter: {type: belt, frame: t1/map, pose: [1.0, 1.0, 0.5]}
            """;
    private static final double CHARGER_FACE = 2.6;

    @TempDir
    private Path folder;

    @Test
    void theRobotKeepsItsDriversItsFrameAndItsOtherDocks() throws Exception {
        Invocation run = place(MODEL, OWN, "--from", "1m,1m,0", "--path", folder.resolve("path.yaml"));

        DockingParameters server = afterCopying(OWN, "d.server.yaml");
        assertThat(run.err()).doesNotContain("warning");
        assertThat(server.types()).containsExactly("belt", "pad");
        assertThat(server.node().text("pad.plugin")).contains("maker::Pad");
        assertThat(server.node().text("pad.coil")).contains("3");
        assertThat(server.stagingOffset("belt")).contains(new BigDecimal("1.0"));
        assertThat(server.loadedDocks())
                .map(dock -> dock.title() + " " + dock.label().type().orElseThrow() + " "
                        + dock.label().frame().orElseThrow() + " #"
                        + dock.label().id().orElseThrow())
                .containsExactly("'dock_1' pad t1/map #1", "'sorter' belt t1/map #");
        assertThat(server.loadedDocks().get(1).yaw()).contains(0.5);
        assertThat(folder.resolve("path.yaml"))
                .content()
                .contains("{frame_id: \"t1/map\"}")
                .doesNotContain("id: map");
    }

    @Test
    void aSecondRunReplacesItsOwnDocksAndKeepsTheOthers() throws Exception {
        place(MODEL.replace("1 station", "3 stations"), OWN);
        place(MODEL, OWN + Files.readString(folder.resolve("d.server.yaml")));

        assertThat(afterCopying(OWN, "d.server.yaml").loadedDocks())
                .map(StationEntry::title)
                .containsExactly("'dock_1'", "'sorter'");
    }

    @Test
    void aPresentChargerStaysAndNamesItsExistingStation() throws Exception {
        String own = OWN.replace("[sorter]", "[home]") + "    home: {type: pad, pose: [1.0, 2.35, 1.5708], id: tag4}\n";

        assertThat(place(MODEL, own).err()).contains("present 'home' stay", "[present-docks]");
        assertThat(afterCopying(own, "d.server.yaml").loadedDocks())
                .map(StationEntry::title)
                .containsExactly("'dock_1'", "'home'");

        assertThat(place(MODEL.replace("1 station", "1 station  existing (1 m, 2.35 m)"), own)
                        .err())
                .doesNotContain("warning");
        assertThat(afterCopying(own, "d.server.yaml").loadedDocks())
                .map(dock -> dock.title() + dock.label().id().orElseThrow())
                .containsExactly("'home'tag4");
    }

    @Test
    void aDockOfTheUsersKeepsANameLikeOurs() throws Exception {
        String own =
                OWN.replace("[sorter]", "[dock_1]") + "    dock_1: {type: pad, pose: [1.0, 2.35, 1.5708], id: tag4}\n";
        place(MODEL, own);

        assertThat(afterCopying(own, "d.server.yaml").loadedDocks())
                .map(dock -> dock.title() + dock.label().id().orElseThrow())
                .containsExactly("'dock_1_new'1", "'dock_1'tag4");
    }

    @Test
    void aDatabaseThatIsNotHereIsNotDroppedSilently() throws IOException {
        assertThat(place(MODEL, OWN + "    dock_database: /robot/docks.yaml\n").err())
                .contains("present docks are not in this file", "/robot/docks.yaml");
    }

    @ParameterizedTest
    @CsvSource({"pad, 'belt,pad', maker::Pad", "new, 'belt,pad,new', opennav_docking::SimpleChargingDock"})
    void aNamedTypeIsAddedOnlyIfTheRobotLacksIt(String type, String types, String plugin) throws Exception {
        place(MODEL, OWN, "--dock-type", type);

        DockingParameters server = afterCopying(OWN, "d.server.yaml");
        assertThat(server.types()).containsExactly(types.split(","));
        assertThat(server.node().text(type + ".plugin")).contains(plugin);
    }

    @Test
    void withoutParametersANamedTypeKeepsItsDriverAndTheDefaultIsDeclared() throws Exception {
        String own = OWN.replace("/t1/docking", "docking").replace("/t1/global", "global");
        String model = MODEL.replace("robot Own  dock", "robot Short  dock");

        place(model, own, "--dock-type", "pad");
        assertThat(afterCopying(own, "d.server.yaml").types()).containsExactly("belt", "pad");
        assertThat(afterCopying(own, "d.server.yaml").node().text("pad.plugin")).contains("maker::Pad");

        place(model, own);
        DockingParameters fresh = afterCopying("", "d.server.yaml");
        String type = fresh.loadedDocks().get(0).label().type().orElseThrow();
        assertThat(fresh.types()).containsExactly(type);
        assertThat(fresh.node().text(type + ".plugin")).contains("opennav_docking::SimpleChargingDock");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            forward  | dock_backwards: true~rotate_to_dock: true             | 0        | also turns the robot round for 'belt'
            forward  | pad.dock_direction: backward~pad.rotate_to_dock: true | 0        |
            backward | dock_backwards: false                                 | 3.141593 | also turns the robot round for 'belt'
            backward | belt.dock_direction: forward                          | 3.141593 |
            backward | pad.dock_direction: backward~pad.rotate_to_dock: true | 0        |
            """)
    void theRobotEntersAsTheModelSays(String way, String lines, double turn, String warning) throws Exception {
        String own = OWN + lines.replace("~", "\n").indent(4);

        Invocation run = place(MODEL.replace("forward", way), own);

        DockingParameters server = afterCopying(own, "d.server.yaml");
        assertThat(server.entersBackward("pad")).isEqualTo(way.equals("backward"));
        assertThat(number(server, "pad.staging_yaw_offset")).isEqualTo(turn);
        assertThat(server.rotation("pad").isPresent()).isEqualTo(way.equals("backward") && turn == 0);
        if (warning == null) {
            assertThat(server.entersBackward("belt")).isFalse();
        } else {
            assertThat(run.err()).contains(warning);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''             | ''                                                                                   | 0.41
            padding 0.08 m | ''                                                                                   | 0.48
            ''             | '/t1/local_costmap/*: {ros__parameters: {robot_radius: 0.3, footprint_padding: 0.1}}' | 0.55
            ''             | '    controller.dock_collision_threshold: 0.9'                                        | 0.9
            """)
    void touchingTheChargerIsNoCollision(String clause, String line, double threshold) throws Exception {
        place(MODEL.replace("nav2 ", clause + " nav2 "), OWN + line + "\n");

        DockingParameters server = afterCopying(OWN + line + "\n", "d.server.yaml");
        assertThat(number(server, "controller.dock_collision_threshold")).isEqualTo(threshold);
        assertThat(server.loadedDocks().get(0).position().orElseThrow().y() + 0.25)
                .isCloseTo(CHARGER_FACE, within(0.01));
    }

    @Test
    void aLongWayInGetsItsTime() throws Exception {
        String own = OWN + "    controller: {v_linear_min: 0.02}\n";
        place(MODEL, own);

        assertThat(number(afterCopying(own, "d.server.yaml"), "dock_approach_timeout"))
                .isEqualTo(35);
    }

    @Test
    void eachRobotOfAFleetTouchesTheChargerFromOneStagingPose() throws Exception {
        String fleet = MODEL.replace("robot Own  dock", "robot Short, Long  dock");
        Invocation run = place(fleet, OWN, "--policy", folder.resolve("p.json"));

        assertThat(run.err()).contains("d.Short.yaml: the docks for 'Short'", "0.25 m further in");
        assertDocks("d.server.yaml", 0.45);
        assertDocks("d.Short.server.yaml", 0.2);
        assertThat(folder.resolve("p.Short.json")).content().contains("\"y\":2.4,");
        for (String file : List.of("d.yaml", "d.Short.yaml", "d.Short.server.yaml", "p.Short.json", "p.Long.json")) {
            Invocation judged = Invocation.of("verify", folder.resolve("m.csp"), "--stations", folder.resolve(file));
            assertThat(judged.exit()).as(file + judged.out()).isZero();
            assertThat(judged.err()).doesNotContain("approach");
        }

        place(fleet, OWN, "--robot", "Short");
        assertDocks("d.server.yaml", 0.2);
    }

    @Test
    void aPositiveStagingOffsetMeansThatTheYawPointsAwayFromTheWall() throws Exception {
        String own = OWN.replace("[sorter]", "[home]").replace("coil: 3", "staging_x_offset: 1.2")
                + "    home: {type: pad, pose: [3.0, 2.35, -1.5708]}\n";
        Path parameters = Files.writeString(folder.resolve("nav2.yaml"), own);
        Path model = Files.writeString(folder.resolve("m.csp"), MODEL.replace("nav2 \"nav2.yaml\"", ""));

        Invocation run = Invocation.of("verify", model, "--stations", parameters, "--docks", folder.resolve("d.yaml"));

        assertThat(run.exit()).as(run.out()).isZero();
        assertThat(run.err()).contains("turned toward it", "write 'approach 1.2 m'");
        DockingParameters server = afterCopying(own, "d.server.yaml");
        assertThat(server.loadedDocks())
                .singleElement()
                .satisfies(dock -> assertThat(dock.position()
                                .orElseThrow()
                                .ahead(number(server, "pad.staging_x_offset"))
                                .y())
                        .isCloseTo(1.65, within(0.001)));
    }

    @Test
    void theParametersAreAnInputThatOnlyExportsNeed() throws IOException {
        Path model = Files.writeString(folder.resolve("m.csp"), MODEL);
        assertThat(Invocation.of("place", model).exit()).isZero();
        assertThat(Invocation.of("check", model).err()).contains("[no-nav2-file]");
        assertThat(Invocation.of("place", model, "--docks", folder.resolve("d.yaml"))
                        .exit())
                .isEqualTo(2);

        Path parameters = Files.writeString(folder.resolve("nav2.yaml"), OWN);
        assertThat(Invocation.of("place", model, "--docks", parameters).err()).contains("would replace an input");
    }

    private void assertDocks(String serverFile, double radius) throws IOException, FileException {
        DockingParameters server = afterCopying("", serverFile);
        Pose docked = server.loadedDocks().get(0).position().orElseThrow();

        assertThat(docked.y() + radius).isCloseTo(CHARGER_FACE, within(0.01));
        assertThat(docked.ahead(number(server, "simple_charging_dock.staging_x_offset"))
                        .y())
                .isCloseTo(CHARGER_FACE - 0.45 - 0.7, within(0.01));
    }

    private DockingParameters afterCopying(String own, String serverFile) throws IOException, FileException {
        return Nav2Robot.read(Files.writeString(
                        folder.resolve("merged.yaml"), own + Files.readString(folder.resolve(serverFile))))
                .docking();
    }

    private static double number(DockingParameters server, String key) {
        return Double.parseDouble(server.node().text(key).orElseThrow());
    }

    private Invocation place(String model, String parameters, Object... options) throws IOException {
        Files.writeString(folder.resolve("nav2.yaml"), parameters);
        Path file = Files.writeString(folder.resolve("m.csp"), model);
        Invocation run = Invocation.of(
                Stream.concat(Stream.of("place", file, "--docks", folder.resolve("d.yaml")), Stream.of(options))
                        .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }
}
