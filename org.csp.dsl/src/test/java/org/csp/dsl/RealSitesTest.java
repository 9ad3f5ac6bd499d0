package org.csp.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.solver.Rules;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The language's words for scanned maps, metres and bodies. */
class RealSitesTest {
    private static final String PLACEMENT = " placement P { workspace W robot R minimize steps with 1 station }";
    private static final String POINT = " robot R { like Turtlebot }";

    @TempDir
    private Path folder;

    /** Rooms of 8 and 6 pixels by 8, joined by a door of 1; one pixel in the first is grey 205. */
    @BeforeEach
    void writeTheFiles() throws IOException {
        String row = "254 ".repeat(8) + "0 0 " + "254 ".repeat(6);
        Files.writeString(
                folder.resolve("m.pgm"), "P2 16 8 255 205 " + row.repeat(7).substring(4) + "254 ".repeat(16));
        String yaml =
                "image: m.pgm\nresolution: 0.5\norigin: [10, 20, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n";
        Files.writeString(folder.resolve("m.yaml"), yaml);
        Files.writeString(folder.resolve("humble.yaml"), yaml.replace("0.196", "0.25"));
        Files.writeString(folder.resolve("far.yaml"), yaml.replace("10,", "90,"));
        Files.writeString(folder.resolve("dark.yaml"), yaml.replace("0.196", "0"));
        Files.writeString(
                folder.resolve("p.mprim"),
                "resolution_m: 0.1 numberofangles: 1 totalnumberofprimitives: 1"
                        + " primID: 0 startangle_c: 0 endpose_c: 1 0 0 additionalactioncostmult: 1 intermediateposes: 1 0.1 0 0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "map \"m.yaml\" | 113",
                "map \"humble.yaml\" free below 0.196 | 113",
                "map \"humble.yaml\" | 114",
                "map \"m.pgm\" resolution 0.1 m | 113",
                "map \"m.yaml\" cell 1 m | 15",
                "map \"m.yaml\" cell 1m area all | 27",
                "map \"m.yaml\" cell 1 m area around (7, 0) | 12",
                "map \"m.yaml\" cell 1 m area around (17.5 m, 20.5 m) | 12",
                "map \"m.yaml\" obstacle (10 m, 20 m) to (11 m, 21 m) | 109",
                "map \"m.yaml\" obstacle (10.4 m, 20 m) to (11.1 m, 21 m) | 107",
                "size 3 m by 1.2 m cell 0.5 m obstacle (3 m, 1 m) | 11"
            })
    void laysTheCells(String workspace, int free) throws Exception {
        assertThat(load("workspace W { " + workspace + " }" + POINT + PLACEMENT)
                        .placements()
                        .get(0)
                        .problem()
                        .grid()
                        .freeCells())
                .isEqualTo(free);
    }

    @Test
    void aScanStartsConnectedAndMeasuresInCells() throws Exception {
        Placement placement = load("workspace W { map \"m.yaml\" } robot R { like Dubins radius 0.75 m }"
                        + PLACEMENT.replace("}", "delta 1.2 m }"))
                .placements()
                .get(0);

        assertThat(placement.problem().rules().start()).isEqualTo(Rules.Start.CONNECTED);
        assertThat(placement.problem().robot().radius()).isEqualTo(1.5);
        assertThat(placement.delta()).isEqualTo(2);
        assertThat(placement.question().kinematics().get(0).headings()).containsEntry("north", Math.PI / 2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "map \"humble.yaml\" | like Turtlebot | unknown-is-free | makes 1 pixel of grey 205 free",
                "map \"m.yaml\" cell 1 m | like Turtlebot | closed-passage | cuts off 12 square metres",
                "map \"dark.yaml\" | like Turtlebot | no-free-cell | check the map's 'negate'",
                "map \"m.yaml\" keepout \"far.yaml\" | like Turtlebot | idle-keepout | forbids no free cell",
                "map \"m.yaml\" keepout \"m.pgm\" | like Turtlebot | bad-map | name the mask's YAML file",
                "map \"m.yaml\" cell 0.0001 m | like Turtlebot | bad-map | a side is at most 8,192",
                "map \"m.yaml\" cell 0 m | like Turtlebot | out-of-range | the cell size",
                "map \"m.yaml\" resolution 1 m | like Turtlebot | misplaced-clause | write 'cell'",
                "map \"m.pgm\" | like Turtlebot | missing-clause | 'resolution 0.05 m'",
                "map \"m.yaml\" area around (8, 4) | like Turtlebot | bad-area | which is blocked",
                "map \"m.yaml\" obstacle (1 m, 1 m) | like Turtlebot | off-map | from (10 m, 20 m) to (18 m, 24 m)",
                "map \"m.yaml\" obstacle (11 m, 1) | like Turtlebot | bad-unit | after each number",
                "size 5 by 5 obstacle (1 m, 1 m) | like Turtlebot | needs-scale | 'cell 0.25 m'",
                "size 5 by 5 | like Turtlebot radius 1 m | needs-scale | 'cell 0.25 m'",
                "map \"m.yaml\" | primitives \"p.mprim\" | cell-mismatch | cells of 0.1 m, but the workspace's cells are 0.5 m; write 'cell 0.1 m'",
                "size 5 by 5 | primitives \"p.mprim\" footprint (1 m, 1 m), (2 m, 2 m) | bad-body | 2 corners",
                "size 5 by 5 | like Dubins footprint (1 m, 1 m), (1 m, 2 m), (0 m, 0 m) | needs-scale | has a footprint in metres",
                "size 5 by 5 | like R | misplaced-clause | is like itself, R -> R"
            })
    void explainsAFault(String workspace, String robot, String code, String message) throws Exception {
        assertThat(load("workspace W { " + workspace + " } robot R { " + robot + " }" + PLACEMENT)
                        .diagnostics())
                .singleElement()
                .satisfies(
                        found -> assertThat(found.code()).isEqualTo(code),
                        found -> assertThat(found.message()).contains(message));
    }

    @ParameterizedTest
    @CsvSource({"1, forces a detour", "2, ''"})
    void warnsOfAClosedDoorEvenWhereAnotherStaysOpen(int door, String warning) throws Exception {
        String open = "1 ".repeat(8);
        Files.writeString(
                folder.resolve("long.pgm"),
                "P2 8 60 1 " + open.repeat(2) + "1 1 1 1 0 0 1 1 ".repeat(58 - door) + open.repeat(door));

        String messages =
                load("workspace W { map \"long.pgm\" resolution 1 m cell 2 m }" + POINT + PLACEMENT)
                        .diagnostics()
                        .stream()
                        .map(Diagnostic::message)
                        .collect(Collectors.joining());

        assertThat(messages.replaceAll(".*which (.*);.*", "$1")).isEqualTo(warning);
    }

    private ModelFile load(String text) throws IOException, FileException {
        return ModelFile.load(Files.writeString(folder.resolve("m.csp"), text));
    }
}
