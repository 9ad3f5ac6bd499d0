package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.dsl.ModelFile;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Tree;
import org.csp.formats.io.YamlFiles;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.ResultReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user receives for a declared dock, on a floor whose only wall runs along its top, at y = 2.9 m. */
class DockResultsTest {
    private static final String MODEL = """
            workspace W { size 60 by 30  cell 0.1 m  obstacle (0, 29) to (59, 29) }
            robot R { like DifferentialDrive  radius 0.25 m }
            dock Bay { width 0.6 m  depth 0.3 m  approach 0.9 m  enter forward }
            placement P { workspace W  robot R  dock Bay  minimize distance with 1 station }
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"forward", "backward"})
    void nav2WouldStageTheRobotWhereAndAsItsPlansEnd(String direction) throws IOException, FileException {
        Invocation run = place(
                MODEL.replace("forward", direction),
                "--docks",
                folder.resolve("docks.yaml"),
                "--dock-type",
                "my: dock",
                "--from",
                "1m,1m,0",
                "--path",
                folder.resolve("path.yaml"));

        Tree server = at(YamlFiles.read(folder.resolve("docks.server.yaml")), "docking_server", "ros__parameters");
        Tree dock = at(YamlFiles.read(Path.of(at(server, "dock_database").string())), "docks", "dock_1");
        Tree plugin = at(server, at(dock, "type").string());
        Pose docked = Pose.read(at(dock, "pose"));
        Pose staging =
                docked.then(new Pose(number(plugin, "staging_x_offset"), 0, number(plugin, "staging_yaw_offset")));
        JsonObject station = stations(run).get(0);
        assertThat(docked.yaw()).isCloseTo(Math.PI / 2, within(0.01));
        assertThat(docked.y()).isBetween(2.2, 2.35);
        assertThat(List.of((int) (staging.x() * 10), (int) (staging.y() * 10)))
                .containsExactly(station.get("x").getAsInt(), station.get("y").getAsInt());
        assertThat(at(dock, "type").text()).isEqualTo("my: dock");
        assertThat(at(plugin, "dock_direction").text()).isEqualTo(direction);
        assertThat(server.find("dock_backwards").isPresent()).isEqualTo(direction.equals("backward"));

        List<Tree> path =
                at(YamlFiles.read(folder.resolve("path.yaml")), "poses").items();
        Pose arrival = pose(path.get(path.size() - 3));
        assertThat(arrival.turnTo(staging)).isCloseTo(0, within(0.01));
        assertThat(pose(path.get(path.size() - 2)).distanceTo(staging)).isLessThan(1e-5);
        assertThat(pose(path.get(path.size() - 1)).distanceTo(docked)).isLessThan(1e-5);
        assertThat(pose(path.get(path.size() - 1)).turnTo(arrival)).isCloseTo(0, within(0.01));
    }

    @Test
    void everyOutputHasTheDockedPose() throws IOException, FileException {
        Invocation run = place(
                MODEL,
                "--csv",
                folder.resolve("r.csv"),
                "--policy",
                folder.resolve("policy.json"),
                "--hand-over",
                folder.resolve("run.json"));
        Outcome read = new ResultReader(folder.resolve("run.json"))
                .outcome(ModelFile.load(folder.resolve("model.csp"))
                        .placements()
                        .get(0)
                        .question());

        Dock dock = read.docks().get(0);
        List<String> digits = Dock.digits(dock.shapes().orElseThrow().pose());
        String pose = "{\"x\":" + digits.get(0) + ",\"y\":" + digits.get(1) + ",\"yaw\":" + digits.get(2) + "}";
        assertThat(stations(run).get(0).get("pose")).hasToString(pose);
        assertThat(folder.resolve("policy.json")).content().contains(pose, "\"approach\":0.9");
        assertThat(folder.resolve("r.csv")).content().contains(String.join(",", digits));
        int positions =
                run.placement(0).getAsJsonObject("dock").get("positions").getAsInt();
        assertThat(positions).isBetween(26, 55);
        assertThat(read.verdict().facts().get("Dock")).endsWith("; " + positions + " positions considered");
    }

    /** On a scan whose walls are askew, with the three decimals of the summary. */
    @Test
    void aPrintedPoseIsTheSameDockWhenItExists() throws IOException {
        String model = "workspace W { map \""
                + Invocation.ROOT
                        .resolve("examples/workshop/workshop.yaml")
                        .toString()
                        .replace('\\', '/')
                + "\"  free below 0.196  cell 0.2 m }\n"
                + MODEL.substring(MODEL.indexOf("robot R {"))
                        .replace("minimize distance with 1 station", "minimize stations within 9 m");
        String summary = Invocation.of("place", Files.writeString(folder.resolve("new.csp"), model))
                .out();
        List<MatchResult> printed = Pattern.compile("x +(\\S+) m +y +(\\S+) m +yaw +(\\S+) rad +staging cell \\(.*\\)")
                .matcher(summary)
                .results()
                .toList();
        StringBuilder existing = new StringBuilder();
        printed.forEach(dock -> existing.append(
                "existing (" + dock.group(1) + " m, " + dock.group(2) + " m) facing " + dock.group(3) + " rad\n"));

        Invocation again = Invocation.of(
                "place",
                Files.writeString(folder.resolve("built.csp"), model.replace("minimize", existing + "minimize")));

        assertThat(printed).hasSizeGreaterThan(3);
        assertThat(again.err()).doesNotContain("bad-dock");
        assertThat(again.out()).contains(printed.size() + " stations (" + printed.size() + " existing)");
        printed.forEach(dock -> assertThat(again.out()).contains(dock.group() + " existing"));
    }

    @Test
    void anExistingDockThatBreaksARuleIsKept() throws IOException {
        Invocation run = place(MODEL.replace("1 station", "2 stations  existing (1 m, 1.5 m) facing 180 degrees"));

        assertThat(run.err()).contains("[bad-dock]");
        assertThat(stations(run))
                .hasSize(2)
                .filteredOn(station -> station.has("existing"))
                .singleElement()
                .asString()
                .contains("\"pose\":{\"x\":1.0,\"y\":1.5,\"yaw\":3.14159");
    }

    @Test
    void aRobotWithoutChargeForTheWayInStrands() throws IOException {
        double needed = place(MODEL).placement(0).get("distance").getAsDouble();
        Path model = folder.resolve("model.csp");

        assertThat(Invocation.of("simulate", model, "--worst", "--errands", 5, "--threshold", needed)
                        .exit())
                .isZero();
        assertThat(Invocation.of("simulate", model, "--worst", "--errands", 5, "--threshold", needed - 0.5)
                        .exit())
                .isOne();
    }

    /** A full battery of 5 m, less 3 m out of the dock, does not last the 3 m back in. */
    @Test
    void theWayOutOfADockTakesChargeToo() throws IOException {
        Path model = Files.writeString(
                folder.resolve("niche.csp"),
                MODEL.replace(
                                "size 60 by 30  cell 0.1 m  obstacle (0, 29) to (59, 29)",
                                "size 9 by 41  cell 0.1 m  obstacle (0, 40) to (8, 40)")
                        .replace("approach 0.9", "approach 3")
                        .replace("1 station", "1 station  exempt (0, 7) to (8, 39)"));

        assertThat(Stream.of(5, 8)
                        .map(full -> Invocation.of("simulate", model, "--capacity", full, "--errands", 50)
                                .exit()))
                .containsExactly(1, 0);
    }

    @Test
    void aSweepPlacesDocksToo() throws IOException {
        String needed = place(MODEL, "--gap", 0).placement(0).get("distance").getAsString();

        Invocation.of(
                "sweep",
                folder.resolve("model.csp"),
                "--stations",
                "1..2",
                "--gap",
                0,
                "--csv",
                folder.resolve("s.csv"));

        assertThat(folder.resolve("s.csv")).content().contains("R,1," + needed + ",");
    }

    @Test
    void bareCellsAreExportedWithAWarning() throws IOException {
        Invocation run = place(MODEL.replace("dock Bay  min", "min"), "--docks", folder.resolve("docks.yaml"));

        assertThat(run.err()).contains("not checked for room");
        assertThat(run.placement(0).has("dock")).isFalse();
        assertThat(folder.resolve("docks.yaml")).exists();
        assertThat(folder.resolve("docks.server.yaml")).doesNotExist();
    }

    private Invocation place(String model, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("model.csp"), model);
        Invocation run = Invocation.of(Stream.concat(Stream.of("place", file, "--json", "-"), Stream.of(options))
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static List<JsonObject> stations(Invocation run) {
        return run.placement(0).getAsJsonArray("stations").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static Pose pose(Tree stamped) throws FileException {
        Tree position = at(stamped, "pose", "position");
        Tree turn = at(stamped, "pose", "orientation");
        return new Pose(
                number(position, "x"), number(position, "y"), 2 * Math.atan2(number(turn, "z"), number(turn, "w")));
    }

    private static double number(Tree owner, String key) throws FileException {
        return at(owner, key).number().doubleValue();
    }

    private static Tree at(Tree root, String... keys) {
        Tree found = root;
        for (String key : keys) {
            found = found.find(key).orElseThrow();
        }
        return found;
    }
}
