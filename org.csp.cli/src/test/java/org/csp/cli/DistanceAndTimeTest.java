package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.ModelFile;
import org.csp.formats.io.FileException;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.solver.Placer;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A corridor of 21 cells of 0.5 m, so its ends are 5 m from the middle. The tug takes 4 s to turn round. */
class DistanceAndTimeTest {
    private static final String MODEL = """
            workspace W { size 21 by 1  cell 0.5 m }
            robot Cart { like Turtlebot  speed 2 m per s }
            robot Tug { like DifferentialDrive  speed 0.5 m per s  turn 45 degrees per s }
            robot Rad { like DifferentialDrive  speed 0.5 m per s  turn 0.5 rad per s }
            robot Winding {
                stationary a
                mirror x
                primitive go { pre a  post (1, 0) a  intermediate (0, 0), (1, 0)  length 0.75 m  cost 9 }
            }
            robot Dear { stationary a  mirror x  primitive go { pre a  post (1, 0) a  intermediate (0, 0), (1, 0)  cost 9 } }
            placement P { workspace W  %s }
            """;
    private static final String NEAREST = "robot Cart  minimize distance with 1 station";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            robot Cart  minimize distance with 1 station                        | 5     | 5   | 2.5
            robot Cart  minimize time with 1 station                            | 2.5   | 5   | 2.5
            robot Tug  minimize time with 1 station                             | 14    | 5   | 14
            robot Rad  minimize time with 1 station                             | 16.28318 | 5 | 16.28318
            robot Winding  minimize distance with 1 station                     | 7.5   | 7.5 |
            robot Dear  minimize distance with 1 station                        | 5     | 5   |
            robot Cart  minimize stations within 1.5 m                          | 3     | 1.5 | 0.75
            robot Cart  minimize stations within 0.0125 min                     | 3     | 1.5 | 0.75
            robot Cart  minimize steps with 1 station                           | 10    | 5   | 2.5
            robot Cart  maximize coverage with 1 station within 1 s             | 9     | 2   | 1
            robot Cart  minimize distance with 2 stations  redundancy 2         | 5.5   | 5.5 | 2.75
            robot Cart  minimize distance with 1 station  forbid (9, 0) to (11, 0) | 6  | 6   | 3
            """)
    void answersInItsOwnUnitAndGivesEveryOtherThatIsKnown(String question, String bound, String metres, String seconds)
            throws IOException {
        JsonObject result = run(question, "place --gap 0 --json -").placement(0);

        assertThat(result.get("status").getAsString()).isEqualTo("optimal");
        assertThat(result.get("bound").getAsString()).startsWith(bound);
        assertThat(result.get("distance").getAsString()).isEqualTo(metres);
        assertThat(result.has("time")).isEqualTo(seconds != null);
        if (seconds != null) {
            assertThat(result.get("time").getAsString()).startsWith(seconds);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            robot Cart  minimize distance with 1 station | place --from 0,0                  | 0 | Plan from (0, 0) still: 5 m in 10 steps
            robot Cart  minimize time with 1 station  shorten trips | place                  | 0 | 1.31 s on average
            robot Cart  minimize stations within 1 s  candidate (10, 0) | place              | 1 | 'minimize stations within 2.5 s'
            robot Tug within 7 s, Cart  minimize stations within 2 m | place                 | 0 | s for Tug and
            robot Cart  minimize stations within 6 m     | verify --station 0,0              | 1 | misses 8 of 21 start states, within 6 m
            robot Tug  minimize time with 1 station      | simulate --worst                  | 0 | at a threshold of 14 s
            robot Tug  minimize time with 1 station      | simulate --worst --threshold 13.9 | 1 | Stranded
            robot Cart  minimize time with 1 station     | simulate --threshold 20%          | 2 | give a number of seconds
            robot Cart  minimize time with 1 station     | smt --encoding cover --value 2.5  | 0 | 21 start states within 2.5 s
            robot Cart  minimize time with 1 station     | smt --value 2.5                   | 2 | does not support time
            robot Cart  minimize time with 1 station     | place --gap 101                   | 2 | '101' is no percentage
            robot Dear  minimize steps with 1 station    | sweep --time 1..2                 | 2 | such as 'speed 1 m per s'
            robot Dear  minimize time with 1 station     | check                             | 2 | such as 'speed 1 m per s' [needs-speed]
            robot Dubins  minimize stations within 2 min | check                             | 2 | 'robot Mine { like Dubins  speed 1 m per s }'
            robot Cart  minimize stations within -1 m    | check                             | 2 | the distance is '-1'
            """)
    void everyCommandSpeaksTheUnit(String question, String command, int exit, String words) throws IOException {
        Invocation run = run(question, command);

        assertThat(run.out() + run.err()).contains(words);
        assertThat(run.exit()).isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource({
        "--distance, 1.5..5:3.5, '1.5,3 5,1'",
        "--time, 0.75..2.5:1.75, '0.75,3 2.5,1'",
        "--stations, 1..3:2, '1,5 3,1.5'"
    })
    void aSweepVariesEitherSide(String option, String range, String points) throws IOException {
        Path table = folder.resolve("sweep.csv");

        run(NEAREST, "sweep " + option + " " + range, "--csv", table);

        assertThat(Files.readAllLines(table).stream().skip(1).map(row -> row.split(",")))
                .map(row -> row[1] + "," + row[2])
                .containsExactly(points.split(" "));
    }

    @Test
    void aPolicyHasEachMovesTime() throws IOException {
        Path policy = folder.resolve("policy.json");

        run("robot Tug  minimize time with 1 station", "place", "--policy", policy);

        JsonObject file = JsonParser.parseString(Files.readString(policy)).getAsJsonObject();
        assertThat(file.get("time").getAsInt()).isEqualTo(14);
        assertThat(file.getAsJsonArray("primitives"))
                .map(move -> move.getAsJsonObject().get("cost").getAsString())
                .containsOnly("1", "2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4.96 | the answer is within the gap | at most 0.81% above the optimum, which is at least 4.96 m
            4    | the run was stopped | not proven optimal, as the run was stopped; the optimum is at least 4 m, so this is at most 25% above it
            0    | the run was stopped | not proven optimal, as the run was stopped; nothing is known yet of how far from the optimum it is
            """)
    void theHeadlineSaysHowFarFromTheBestAnAnswerCanBe(BigDecimal bound, String reason, String words)
            throws IOException, FileException {
        Question question = ModelFile.load(model(NEAREST)).placements().get(0).question();
        Solution solution = ((Result.Placed) Placer.place(question.problem())).solution();

        Outcome outcome = Outcome.of(question, new Result.Feasible(solution, bound, reason, Optional.empty()));

        assertThat(outcome.verdict().headline()).isEqualTo("5 m, with 1 station: " + words);
    }

    @Test
    void progressShowsTheGapClosing() throws IOException {
        assertThat(run(NEAREST, "place --trace --gap 0").err()).contains("best 5 m, bound 5, gap 0%");
        assertThat(run(NEAREST, "place --trace").err()).containsPattern("best 5 m, bound [\\d.]+, gap (0[\\d.]*|1)%");
    }

    @Test
    void aLargeMapIsLeftUnreadOnceTheRunMustStop() throws IOException, FileException {
        Path large = Files.writeString(folder.resolve("large.csp"), "workspace W { size 8192 by 8192 }");

        assertThat(new Reading(Duration.ZERO).of(() -> ModelFile.load(large), () -> true))
                .isEmpty();
        assertThat(new Reading(Duration.ofHours(1)).of(() -> ModelFile.load(model(NEAREST)), () -> true))
                .isPresent();
    }

    private Invocation run(String question, String command, Object... more) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
        arguments.add(1, model(question));
        arguments.addAll(List.of(more));
        return Invocation.of(arguments.toArray());
    }

    private Path model(String question) throws IOException {
        return Files.writeString(folder.resolve("corridor.csp"), MODEL.replace("%s", question));
    }
}
