package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
            G: {P: {robot_radius: 0.22, footprint: "[]"}}                                  | radius 0.22 m
            /**: {P: {robot_radius: 0.31, footprint_padding: 0.05}}                        | padding 0.05 m
            G: {P: {footprint: [[0.3, 0.21], [0.3, -0.21], [-0.3, 0]]}}                    | footprint "[[0.3, 0.21], [0.3, -0.21], [-0.3, 0]]"
            G: {P: {footprint: [[0.3, 0.21], [0.3, -0.21], [-0.3, 0]]}}                    | width 0.45 m
            controller_server: {P: {controller_plugins: [Go], Go.desired_linear_vel: 0.4}} | speed 0.4 m per s
            docking_server: {P: {dock_plugins: [a, b], a: {plugin: SimpleNonChargingDock, staging_x_offset: -2}, b.staging_x_offset: -1.2}} | approach 1.2 m
            docking_server: {P: {dock_plugins: [nova], nova: {dock_direction: BACKWARD}}}  | enter backward    // from nova.dock_direction, nav2.yaml:1
            docking_server: {P: {dock_plugins: [a], dock_backwards: True, a: {dock_direction: forward}}} | enter backward    // from dock_backwards
            {/a/G: {P: {}}, /b/docking_server: {P: {dock_backwards: true}}}                | enter forward
            planner_server: {P: {GridBased: {plugin: NavfnPlanner, lattice_filepath: x.json}}} | Rover {\\n    like GridRobot
            """)
    void parametersAreReadAsNav2ReadsThem(String parameters, String expected) throws IOException {
        Invocation init = init("--params", parameters(parameters));

        assertThat(init.exit()).as(init.err()).isZero();
        assertThat(model).content().contains(expected.replace("\\n", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            docking_server: {P: {dock_plugins: [a], a: {staging_x_offset: 0.8}}}           | nav2.yaml:1: staging_x_offset is positive
            docking_server: {P: {dock_plugins: [a], a: {staging_yaw_offset: 1.57}}}        | has the robot wait askew
            docking_server: {P: {dock_plugins: [a, b]}}                                    | this dock is of the type 'a'; for 'b'
            docking_server: {P: {dock_plugins: [a], docks: [h], h: {type: a, pose: [1.0, 2.0, 3.0]}}} | add: existing (1 m, 2 m) facing 3 rad
            docking_server: {P: {dock_database: /robot/docks.yaml}}                        | present docks are not known
            docking_server: {P: {controller: {v_linear_max: 0.1}}}                         | v_linear_max
            G: {P: {global_frame: "$(var ns)/map"}}                                        | a launch file fills in the frame
            planner_server: {P: {GridBased: {plugin: SmacPlannerLattice, lattice_filepath: /robot/x.json}}} | /robot/x.json is not here
            planner_server: {P: {GridBased: {plugin: SmacPlannerLattice}}}                 | ackermann/output.json is not here
            planner_server: {P: {GridBased: {plugin: SmacPlannerHybrid, minimum_turning_radius: 2}}} | nav2.yaml:1: the planner keeps to a minimum_turning_radius of 2 m
            """)
    void whatIsNotModelledIsAWarningAndAComment(String parameters, String words) throws IOException {
        Invocation init = init("--params", parameters(parameters));

        assertThat(init.exit()).as(init.err()).isZero();
        assertThat(init.err()).contains("csp: warning: ", words);
        assertThat(Files.readString(model).replace("\n    //", "")).contains(words);
        assertThat(Invocation.of("format", "--check", model).exit()).isZero();
    }

    @Test
    void aKeepoutFilterKeepsTheDocksOutOfItsMask() throws IOException {
        Path parameters = parameters("""
                G: {P: {robot_radius: 0.2, filters: [k], k: {plugin: KeepoutFilter, filter_info_topic: info}}}
                teller: {P: {filter_info_topic: info, mask_topic: zones}}
                masks: {P: {topic_name: zones, yaml_filename: west.yaml}}
                """);
        assertThat(Invocation.of("init", map, "--params", parameters, "--output", "-")
                        .err())
                .contains("nav2.yaml:3: the keepout mask west.yaml is not here");

        Files.writeString(folder.resolve("west.pgm"), "P2 1 1 255 0");
        Files.writeString(
                folder.resolve("west.yaml"),
                MAP.replace("room", "west").replace("0.1", "4").replace("-1, -1", "-1, -0.5"));
        init("--params", parameters);

        assertThat(model).content().contains("keepout \"west.yaml\"");
        assertThat(Invocation.of("place", model, "--json", "-").placement(0).getAsJsonArray("stations"))
                .hasSize(3)
                .allMatch(station -> station.getAsJsonObject()
                                .getAsJsonObject("pose")
                                .get("x")
                                .getAsDouble()
                        > 3);
    }

    @Test
    void aLatticeSetsTheCells() throws IOException {
        Path source = Files.createDirectory(folder.resolve("moves"));
        Path primitives = Invocation.ROOT.resolve("examples/workshop/tug.mprim");
        Files.copy(primitives, source.resolve("tug.mprim"));
        String written = "$(find-pkg-share tug)/moves/tug.mprim";
        Path parameters = parameters("planner_server: {P: {GridBased: {lattice_filepath: " + written + "}}}");

        init("--params", parameters, "--radius", "0.2");

        assertThat(model).content().contains("primitives \"moves/tug.mprim\"", "cell 0.25 m", "radius 0.2 m");
        assertThat(Invocation.of("place", model).exit()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            image: room.pgm                                                | no node here has 'ros__parameters'
            G: {P: {robot_radius: <radius>}}                  | robot_radius is '<radius>'
            G: {P: {robot_radius: 220}}                       | a number from 0.01 to 5
            G: {P: {footprint: "[[1, 2], [3]]"}}              | is no list of corners
            G: {P: {footprint: "[[40, 0], [0, 30], [0, -30]]"}} | check that it is in metres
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

    /** P stands for {@code ros__parameters}, and G for the global costmap. */
    private Path parameters(String text) throws IOException {
        return Files.writeString(
                folder.resolve("nav2.yaml"),
                text.replace("{P:", "{ros__parameters:").replace("G: {", "global_costmap/global_costmap: {"),
                StandardCharsets.UTF_16);
    }

    private Invocation init(Object... options) {
        return Invocation.of(Stream.concat(Stream.of("init", map, "--output", model), Stream.of(options))
                .toArray());
    }
}
