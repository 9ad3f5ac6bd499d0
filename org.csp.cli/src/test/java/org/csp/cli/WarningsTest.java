package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Signs of a true answer to the wrong question. The map's pixels are 0.1 m, from (10 m, 20 m). A room of 6 m by 4 m and
 * one of 3 m by 4 m have a wall of 0.2 m between them, whose door begins at y = 21.1 m.
 */
class WarningsTest {
    private static final String YAML =
            "image: rooms.pgm\nresolution: 0.1\norigin: [10, 20, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n";

    @TempDir
    private Path folder;

    @Test
    void aRoomBehindANarrowDoorIsNamedBelowTheHeadline() throws IOException {
        Invocation place = Invocation.of("place", model(4, "", "radius 0.3 m", ""));

        assertThat(place.exit()).isZero();
        assertThat(place.out().lines().filter(line -> !line.isEmpty()).toList().get(1))
                .contains(
                        "warning: 12 square metres of the floor's 36.1 (33%)",
                        "narrows to 0.4 m at (16.25 m, 21.3 m)",
                        "the robot is 0.6 m wide",
                        "'start viable'",
                        "[floor-left-out]");
    }

    @Test
    void theResultFileHasTheFigures() throws IOException {
        JsonObject warning = Invocation.of("place", model(4, "", "radius 0.3 m", ""), "--json", "-")
                .placement(0)
                .getAsJsonArray("warnings")
                .get(0)
                .getAsJsonObject();

        assertThat(warning.get("code").getAsString()).isEqualTo("floor-left-out");
        assertThat(warning.get("squareMetres").getAsDouble()).isCloseTo(12, within(0.1));
        assertThat(warning.get("position")).hasToString("{\"x\":16.25,\"y\":21.3}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "verify --station 30,20",
                "simulate --errands 2",
                "sweep --steps 90..90",
                "place --json -"
            })
    void everyCommandTellsOnce(String command) throws IOException {
        Invocation run = Invocation.of(
                Stream.concat(Arrays.stream(command.split(" ")), Stream.of(model(4, "", "radius 0.3 m", "")))
                        .toArray());

        assertThat(run.out() + run.err()).containsOnlyOnce("[floor-left-out]");
    }

    @Test
    void picturesTellToo() throws Exception {
        Invocation.of(
                "place",
                model(4, "", "radius 0.3 m", ""),
                "--svg",
                folder.resolve("p.svg"),
                "--html",
                folder.resolve("p.html"));

        assertThat(folder.resolve("p.svg")).content().contains("Warning: 12 square metres");
        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.open(folder.resolve("p.html"));
            String before = browser.evaluate("document.getElementById('map').toDataURL()");
            browser.click("#warnings button");

            assertThat(browser.text("#warnings")).contains("12 square metres", "(16.25 m, 21.3 m)");
            assertThat(browser.evaluate("document.getElementById('map').toDataURL()"))
                    .isNotEqualTo(before);
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            9 | ``          | radius 0.3 m | ``           | ``                            | 0 warnings
            4 | ``          | radius 0.3 m | start viable | ``                            | 0 warnings
            4 | ``          | radius 0.3 m | exempt (63, 0) to (93, 41) | ``              | 0 warnings
            0 | ``          | ``           | ``           | floor-left-out                | No free floor leads there
            0 | ``          | ``           | ``           | floor-left-out                | 'area all' and 'start viable'
            9 | ``          | radius 1.9 m | ``           | tight-fit                     | it is 3.8 m wide
            9 | cell 0.5 m  | radius 0.2 m | ``           | ``                            | 0 warnings
            8 | cell 0.4 m  | radius 0.3 m | ``           | closed-passage floor-left-out | passage 0.8 m wide at (16.25 m, 21.5 m)
            4 | cell 0.4 m  | radius 0.3 m | ``           | floor-left-out                | narrows to 0.4 m at (16.25 m, 21.3 m)
            4 | cell 0.4 m  | ``           | ``           | closed-passage floor-left-out | which the cells close
            2 | cell 0.4 m  | ``           | ``           | floor-left-out                | narrows to 0.2 m
            8 | cell 0.4 m  obstacle (15, 2) to (15, 4) | radius 0.3 m | `` | floor-left-out | No free floor leads there
            9 | cell 2 m    | ``           | ``           | coarse-cells                  | of the 36 square metres that are free
            9 | keepout "turned.yaml" | `` | ``           | rotated-map                   | the mask's origin has a yaw of 0.01
            9 | keepout "shifted.yaml" | `` | ``          | mostly-keepout                | change 'negate'
            """)
    void warnsOfWhatMattersAndNothingElse(
            int door, String workspace, String body, String clauses, String codes, String text) throws IOException {
        Invocation check = Invocation.of("check", model(door, workspace, body, clauses));

        assertThat(codes(check)).containsExactlyInAnyOrder(codes.isEmpty() ? new String[0] : codes.split(" "));
        assertThat(check.out() + check.err()).contains(text);
    }

    @Test
    void aStripAlongTheMapsEdgeIsNoPassageForAWiderRobot() throws IOException {
        String open = "254 ".repeat(160) + "\n";
        String walled = "254 ".repeat(88) + "0 0 0 " + "254 ".repeat(69) + "\n";
        Files.writeString(folder.resolve("strip.pgm"), "P2 160 63 255\n" + open.repeat(8) + walled.repeat(55));
        Path model = Files.writeString(folder.resolve("strip.csp"), """
                workspace W { map "strip.pgm"  resolution 0.05 m  cell 0.2 m }
                robot R { like GridRobot  radius 0.3 m }
                placement P { workspace W  robot R  minimize steps with 1 station }
                """);

        assertThat(codes(Invocation.of("check", model))).containsExactly("floor-left-out");
    }

    @Test
    void anInvertedMapNamesNegate() throws IOException {
        Path model = model(9, "", "", "");
        Files.writeString(folder.resolve("rooms.yaml"), YAML.replace("negate: 0", "negate: 1"));

        assertThat(codes(Invocation.of("check", model))).containsExactly("inverted-map");
        assertThat(Invocation.of("place", model).out())
                .contains("looks inverted: 36.2 square metres are occupied", "'negate: 0'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"nav2/depot", "nav2/tb3_sandbox", "aws_small_house/map", "ipa_apartment/map", "turtlebot4/maze"})
    void anOrdinaryScanGetsNoWarningUntilItIsInverted(String name) throws IOException {
        Path yaml = PublicData.file("ros/" + name + ".yaml");
        Path model = model(0, "cell 0.1 m  free below 0.196", "radius 0.2 m", "");
        String text = Files.readString(yaml).replace("image: ", "image: " + yaml.getParent() + "/");

        Files.writeString(folder.resolve("rooms.yaml"), text);
        assertThat(codes(Invocation.of("check", model))).isEmpty();
        Files.writeString(folder.resolve("rooms.yaml"), text.replace("negate: 0", "negate: 1"));
        assertThat(codes(Invocation.of("check", model))).contains("inverted-map");
    }

    private static List<String> codes(Invocation run) {
        return Pattern.compile("(?m)\\[([a-z-]+)]$")
                .matcher(run.err())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** The door's width is in pixels. */
    private Path model(int door, String workspace, String body, String clauses) throws IOException {
        StringBuilder image = new StringBuilder("P2 94 42 1\n");
        for (int y = 41; y >= 0; y--) {
            for (int x = 0; x < 94; x++) {
                boolean wall =
                        x == 0 || x == 93 || y == 0 || y == 41 || (x == 61 || x == 62) && (y < 11 || y >= 11 + door);
                image.append(wall ? "0 " : "1 ");
            }
        }
        Files.writeString(folder.resolve("rooms.pgm"), image);
        Files.writeString(folder.resolve("rooms.yaml"), YAML);
        Files.writeString(folder.resolve("turned.yaml"), YAML.replace("20, 0]", "20, 0.01]"));
        Files.writeString(
                folder.resolve("shifted.yaml"),
                YAML.replace("negate: 0", "negate: 1").replace("[10,", "[12,"));
        return Files.writeString(
                folder.resolve("model.csp"),
                "workspace W { map \"rooms.yaml\" " + workspace + " }\nrobot R { like GridRobot " + body
                        + " }\nplacement P { workspace W  robot R  minimize stations within 90 steps " + clauses
                        + " }\n");
    }
}
