package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.syntax.ValueConverters;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports, verify and simulate, on sites in metres. */
class SiteCommandsTest {
    @TempDir
    private Path folder;

    private Path model;

    @BeforeEach
    void writeTheSite() throws IOException {
        model = Corridor.write(folder);
    }

    @Test
    void givesPosesInTheMapFrame() {
        Invocation run = Invocation.of(
                "place",
                model,
                "--docks",
                file("d.yaml"),
                "--csv",
                file("s.csv"),
                "--json",
                file("r.json"),
                "--dock-type",
                "a\"b\n");

        assertThat(run.out()).contains("start connected").containsPattern("dock_1 +x +1.750 m +y +2.750 m");
        assertThat(file("d.yaml"))
                .hasContent(
                        "docks:\n  dock_1:\n    type: \"a\\U00000022b\\U0000000A\"\n    frame: \"map\"\n    pose: [1.75, 2.75, 0.0]\n    id: \"1\"\n");
        assertThat(file("s.csv"))
                .hasContent("placement,station,x,y,pose_x,pose_y,pose_yaw\nP,dock_1,5,1,1.75,2.75,0.0\n");
        assertThat(file("r.json")).content().contains("{\"x\":5,\"y\":1,\"pose\":{\"x\":1.75,\"y\":2.75,\"yaw\":0.0}}");
    }

    @Test
    void appliesTheOriginsYawAndWarnsOfIt() throws IOException {
        Files.writeString(file("map.yaml"), Files.readString(file("map.yaml")).replace("2, 0]", "2, 1.5707963268]"));

        Invocation run = Invocation.of("place", model, "--json", "-");

        assertThat(run.err()).contains("[rotated-map]");
        assertThat(run.out()).contains("\"pose\":{\"x\":-1.75,\"y\":4.75,\"yaw\":1.570796}");
    }

    @ParameterizedTest
    @CsvSource({
        "Turtlebot, 3, 1, -1.570796",
        "Turtlebot, 5, 3, 0.0",
        "DifferentialDrive, 1, 3, 3.141593",
        "Dubins, 3, 5, 1.570796"
    })
    void aDockFacesItsWall(String robot, int x, int y, String yaw) throws IOException {
        Files.writeString(
                model,
                "workspace W { size 7 by 7 cell 1 m obstacle (0,0) to (6,0) obstacle (0,0) to (0,6) obstacle (6,0) to (6,6) obstacle (0,6) to (6,6) }"
                        + " placement P { workspace W robot " + robot + " minimize steps with 1 station }");

        assertThat(Invocation.of("verify", model, "--station", x + "," + y, "--json", "-")
                        .out())
                .contains("\"yaw\":" + yaw + "}");
    }

    @Test
    void thePolicyIsTheStoredSampleAndLeadsToTheStation() throws IOException {
        Invocation.of("place", model, "--policy", file("p.json"));
        JsonObject written =
                JsonParser.parseString(Files.readString(file("p.json"))).getAsJsonObject();
        JsonObject stored = JsonParser.parseString(
                        Files.readString(Invocation.ROOT.resolve("org.csp.cli/src/test/resources/policy-1.json")))
                .getAsJsonObject();

        for (JsonObject policy : List.of(written, stored)) {
            byte[] packed = Base64.getDecoder().decode(policy.remove("next").getAsString());
            ByteBuffer table = ByteBuffer.wrap(new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes())
                    .order(ByteOrder.LITTLE_ENDIAN);
            assertThat(IntStream.range(0, 11)
                            .map(x -> table.getShort(2 * (11 + x)))
                            .mapToObj(code -> code < 2
                                    ? List.of("none", "here").get(code)
                                    : policy.getAsJsonArray("primitives")
                                            .get(code - 2)
                                            .getAsJsonObject()
                                            .get("dx")
                                            .getAsString()))
                    .containsExactly("none", "1", "1", "1", "1", "here", "-1", "-1", "-1", "-1", "none");
        }
        assertThat(written).isEqualTo(stored);
    }

    @ParameterizedTest
    @ValueSource(strings = {"docks", "csv", "json"})
    void verifyReadsWhatPlaceWrote(String kind) {
        Invocation.of("place", model, "--" + kind, file("stations"));

        Invocation run = Invocation.of("verify", model, "--stations", file("stations"));

        assertThat(run.out()).startsWith("P: 1 station serves every start state, within 4 steps");
        assertThat(run.exit()).isZero();
    }

    @Test
    void verifyGivesTheWorstCaseAndShowsWhatIsMissed() throws IOException {
        Files.writeString(file("sheet.csv"), "\uFEFFPose_X;Pose_Y\r\n\r\n0,75;2,4\r\n", StandardCharsets.UTF_16LE);

        Invocation run = Invocation.of(
                "verify", model, "--stations", file("sheet.csv"), "--json", file("v.json"), "--svg", file("v.svg"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err())
                .contains("cannot be at (0.75 m, 2.4 m), so the station on line 3 counts as in cell (3, 1)");
        assertThat(run.out())
                .contains(
                        "1 station misses 2 of 9 start states",
                        "# . . S . . . . ! W #",
                        "6 steps, from (9, 1) still, at (3.75 m, 2.75 m)");
        assertThat(file("v.json")).content().contains("\"missed\": 2", "{\"x\":8,\"y\":1,\"configuration\":\"still\"}");
        assertThat(file("v.svg")).content().contains("d='M8 1H10v1H8z'", ">missed<");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "verify | no stations to judge",
                "verify --station 0,0 | (0, 0) is blocked",
                "verify --station 40m,2m | is off the map; name a place from (-1 m, 2 m) to (4.5 m, 3.5 m)",
                "verify --stations @map.yaml | has no key 'docks'",
                "place --path @p.yaml | needs exactly one state",
                "place --docks @map.yaml | would replace an input",
                "place --svg @map.pgm | would replace an input",
                "place --svg @a --html @a | two options name this file",
                "simulate --capacity 4 | raise --capacity",
                "smt --value 1 --keep 1m,2m | takes no metres",
                "smt --value 1 --keep 1,1,still | takes no configuration"
            })
    void refusesBadUsage(String words, String message) {
        List<Object> arguments = new ArrayList<>();
        Arrays.stream(words.split(" "))
                .forEach(word -> arguments.add(word.startsWith("@") ? file(word.substring(1)) : word));
        arguments.add(model);

        Invocation run = Invocation.of(arguments.toArray());

        assertThat(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Turtlebot", "Dubins", "DifferentialDrive", "Quadcopter"})
    void noRobotStrandsAtTheThresholdButTheWorstDoesJustBelowIt(String robot) throws IOException {
        Files.writeString(
                model,
                "workspace W { size 11 by 9 obstacle (4,3) to (6,4) } placement P { workspace W robot " + robot
                        + " minimize stations within 6 steps }");
        Invocation.of("place", model, "--json", file("r.json"));

        JsonObject safe = simulate(0, "--worst", "--errands", 300);
        int threshold = safe.get("threshold").getAsInt();

        assertThat(safe.get("trips").getAsInt()).isGreaterThan(10);
        assertThat(safe.get("strandings").getAsInt()).isZero();
        assertThat(safe.get("lowestCharge").getAsInt()).isZero();
        assertThat(simulate(0, "--worst", "--errands", 300)).isEqualTo(safe);
        assertThat(simulate(0, "--seed", 2).get("moves"))
                .isNotEqualTo(simulate(0, "--seed", 3).get("moves"));
        assertThat(simulate(0, "--threshold", threshold + 2).get("lowestCharge").getAsInt())
                .isGreaterThanOrEqualTo(2);
        assertThat(simulate(1, "--worst", "--errands", 0, "--threshold", threshold - 1)
                        .get("strandings")
                        .getAsInt())
                .isOne();
    }

    @Test
    void aKeptStationLeavesTheValuesFraction() throws IOException {
        String clauses = "robot Cart  minimize energy with 1 station";
        List<String> plain = Aisle.run(folder, clauses, "smt --encoding cover --value 0.6")
                .out()
                .lines()
                .toList();

        String keeping = Aisle.run(folder, clauses, "smt --encoding cover --value 0.6 --keep 6,0")
                .out();

        assertThat(plain.stream().filter(line -> line.startsWith("(assert (or")))
                .isNotEmpty()
                .allMatch(keeping::contains);
    }

    @Test
    void anImportedRobotIsTheFilesRobot() throws Exception {
        Path primitives = Invocation.ROOT.resolve("examples/workshop/tug.mprim");
        Invocation.of(
                "import",
                primitives,
                "--name",
                "Text",
                "--footprint",
                "[[0.3, 0.2], [0.3, -0.2], [-0.1, 0]]",
                "--turn-cost",
                "0.5",
                "--output",
                file("text.csp"));
        Files.copy(primitives, file("tug.mprim"));
        Files.writeString(model, """
                import "text.csp"
                robot File { primitives "tug.mprim" footprint (0.3 m, 0.2 m), (0.3 m, -0.2 m), (-0.1 m, 0 m) cost 0.5 per radian }
                workspace W { size 3 m by 3 m cell 0.25 m }
                placement A { workspace W robot Text minimize steps with 1 station }
                placement B { workspace W robot File minimize steps with 1 station }
                """);

        List<Placement> both = ModelFile.load(model).placements();

        assertThat(both.get(0).problem().robot().primitives())
                .hasSize(48)
                .isEqualTo(both.get(1).problem().robot().primitives());
        assertThat(both.get(0).question().kinematics().get(0).headings())
                .isEqualTo(both.get(1).question().kinematics().get(0).headings());
    }

    @ParameterizedTest
    @CsvSource({"nav2/depot.yaml, 0.25", "nav2/warehouse.yaml, 0.1", "aws_hospital/hospital.yaml, 0.196"})
    void placesStationsOnPublicSites(String map, String free) throws IOException {
        Path yaml = PublicData.file("ros/" + map);
        Files.writeString(
                model,
                "workspace W { map " + ValueConverters.quote(yaml.toString()) + " cell 0.25 m free below " + free
                        + " } placement P { workspace W robot Turtlebot minimize stations within 90 steps }");

        assertThat(Invocation.of("place", model, "--docks", file("d.yaml")).exit())
                .isZero();
        assertThat(Invocation.of("verify", model, "--stations", file("d.yaml")).exit())
                .isZero();
    }

    private JsonObject simulate(int exit, Object... options) {
        Invocation run = Invocation.of(Stream.concat(
                        Stream.of("simulate", model, "--stations", file("r.json"), "--json", "-"), Stream.of(options))
                .toArray());
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        return JsonParser.parseString(run.out()).getAsJsonObject();
    }

    private Path file(String name) {
        return folder.resolve(name);
    }
}
