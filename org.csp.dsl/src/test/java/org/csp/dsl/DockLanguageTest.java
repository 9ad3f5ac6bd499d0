package org.csp.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.csp.docks.DockShapes;
import org.csp.docks.DockSpec;
import org.csp.docks.SiteDocks;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.Pose;
import org.csp.results.Question;
import org.csp.solver.Cell;
import org.csp.solver.Moves;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.csp.solver.Threshold;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The dock declaration, on a floor whose only wall runs along its top, at y = 3.9 m. */
class DockLanguageTest {
    private static final String MODEL = """
            workspace W { size 60 by 40  cell 0.1 m  obstacle (0, 39) to (59, 39) }
            robot R { like GridRobot  radius 0.25 m }
            dock Bay { width 0.6 m  depth 0.3 m }
            placement P { workspace W  robot R  dock Bay  minimize distance with 2 stations }
            """;

    @TempDir
    private Path folder;

    @Test
    void whatIsLeftOutHasItsDefault() throws FileException {
        String fleet = MODEL.replace("robot R  dock", "robot R, Wide  dock")
                + "robot Wide { like GridRobot  footprint \"[[0.2, 0.4], [0.2, -0.4], [-0.7, 0]]\" }";

        assertThat(docks(fleet).spec()).isEqualTo(new DockSpec("Bay", 0.6, 0.3, 0.7, 0.8, 0, false));
    }

    @Test
    void aDockIsImportedWithEverySize() throws FileException {
        new ModelFolder(folder)
                .write(
                        "parts/docks.csp",
                        "DOCK width { Enter BACKWARD  spacing 0.2 m  passage 1 m  approach 1.5 m  depth 0 m  width 0.4 m }");

        assertThat(docks("import \"parts/docks.csp\"\n" + MODEL.replace("dock Bay  min", "dock width  min"))
                        .spec())
                .isEqualTo(new DockSpec("width", 0.4, 0, 1.5, 1, 0.2, true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            width 0.6 m   | ``                            | missing-clause   | has no width
            depth 0.3 m   | ``                            | missing-clause   | has no depth
            width 0.6 m   | width 60 m                    | out-of-range     | the width is '60', which is out of range; use a length from 0.01 m to 20 m
            width 0.6 m   | width 0 m                     | out-of-range     | from 0.01 m
            depth 0.3 m   | depth 0.3 m  approach -0.7 m  | out-of-range     | without the minus sign
            depth 0.3 m   | depth 0.3 m  depth 0.2 m      | repeated-clause  | already has its depth
            dock Bay  min | dock Bay  dock Bay  min       | repeated-clause  | already has its dock
            dock Bay  min | dock Bey  min                 | unknown-name     | there is no dock 'Bey'; did you mean 'Bay'?
            dock Bay  min | dock Bay  passage 1 m  min    | syntax           | it belongs in a dock
            robot R {     | dock Bay { width 1 m  depth 0 m } robot R { | duplicate-name | dock 'Bay' is already declared
            radius 0.25 m | ``                            | needs-body       | add one to it, such as 'radius 0.3 m'
            robot R  dock | robot Dubins  dock            | needs-body       | like Dubins  radius 0.3 m
            radius 0.25 m | radius 0.25 m  padding -0.1 m | out-of-range     | the padding is '-0.1'
            radius 0.25 m | radius 0.25 m  padding 0 m  padding 1 m | repeated-clause | already has its padding
            like GridRobot | like Dubins                  | one-way-dock     | could not leave dock 'Bay'
            radius 0.25 m | radius 25 m                   | too-large        | the limit of 10 m for a dock
            radius 0.25 m | footprint "[[400, 300], [400, -300], [-400, 0]]" | too-large | covers too many cells
            dock Bay  min | dock Bay  sites anywhere  min | no-effect        | 'sites' changes nothing
            dock Bay  min | dock Bay  arrive at any speed  min | no-effect   | comes to rest
            dock Bay  min | existing (3 m, 3 m) facing 1 rad  min | misplaced-clause | only a dock has a yaw
            2 stations    | 2 stations  existing (3 m, 3.34 m) facing 90 rad | out-of-range | at most one turn
            2 stations    | 2 stations  existing (3 m, 2 m)                  | bad-dock     | is kept, but
            2 stations    | 2 stations  existing (30, 10)                    | bad-dock     | its staging cell
            2 stations    | 2 stations  existing (3 m, 3.34 m) facing 45 degrees | bad-dock | is kept, but
            2 stations    | 2 stations  existing (3 m, 3.34 m), (3.3 m, 3.34 m)  | bad-dock | is kept, but
            2 stations    | 2 stations  existing (3 m, 9 m)                  | off-map      | (3 m, 9 m)
            """)
    void misuseIsExplained(String good, String bad, String code, String words) throws FileException {
        assertThat(new ModelFolder(folder).load(MODEL.replace(good, bad)).diagnostics())
                .anySatisfy(diagnostic -> {
                    assertThat(diagnostic.code()).isEqualTo(code);
                    assertThat(diagnostic.message()).contains(words);
                });
    }

    @Test
    void aDockNeedsCellsOfAKnownSize() throws FileException {
        String bare =
                MODEL.replace("cell 0.1 m", "").replace("radius 0.25 m", "").replace("distance", "steps");

        assertThat(new ModelFolder(folder).codes(bare)).containsExactly("needs-scale");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(3.05 m, 3.34 m)",
                "(3.05 m, 3.34 m) facing 90 degrees",
                "(3.05 m, 3.34 m) facing 1.571 rad",
                "(30, 26)"
            })
    void anExistingDockIsKnownByItsStagingCell(String written) throws FileException {
        String model = MODEL.replace("2 stations", "2 stations  existing " + written);

        assertThat(new ModelFolder(folder).codes(model)).isEmpty();
        assertThat(new ModelFolder(folder).problem(model).terms().existing()).containsExactly(new Cell(30, 26));
        Pose pose = docks(model).pose(new Cell(30, 26)).orElseThrow();
        assertThat(pose.distanceTo(Pose.at(3.05, 3.34))).isLessThan(0.06);
        assertThat(pose.yaw()).isBetween(1.56, 1.58);
    }

    @Test
    void aLongRobotWithoutHeadingsDrivesAlongAnAisleButNotAcrossIt() throws FileException {
        Problem aisle = new ModelFolder(folder).problem("""
                workspace W { size 30 by 7  cell 0.1 m }
                robot R { like GridRobot  footprint "[[0.6, 0.2], [0.6, -0.2], [-0.6, -0.2], [-0.6, 0.2]]" }
                placement P { workspace W  robot R  minimize stations within 9 m }
                """);

        assertThat(Moves.of(aisle, 0)
                        .from(new State(
                                new Cell(15, 3), aisle.robot().configurations().get(0))))
                .map(Primitive::name)
                .containsExactlyInAnyOrder(
                        "straight",
                        "straight.r180",
                        "diagonal.right",
                        "diagonal.r90.left",
                        "diagonal.r180.right",
                        "diagonal.r270.left");
    }

    @Test
    void aTurnOnTheSpotSweepsTheCorners() throws FileException {
        Problem floor = new ModelFolder(folder)
                .problem(MODEL.replace(
                        "like GridRobot  radius 0.25 m",
                        "like DifferentialDrive  footprint \"[[0.6, 0.1], [0.6, -0.1], [-0.1, -0.1], [-0.1, 0.1]]\""));

        assertThat(floor.robot().primitives())
                .filteredOn(move -> move.name().equals("spin"))
                .singleElement()
                .satisfies(spin -> assertThat(spin.swept())
                        .contains(new Cell(6, 0), new Cell(4, 4), new Cell(0, 6))
                        .doesNotContain(new Cell(6, 6), new Cell(4, -4)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"radius %s m", "footprint \"[[%1$s, %1$s], [%1$s, -%1$s], [-%1$s, -%1$s], [-%1$s, %1$s]]\""})
    void paddingCountsForDrivingAndBesideTheWayInButNotAtTheCharger(String body) throws FileException {
        String padded = MODEL.replace("radius 0.25 m", body.formatted("0.25") + "  padding 0.125 m");
        Problem wide = new ModelFolder(folder).problem(MODEL.replace("radius 0.25 m", body.formatted("0.375")));
        DockShapes shapes = docks(padded).shapes(Pose.ORIGIN);

        assertThat(new ModelFolder(folder).problem(padded).robot()).isEqualTo(wide.robot());
        assertThat(docks(padded).spec().passage()).isCloseTo(0.75, within(1e-9));
        assertThat(shapes.waysIn().get(0).width()).isCloseTo(0.75, within(1e-9));
        assertThat(shapes.waysIn().get(0).reach(0)).isCloseTo(0.25, within(1e-9));
        assertThat(shapes.charger().reach(0)).isCloseTo(0.25 + 0.3, within(1e-9));
        assertThat(docks(padded).approach("R", Threshold.Unit.METRES)).isEqualByComparingTo("0.7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            post (1, 1) north  intermediate (0, 0), (1, 0), (1, 1)                | one-way-dock
            post (-1, 2) west  intermediate (0, 0), (0, 1), (0, 2), (-1, 2)       | one-way-dock
            post (-1, 0) east  intermediate (0, 0), (-1, 0)                       |
            post (0, 0) north  intermediate (0, 0)                                |
            """)
    void aRobotMustReverseOrSpinToUseADock(String move, String code) throws FileException {
        String robot = "stationary east, north, west, south  rotate (east, north, west, south)"
                + "  primitive ahead { pre east  post (1, 0) east  intermediate (0, 0), (1, 0) }"
                + "  primitive bend { pre east  post (2, 1) north  intermediate (0, 0), (1, 0), (2, 0), (2, 1) }"
                + "  primitive other { pre east  " + move + " }";

        for (String way : List.of("enter forward", "enter backward")) {
            assertThat(new ModelFolder(folder)
                            .codes(MODEL.replace("like GridRobot", robot).replace("depth", way + "  depth")))
                    .isEqualTo(Stream.ofNullable(code).toList());
        }
    }

    private SiteDocks docks(String text) throws FileException {
        return Question.docks(new ModelFolder(folder).problem(text)).orElseThrow();
    }
}
