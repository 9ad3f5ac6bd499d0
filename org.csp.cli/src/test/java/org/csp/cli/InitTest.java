package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.nav2.PackageFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code csp init}, on a walled room of 6 m by 4 m with unscanned grey around it. */
class InitTest {
    private static final String MAP =
            "image: room.pgm\nresolution: 0.1\norigin: [-1, -1, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.25\n";

    @TempDir
    private Path folder;

    private Path map;
    private Path model;

    @BeforeEach
    void scanTheRoom() throws IOException {
        Path maps = Files.createDirectory(folder.resolve("my maps"));
        Files.writeString(
                maps.resolve("room.pgm"),
                IntStream.range(0, 70 * 50)
                        .map(pixel ->
                                Math.min(Math.min(pixel % 70, 69 - pixel % 70), Math.min(pixel / 70, 49 - pixel / 70)))
                        .mapToObj(inward -> inward < 4 ? "205" : inward == 4 ? "0" : "254")
                        .collect(Collectors.joining(" ", "P2 70 50 255\n", "\n")));
        map = Files.writeString(maps.resolve("room.yaml"), MAP);
        model = folder.resolve("room.csp");
    }

    @Test
    void theModelRunsAsItStandsAndMovesWithItsMap() throws IOException {
        Invocation init = init("--stations", 2);

        assertThat(init.err()).isEmpty();
        assertThat(model).content().contains("map \"my maps/room.yaml\"", "free below 0.196", "896 grey pixels");
        assertThat(Invocation.of("format", "--check", model).exit()).isZero();
        Invocation run = Invocation.of("place", model, "--json", "-");
        assertThat(run.placement(0).getAsJsonArray("stations")).hasSize(2);
        assertThat(run.placement(0).has("dock")).isTrue();
    }

    @Test
    void greyIsLeftAloneWhereItIsUnknownAlreadyOrIsTheOnlyFloor() throws IOException {
        Files.writeString(map, MAP.replace("0.25", "0.196"));
        assertThat(Invocation.of("init", map, "--output", "-").out())
                .contains("workspace")
                .doesNotContain("free below");

        Files.writeString(map, MAP);
        Path image = map.resolveSibling("room.pgm");
        Files.writeString(image, Files.readString(image).replace("254", "205"));
        assertThat(init().err()).isEmpty();
        assertThat(model).content().contains("free below 0.25");
    }

    @Test
    void aFileIsNeverOverwritten() throws IOException {
        Files.writeString(model, "mine");

        Invocation init = init();

        assertThat(init.exit()).isEqualTo(2);
        assertThat(init.err()).contains("exists already");
        assertThat(model).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            global_costmap: {global_costmap: {P: {robot_radius: 0.22, footprint: "[]"}}}   | radius 0.22 m
            /r1/global_costmap/global_costmap: {P: {robot_radius: 0.2, robot_radius: 0.3}} | radius 0.3 m
            {local_costmap: {P: {robot_radius: 0.1}}, global_costmap: {P: {robot_radius: 0.4}}} | radius 0.4 m
            /**: {P: {robot_radius: 0.31, footprint_padding: 0.05}}                        | without its padding of 0.05 m
            local_costmap: {P: {robot_radius: 1, footprint: "[[.3,.2], [.3,-.2], [-.3,0]]"}} | footprint "[[0.3, 0.2], [0.3, -0.2], [-0.3, 0]]"
            global_costmap: {P: {footprint: [[0.3, 0.21], [0.3, -0.21], [-0.3, 0]]}}       | width 0.45 m
            {a/global_costmap: {P: {robot_radius: 0.2}}, b/global_costmap: {P: {}}}        | that of '/a/global_costmap'
            controller_server: {P: {controller_plugins: [Go], Go.desired_linear_vel: 0.6}} | speed 0.6 m per s
            {controller_server: {P: {FollowPath: {vx_max: 2}}}, velocity_smoother: {P: {max_velocity: [0.5, 0, 2]}}} | speed 0.5 m per s
            docking_server: {P: {dock_plugins: [a, b], a: {plugin: SimpleNonChargingDock, staging_x_offset: -2}, b.staging_x_offset: -1.2}} | approach 1.2 m
            docking_server: {P: {dock_plugins: [a], a: {staging_x_offset: 0.8}}}           | staging_x_offset is positive
            docking_server: {P: {dock_plugins: [nova], nova: {dock_direction: BACKWARD}}}  | enter backward    // from nova.dock_direction, nav2.yaml:1
            docking_server: {P: {dock_plugins: [a], dock_backwards: True, a: {dock_direction: forward}}} | enter backward    // from dock_backwards
            docking_server: {P: {dock_plugins: ["a\\nb"]}}                                 | --dock-type 'a b'
            planner_server: {P: {GridBased: {plugin: SmacPlannerLattice, lattice_filepath: /robot/x.json}}} | /robot/x.json is not here
            planner_server: {P: {GridBased: {plugin: SmacPlannerLattice}}}                 | names no lattice file
            planner_server: {P: {GridBased: {plugin: NavfnPlanner, lattice_filepath: x.json}}} | Rover {\\n    like GridRobot
            """)
    void parametersAreReadAsNav2ReadsThem(String parameters, String expected) throws IOException {
        Invocation init = init("--params", parameters(parameters));

        assertThat(init.exit()).as(init.err()).isZero();
        assertThat(model).content().contains(expected.replace("\\n", "\n"));
    }

    @Test
    void aLatticeIsFoundInItsPackageAndSetsTheCells() throws IOException {
        Path installed = Files.createDirectories(folder.resolve("install/share/tug/moves"));
        Path source = Files.createDirectory(folder.resolve("moves"));
        Path primitives = Invocation.ROOT.resolve("examples/workshop/tug.mprim");
        Files.copy(primitives, installed.resolve("tug.mprim"));
        Files.copy(primitives, source.resolve("tug.mprim"));
        String written = "$(find-pkg-share tug)/moves/tug.mprim";
        Path parameters = parameters("planner_server: {P: {GridBased: {lattice_filepath: " + written + "}}}");

        init("--params", parameters, "--radius", "0.2");

        assertThat(model).content().contains("primitives \"moves/tug.mprim\"", "cell 0.25 m", "radius 0.2 m");
        assertThat(Invocation.of("place", model).exit()).isZero();
        assertThat(PackageFiles.locate(
                        written, parameters, folder.resolve("install").toString()))
                .contains(installed.resolve("tug.mprim"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            image: room.pgm                                                | no node here has 'ros__parameters'
            global_costmap: {P: {robot_radius: <radius>}}                  | robot_radius is '<radius>'
            global_costmap: {P: {robot_radius: 220}}                       | a number from 0.01 to 5
            global_costmap: {P: {footprint: "[[1, 2], [3]]"}}              | is no list of corners
            global_costmap: {P: {footprint: "[[40, 0], [0, 30], [0, -30]]"}} | check that it is in metres
            docking_server: {P: {dock_plugins: [a], a.dock_direction: up}} | must be forward or backward
            """)
    void anUnusableParameterIsNamedAndNothingIsWritten(String parameters, String words) throws IOException {
        Invocation init = init("--params", parameters(parameters));

        assertThat(init.exit()).isEqualTo(2);
        assertThat(init.err()).contains("nav2.yaml:1: error: ", words);
        assertThat(model).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"--stations, 0, give 1 or more", "--radius, 30, from 0.01 m to 5 m"})
    void anAbsurdOptionIsRefused(String option, String value, String words) {
        assertThat(init(option, value).err()).contains(words);
        assertThat(model).doesNotExist();
    }

    /** P stands for {@code ros__parameters}. */
    private Path parameters(String text) throws IOException {
        return Files.writeString(
                folder.resolve("nav2.yaml"), text.replace("{P:", "{ros__parameters:"), StandardCharsets.UTF_16);
    }

    private Invocation init(Object... options) {
        return Invocation.of(Stream.concat(Stream.of("init", map, "--output", model), Stream.of(options))
                .toArray());
    }
}
