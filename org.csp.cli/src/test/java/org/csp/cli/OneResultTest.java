package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.dsl.ModelFile;
import org.csp.formats.io.FileException;
import org.csp.results.Detail;
import org.csp.results.Question;
import org.csp.results.ResultReader;
import org.csp.results.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every output tells of a result in the same words, and so does one that is read back. */
class OneResultTest {
    private static final String ROOM =
            "workspace W { size 9 by 6  obstacle (6, 0) to (6, 5)  area largest }\nrobot Tug { like Turtlebot  draw 1 W  charge 4 W }\nplacement P { workspace W  robot %s }\n";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"distance", "energy", "fleet", "sites", "redundancy", "budget", "trips", "load"})
    void anExampleIsReadBackAsItWasSummarised(String example) throws IOException, FileException {
        assertReadBack(Invocation.ROOT.resolve("examples/questions/" + example + ".csp"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Turtlebot  minimize stations within 3 steps  algorithm core",
                "Turtlebot  minimize steps with 2 stations  algorithm naive",
                "Turtlebot, Quadcopter  minimize stations within 3 steps  start all",
                "Turtlebot  minimize stations within 3 steps  forbid (0, 0) to (8, 5)",
                "Tug count 9  minimize steps with 3 stations  busy (0, 0) 40 times",
                "Tug count 9  minimize steps with 2 stations"
            })
    void soAreWarningsRemediesAndPlansThatAreNotShortest(String placement) throws IOException, FileException {
        assertThat(assertReadBack(room(placement))).contains("[floor-left-out]");
    }

    @Test
    void aResultOfAnotherMapIsNotDrawn() throws IOException, FileException {
        Path model = room("Turtlebot  minimize stations within 3 steps");
        Invocation.of("place", model, "--hand-over", folder.resolve("run.json"));
        Files.writeString(model, Files.readString(model).replace("area", "obstacle (2, 2)  area"));
        ResultReader reader = new ResultReader(folder.resolve("run.json"));

        assertThatThrownBy(() ->
                        reader.outcome(ModelFile.load(model).placements().get(0).question()))
                .hasMessageContaining("the model or its map has changed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "auto | true | at least 4 stations; checked by the verifier",
                "naive | false | at least 4 stations; rests on the search, not checked by the verifier"
            })
    void everyOutputSaysWhatTheBoundRestsOn(String algorithm, boolean checked, String words) throws IOException {
        Path model = Files.writeString(
                folder.resolve("line.csp"),
                "workspace W { size 12 by 1 }\nplacement P { workspace W  robot Turtlebot  minimize stations within 1 step }\n");

        Invocation run = Invocation.of(
                "place",
                model,
                "--algorithm",
                algorithm,
                "--json",
                folder.resolve("r.json"),
                "--svg",
                folder.resolve("r.svg"),
                "--html",
                folder.resolve("r.html"),
                "--diagram",
                folder.resolve("r.aird"));

        assertThat(run.out()).contains("  Bound     " + words + "\n");
        assertThat(folder.resolve("r.json"))
                .content()
                .contains("\"boundChecked\": " + checked)
                .doesNotContain("packedPlans");
        Stream.of("r.svg", "r.html", "r.cspresult")
                .forEach(file -> assertThat(folder.resolve(file)).content().contains(words));
    }

    @Test
    void aStationOnEveryCellOfALargeFloorIsJudged() throws IOException {
        Path model = Files.writeString(
                folder.resolve("hall.csp"),
                "workspace W { size 400 by 400  cell 0.5 m }\nplacement P { workspace W  robot Turtlebot  minimize stations within 0 steps }\n");
        Path stations = Files.writeString(
                folder.resolve("all.csv"),
                IntStream.range(0, 160_000)
                        .mapToObj(cell -> cell % 400 + "," + cell / 400)
                        .collect(Collectors.joining("\n", "x,y\n", "\n")));

        assertThat(Invocation.of("verify", model, "--stations", stations).out())
                .contains("160,000 stations serve every start state", "and 159,800 more");
    }

    private Path room(String placement) throws IOException {
        return Files.writeString(folder.resolve("room.csp"), ROOM.replace("%s", placement));
    }

    /** The summary holds every plan. */
    private String assertReadBack(Path model) throws FileException {
        Question question = ModelFile.load(model).placements().get(0).question();
        Path file = folder.resolve("run.json");
        Invocation run = Invocation.of("place", model, "--placement", question.name(), "--plans", "--hand-over", file);
        StringWriter summary = new StringWriter();

        Summary.write(
                new ResultReader(file).outcome(question), Set.of(Detail.PLANS), List.of(), new PrintWriter(summary));

        assertThat(summary.toString()).isEqualTo(run.out());
        return run.out();
    }
}
