package org.csp.formats.nav2;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Tree;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the parameters, P is {@code ros__parameters}, G and L are the costmaps, C the controller and V the smoother. */
class Nav2RobotTest {
    @TempDir
    private Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /r1/G: {P: {robot_radius: 0.2, robot_radius: 0.3}}                             | 0.3  | 0.01 |
            /**/G: {P: {robot_radius: 0.2}}~/t/G: {P: {robot_radius: 0.5}}                 | 0.5  | 0.01 |
            /**/G: {P: {footprint_padding: 0.04}}~/t/G: {P: {robot_radius: 0.5}}           | 0.5  | 0.04 |
            /t/G: {P: {robot_radius: 0.5}}~/**: {P: {robot_radius: 0.2}}                   | 0.2  | 0.01 |
            /*/G: {P: {robot_radius: 0.4}}                                                 | 0.4  | 0.01 |
            /t/**: {P: {robot_radius: 0.4, footprint_padding: 0.02}}                       | 0.4  | 0.02 |
            /t/local_costmap/*: {P: {robot_radius: 0.4}}                                   | 0.4  | 0.01 |
            /camera/**: {P: {rate: 3}}~G: {P: {robot_radius: 0.4}}                         | 0.4  | 0.01 |
            G: {P: {robot_radius: 0.3, footprint_padding: 0.0}}                            | 0.3  | 0    |
            /b/**: {P: {footprint: "[[1,1],[1,-1],[-1,0]]"}}~/a/G: {P: {robot_radius: 0.2}} | 0.2  | 0.01 | does not get '/b/**'
            /a/G: {P: {robot_radius: 0.2}}~L: {P: {robot_radius: 0.7}}                     | 0.2  | 0.01 | does not get '/local_costmap/local_costmap'
            global_costmap: {P: {robot_radius: 0.4}}                                       | 0.4  | 0.01 | ROS gives the block '/global_costmap' to no node
            global_costmap: {P: {robot_radius: 0.4}}~G: {P: {robot_radius: 0.2}}           | 0.2  | 0.01 | does not get '/global_costmap'
            G: {P: {resolution: 0.05}}                                                     | 0.1  | 0.01 | Nav2 takes a radius of 0.1 m
            G: {P: {robot_radius: 0.3}}~L: {P: {footprint: "[[.7,.2],[.7,-.2],[-.3,0]]"}}  | 0.7  | 0.01 | the local costmap's is taken
            L: {P: {robot_radius: 0.3}}~G: {P: {footprint: "[[.7,.2],[.7,-.2],[-.3,0]]"}}  | 0.7  | 0.01 | the global costmap's is taken
            G: {P: {robot_radius: 0.4}}~L: {P: {robot_radius: 0.25}}                       | 0.25 | 0.16 | different bodies
            G: {P: {robot_radius: 0.25}}~L: {P: {robot_radius: 0.4}}                       | 0.4  | 0.01 | different bodies
            G: {P: {robot_radius: 0.3, footprint_padding: <pad>}}                          | 0.3  | 0.01 | footprint_padding is '<pad>'
            """)
    void theBodyIsTheOneThatNav2Has(String lines, double nose, BigDecimal padding, String warning) throws Exception {
        Nav2Robot robot = read(lines);
        robot.warnOfOtherBlocks(warnings::add);
        Optional<Costmaps.Body> body = robot.costmaps().body(warnings::add).map(Stated::value);

        assertThat(body.orElseThrow().reach(0)).isEqualTo(nose);
        assertThat(robot.costmaps()
                        .padding(body, warnings::add)
                        .map(Stated::value)
                        .orElse(BigDecimal.ZERO))
                .isEqualByComparingTo(padding);
        assertWarned(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C: {P: {FollowPath: {plugin: MPPIController, vx_max: 1.2, max_vel_x: 0.1}}}~FAST                | 1.2 |
            C: {P: {FollowPath: {plugin: MPPIController}}}~FAST                                             | 0.5 |
            C: {P: {FollowPath: {plugin: GracefulController}}}~FAST                                         | 0.5 |
            C: {P: {FollowPath: {plugin: RegulatedPurePursuitController}}}~FAST                             | 0.5 |
            C: {P: {FollowPath: {plugin: RegulatedPurePursuitController, max_linear_vel: 0.9}}}~FAST        | 0.9 |
            C: {P: {FollowPath: {plugin: PurePursuit, max_linear_vel: 0.3, desired_linear_vel: 0.9}}}~FAST  | 0.9 |
            C: {P: {FollowPath: {plugin: DWBLocalPlanner, max_vel_x: 0.9, max_speed_xy: 0.3}}}~FAST         | 0.3 |
            C: {P: {FollowPath: {plugin: DWBLocalPlanner, max_vel_x: 0.9, max_speed_xy: -1.0}}}~FAST        | 0.9 |
            C: {P: {FollowPath: {plugin: RotationShim, primary_controller: MPPIController, vx_max: 0.3}}}   | 0.3 |
            C: {P: {FollowPath: {plugin: RotationShim, primary_controller: MPPIController}}}~FAST           | 0.5 |
            C: {P: {FollowPath: {plugin: RotationShim, vx_max: 1.0, primary_controller: {plugin: MPPI, vx_max: 0.3}}}} | 0.3 |
            C: {P: {FollowPath: {plugin: TebLocalPlannerROS, max_vel_x: 0.7}}}~FAST                         | 0.7 |
            C: {P: {FollowPath.vx_max: 1.2}}~V: {P: {smoothing_frequency: 20.0}}                            | 0.5 |
            C: {P: {FollowPath.vx_max: 1.2}}~V: {P: {max_velocity: [0.7, 0.0, 1.0]}}                        | 0.7 |
            C: {P: {FollowPath.vx_max: 1.2}}~/**: {P: {use_sim_time: true}}                                 | 1.2 | has no velocity_smoother
            C: {P: {FollowPath: {plugin: DWBLocalPlanner, max_vel_x: 0.9}}}~FAST                            | 0.9 | DWB takes 0 for max_speed_xy
            C: {P: {FollowPath: {plugin: HomeMade, pace: 0.1}}}~FAST                                        | 2   | 'HomeMade' is not known
            C: {P: {FollowPath: {plugin: MPPI, vx_max: $(var v)}}}~FAST                                     | 2   | vx_max is '$(var v)'
            C: {P: {controller_plugins: [Slow, FollowPath], Slow.vx_max: 0.1, FollowPath.vx_max: 0.4}}      | 0.4 | not of 'Slow'
            C: {P: {FollowPath: {vx_max: 0.4, ax_max: 1.0, wz_max: 1.0, vx_std: 0.2}}}                      | 0.4 | without ax_max, wz_max;
            FAST~collision_monitor: {P: {polygons: [a, b], a.action_type: limit, b.enabled: false}}         | 2   | by 'a' (limit), which
            """)
    void theSpeedIsTheLowestLimit(String lines, BigDecimal speed, String warning) throws Exception {
        Nav2Robot robot = read(lines.replace("FAST", "V: {P: {max_velocity: [2.0, 0.0, 2.0]}}"));

        assertThat(robot.controller().speed(warnings::add).orElseThrow().value())
                .isEqualByComparingTo(speed);
        assertWarned(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            planner_server: {P: {GridBased: {plugin: SmacPlannerHybrid}}}                                 | minimum_turning_radius of 0.4 m
            planner_server: {P: {GridBased: {plugin: NavfnPlanner, minimum_turning_radius: 1.0}}}         |
            C: {P: {FollowPath: {plugin: MPPI, motion_model: Ackermann, AckermannConstraints.min_turning_r: 1.5}}} | min_turning_r of 1.5 m
            C: {P: {FollowPath: {plugin: MPPI, motion_model: car, car: {plugin: AckermannMotionModel}}}}  | min_turning_r of 0.2 m
            C: {P: {FollowPath: {plugin: MPPI, motion_model: DiffDrive, AckermannConstraints.min_turning_r: 1.5}}} |
            C: {P: {FollowPath: {plugin: Teb, min_turning_radius: 0.8}}}                                  | min_turning_radius, 0.8 m
            C: {P: {FollowPath: {plugin: RegulatedPurePursuit, use_rotate_to_heading: false}}}            | only drives curves
            G: {P: {inflation_layer.inflation_radius: 0.5}}~planner_server: {P: {GridBased.allow_unknown: false}} | also follow inflation_radius;
            route_server: {P: {graph_filepath: lanes.geojson}}                                            | route graph
            """)
    void whatChangesTheWaysIsNamed(String lines, String warning) throws Exception {
        Nav2Robot robot = read(lines);
        robot.planners().warnOfTurningRadius(warnings::add);
        robot.planners().warnOfDetours(warnings::add);
        robot.controller().warnOfTurningRadius(warnings::add);

        assertWarned(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G: {P: {filters: [k], k: {plugin: KeepoutFilter, filter_info_topic: /walls_info}}}                 | walls.yaml |
            L: {P: {plugins: [k], k: {plugin: KeepoutFilter, filter_info_topic: walls_info, enabled: LAUNCH}}} | walls.yaml |
            /t/G: {P: {filters: [k], k: {plugin: KeepoutFilter, filter_info_topic: /t/walls_info}}}            | walls.yaml |
            G: {P: {plugins: [c], c: {plugin: PluginContainerLayer, plugins: [s], s: {plugin: StaticLayer, map_topic: walls}}}} | walls.yaml |
            G: {P: {filters: [k], k: {plugin: KeepoutFilter, filter_info_topic: walls_info, enabled: false}}}  |            |
            G: {P: {k: {plugin: KeepoutFilter, filter_info_topic: walls_info}}}                                |            |
            G: {P: {plugins: [s, o], s: {plugin: StaticLayer, map_topic: /t/map}, o.plugin: VoxelLayer}}       |            |
            G: {P: {filters: [k], k: {plugin: KeepoutFilter, filter_info_topic: other}}}                       |            | no server here names the mask
            G: {P: {filters: [s], s: {plugin: SpeedFilter, filter_info_topic: slow_info}}}                     |            | the speed filter 's'
            G: {P: {plugins: [s], s: {plugin: StaticLayer, map_topic: extra}}}                                 |            | the topic 'extra'
            G: {P: {plugins: [w], w.plugin: VirtualWalls}}                                                     |            | 'w' is a 'VirtualWalls'
            """)
    void aMaskIsFoundThroughItsTopics(String lines, String file, String warning) throws Exception {
        Nav2Robot robot = read(lines + "~a: {P: {filter_info_topic: slow_info, mask_topic: slow}}"
                + "~b: {P: {topic_name: slow, yaml_filename: slow.yaml}}"
                + "~c: {P: {filter_info_topic: walls_info, mask_topic: /walls}}"
                + "~d: {P: {topic_name: walls, yaml_filename: walls.yaml}}");

        assertThat(robot.masks().keepouts(warnings::add))
                .map(Tree::text)
                .isEqualTo(Stream.ofNullable(file).toList());
        assertWarned(warning);
    }

    /** The parameter file is in tug/config. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            output.json                                | tug/config/output.json               |
            $(find-pkg-share tug)/moves/output.json    | tug/moves/output.json                |
            package://smac/wide/output.json            | install/share/smac/wide/output.json  |
            $(find-pkg-share smac)/narrow/output.json  |                                      |
            $(find-pkg-share other)/moves/output.json  | tug/moves/output.json                | is guessed to be
            /robot/ws/moves/output.json                | tug/moves/output.json                | is guessed to be
            $(find-pkg-share other)/maps/mask.yaml     | mask.yaml                            | is guessed to be
            /robot/output.json                         | tug/config/output.json               | is guessed to be
            """)
    void aFileIsFoundForSureOrIsSaidToBeGuessed(String written, String found, String warning) throws IOException {
        for (String place : List.of("tug/config", "tug/moves", "install/share/smac/wide")) {
            Files.createFile(Files.createDirectories(folder.resolve(place)).resolve("output.json"));
        }
        Files.createFile(folder.resolve("mask.yaml"));
        Tree parameter = new Tree(folder.resolve("tug/config/nav2.yaml"), 1, "path", written, List.of(), Map.of());

        assertThat(PackageFiles.locate(parameter, folder.resolve("install").toString(), folder, warnings::add)
                        .map(Path::normalize))
                .isEqualTo(Optional.ofNullable(found).map(folder::resolve));
        assertWarned(warning);
    }

    private void assertWarned(String words) {
        if (words == null) {
            assertThat(warnings).isEmpty();
        } else {
            assertThat(warnings).singleElement().asString().contains(words);
        }
    }

    private Nav2Robot read(String lines) throws IOException, FileException {
        return Nav2Robot.read(Files.writeString(
                folder.resolve("nav2.yaml"),
                lines.replace('~', '\n')
                        .replace("{P:", "{ros__parameters:")
                        .replace("G: {", "global_costmap/global_costmap: {")
                        .replace("L: {", "local_costmap/local_costmap: {")
                        .replace("C: {", "controller_server: {")
                        .replace("V: {", "velocity_smoother: {")));
    }
}
