package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user is told of docks that cannot be built. The hall's only wall runs along its top, at y = 2.9 m. */
class DockFaultsTest {
    private static final String HALL = """
            workspace W { size 60 by 30  cell 0.1 m  obstacle (0, 29) to (59, 29) }
            robot R { like GridRobot  radius 0.25 m }
            dock Bay { width 0.6 m  depth 0.3 m  approach 0.9 m }
            placement P { workspace W  robot R  dock Bay  minimize distance with 3 stations }
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--docks", "--csv", "--json", "--policy"})
    void ourOwnDocksPassFromEveryFileWithTheSameDistance(String kind) throws IOException {
        Path file = folder.resolve(kind.equals("--docks") ? "own.yaml" : kind.equals("--csv") ? "own.csv" : "own.json");
        assertThat(Invocation.of("place", model(HALL), kind, file).exit()).isZero();
        Invocation judged = Invocation.of("verify", model(HALL), "--stations", file, "--json", "-");
        assertThat(judged.exit()).isZero();
        assertThat(json(judged).getAsJsonArray("unbuildable")).isEmpty();
        assertThat(json(judged).get("distance"))
                .isEqualTo(Invocation.of("place", model(HALL), "--json", "-")
                        .placement(0)
                        .get("distance"));
    }

    @Test
    void eachFaultyDockGetsItsRulesAndTheNearestPose() throws IOException {
        Path docks = Files.writeString(folder.resolve("docks.yaml"), """
                docks:
                  sound: {type: d, frame: map, pose: [1.05, 2.35, 1.5708]}
                  adrift: {type: d, frame: map, pose: [3.05, 1.95, 1.5708]}
                  reversed: {type: d, frame: map, pose: [5.05, 2.35, -1.5708]}
                """);
        Path result = folder.resolve("result.json");
        Invocation run = Invocation.of("verify", model(HALL), "--stations", docks, "--json", result);
        assertThat(run.exit()).isOne();
        assertThat(run.out())
                .contains("serve every start state", "2 of 3 docks cannot be built")
                .contains("adrift: the wall is 0.41 m behind the charger, and may be 0.15 m at most [wall]")
                .contains("adrift: the nearest pose that would do is [3.05, 2.35, 1.570796], 0.4 m away")
                .contains("reversed: the yaw must point at the wall")
                .doesNotContain("sound:");
        JsonObject adrift = JsonParser.parseString(Files.readString(result))
                .getAsJsonObject()
                .getAsJsonArray("unbuildable")
                .get(0)
                .getAsJsonObject();
        assertThat(adrift.get("name").getAsString()).isEqualTo("adrift");
        assertThat(adrift.get("violations").toString()).contains("\"rule\":\"wall\"");
        assertThat(adrift.get("nearest").toString()).isEqualTo("{\"x\":3.05,\"y\":2.35,\"yaw\":1.570796}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.35m,2.35m", "3,14"})
    void aPositionOrAStagingCellFacesItsWallAndCountsTheWayIn(String station) throws IOException {
        Invocation run = Invocation.of("verify", model(HALL), "--station", station, "--json", "-");
        assertThat(run.exit()).isZero();
        assertThat(json(run).get("stations").toString())
                .isEqualTo(
                        "[{\"x\":3,\"y\":14,\"pose\":{\"x\":0.35,\"y\":2.35,\"yaw\":1.570796},\"name\":\"dock_1\"}]");
        // From (57, 2), as near the corner as the robot fits: 12 cells diagonally, 42 straight, and the approach.
        assertThat(json(run).get("distance").getAsDouble()).isCloseTo(1.2 * Math.sqrt(2) + 4.2 + 0.9, within(1e-6));
    }

    @Test
    void twoDocksOnOneStagingCellAreBothJudged() throws IOException {
        Invocation run = Invocation.of("verify", model(HALL), "--station", "3.02m,2.35m", "--station", "3.08m,2.35m");
        assertThat(run.exit()).isOne();
        assertThat(run.out()).contains("2 of 2 docks cannot be built", "it can stay if the others move");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            obstacle (0, 29) to (59, 29) | "" | no dock fits, by the rule 'wall': there is no wall
            (0, 29) to (59, 29) | (20, 29) to (23, 29) | one fits with 'width 0.4 m'
            approach 0.9 m | approach 2.5 m | one fits with 'approach 2.1 m'
            dock Bay  minimize | dock Bay  forbid (0, 28) to (59, 28)  minimize | by the rule 'place'
            """)
    void whereNoDockFitsTheRuleAndASizeAreNamed(String from, String to, String words) throws IOException {
        Invocation run = Invocation.of("place", model(HALL.replace(from, to)));
        assertThat(run.exit()).isOne();
        assertThat(run.out()).contains(words, "[no-dock-fits]");
    }

    @Test
    void noRuleIsBlamedForAThresholdBelowTheApproach() throws IOException {
        Invocation run =
                Invocation.of("place", model(HALL.replace("distance with 3 stations", "stations within 0.5 m")));
        assertThat(run.out()).contains("infeasible").doesNotContain("no-dock-fits");
    }

    @Test
    void aPartOfTheFloorWithoutADockIsExplainedByItsOwnWalls() throws IOException {
        // Right of the partition lies a closet, 1.4 m wide and deep.
        String closet =
                HALL.replace("(59, 29) }", "(59, 29)  obstacle (45, 0) to (45, 28)  obstacle (46, 14) to (59, 28) }");
        Invocation run = Invocation.of("place", model(closet));
        assertThat(run.exit()).isOne();
        assertThat(run.out()).containsPattern("no dock fits within reach of \\([45].*'room'.*'approach 0.6 m'");
        assertThat(Invocation.of("place", model(closet.replace("approach 0.9", "approach 0.6")))
                        .exit())
                .isZero();
    }

    @Test
    void floorThatRunsToTheMapsEdgeIsTakenForTheOutside() throws IOException {
        // A room with a door, in grey that was never scanned.
        StringBuilder image = new StringBuilder("P5 60 60 255\n");
        for (int index = 0; index < 3600; index++) {
            int ring = Math.max(Math.abs(index % 60 - 30), Math.abs(index / 60 - 30));
            image.append((char) (ring > 20 ? 205 : ring == 20 && Math.abs(index % 60 - 30) > 5 ? 0 : 254));
        }
        Files.writeString(folder.resolve("m.pgm"), image, StandardCharsets.ISO_8859_1);
        Files.writeString(
                folder.resolve("m.yaml"),
                "image: m.pgm\nresolution: 0.1\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.25\n");
        String scanned = HALL.replaceFirst("size.*}", "map \"m.yaml\" }");
        assertThat(Invocation.of("place", model(scanned)).out())
                .containsPattern("outside the building.*free below.*open-edge");
        assertThat(Invocation.of("place", model(scanned.replace("yaml\"", "yaml\" free below 0.196")))
                        .out())
                .contains("Stations")
                .doesNotContain("open-edge");

        // A floor plan that is cropped to its thin outer wall.
        String wall = "0 ".repeat(40);
        Files.writeString(
                folder.resolve("m.pgm"), "P2 40 40 255\n" + wall + ("0 " + "254 ".repeat(38) + "0 ").repeat(38) + wall);
        assertThat(Invocation.of("place", model(scanned)).out())
                .contains("Stations")
                .doesNotContain("open-edge");
    }

    private Path model(String text) throws IOException {
        return Files.writeString(folder.resolve("model.csp"), text);
    }

    private static JsonObject json(Invocation run) {
        return JsonParser.parseString(run.out()).getAsJsonObject();
    }
}
