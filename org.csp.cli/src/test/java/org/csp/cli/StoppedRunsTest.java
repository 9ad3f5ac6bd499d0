package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ctrl-C in {@code simulate} and {@code sweep}. It is pressed when some text appears, so the clock has no say. */
class StoppedRunsTest {
    @TempDir
    private Path folder;

    @Test
    void aPhaseThatNeverEndsIsLeftBehind() {
        AtomicBoolean stopped = new AtomicBoolean();
        Semaphore never = new Semaphore(0);
        Phases phases = new Phases(stopped::get);

        assertThatThrownBy(() -> phases.run("waiting", () -> {
                    stopped.set(true);
                    never.acquireUninterruptibly();
                    return 1;
                }))
                .hasMessage("stopped while waiting");
        never.release();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --station 0,0   | ''       | reading the model and its maps
            --trace         | P: best  | placing the stations
            --trace --alone | P: best  | placing the stations
            """)
    void aSimulationGivesNoFiguresOfAPart(String options, String cue, String doing) throws IOException {
        Invocation run = stoppedAt(cue, "simulate --json @s.json --html @s.html " + options);

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains("csp: stopped while " + doing + "; there are no figures, and no file was written");
        assertThat(folder.toFile().list()).containsExactly("m.csp");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--hours 5", "--alone"})
    void finishedFiguresAreKeptWithoutTheReport(String options) throws IOException {
        Invocation run = stoppedAt("Stations", "simulate --json @s.json --html @s.html " + options);

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("stopped while making the report; the figures are complete");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("m.csp", "s.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --stations 2..4 --hours 5 | +/-
            --steps 3..5              | optimal
            """)
    void aSweepListsThePointsThatItDidNotSolve(String options, String cue) throws IOException {
        Invocation run = stoppedAt(cue, "sweep --gap 0 --csv @s.csv --svg @s.svg " + options);

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("csp: stopped after 1 of 3 points");
        assertThat(run.out()).doesNotContain("Extend the range", "Beyond");
        assertThat(Files.readAllLines(folder.resolve("s.csv")).stream().skip(1).map(row -> row.split(",")[5]))
                .containsExactly("optimal", "unknown", "unknown");
        assertThat(Files.readString(folder.resolve("s.svg"))).contains("stopped after 1 of 3 points");
    }

    @Test
    void aSweepWithoutAPointWritesNothing() throws IOException {
        Invocation run = stoppedAt("turn back", "sweep --stations 2..4 --csv @s.csv");

        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("stopped after 0 of 3 points; no file was written");
        assertThat(folder.toFile().list()).containsExactly("m.csp");
    }

    /** In the command, @ stands for the folder. */
    private Invocation stoppedAt(String cue, String command) throws IOException {
        Path model = Files.writeString(folder.resolve("m.csp"), """
                workspace W { size 9 by 2  cell 2 m }
                robot Tug { like GridRobot  speed 1 m per s  battery 1200 Wh  draw 150 W  charge 600 W }
                placement P { workspace W  robot Tug count 6  minimize stations within 30 m }
                """);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(
                new PrintWriter(out),
                new PrintWriter(err),
                () -> () -> out.toString().contains(cue) || err.toString().contains(cue));
        int exit = Main.run(
                console,
                Stream.concat(
                                Stream.of(command.split(" "))
                                        .map(word -> word.startsWith("@")
                                                ? folder.resolve(word.substring(1))
                                                        .toString()
                                                : word),
                                Stream.of(model.toString()))
                        .toArray(String[]::new));
        return new Invocation(exit, out.toString(), err.toString());
    }
}
