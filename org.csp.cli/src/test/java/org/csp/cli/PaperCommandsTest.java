package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code smt}, {@code sweep} and {@code import}. */
class PaperCommandsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"trajectory, Fewest, 4", "cover, Fewest, 4", "trajectory, Nearest, 7", "cover, Nearest, 7"})
    void aStockZ3AgreesAtTheOptimumAndOneBelow(String encoding, String placement, int optimum) throws Exception {
        Tools.require(Tools.onPath("z3").isPresent(), "z3");
        for (int value : List.of(optimum, optimum - 1)) {
            Path script = folder.resolve(value + ".smt2");
            Invocation.of(
                    "smt",
                    Invocation.example("turtlebot"),
                    "--placement",
                    placement,
                    "--encoding",
                    encoding,
                    "--value",
                    value,
                    "--output",
                    script);

            assertThat(Invocation.process(folder, "z3", script).out().strip())
                    .isEqualTo(value == optimum ? "sat" : "unsat");
        }
    }

    @Test
    void smtAsksForTheOptimumByDefaultAndCanKeepAStation() {
        assertThat(Invocation.of("smt", Invocation.example("warehouse"), "--encoding", "cover", "--keep", "0,7")
                        .out())
                .startsWith("; Satisfiable exactly when 4 stations")
                .contains("; III.6: the station kept at (0, 7)");
    }

    @Test
    void smtRefusesAModelThatIsTooLarge() throws IOException {
        Path model = Files.writeString(
                folder.resolve("large.csp"),
                "workspace W { size 300 by 300 } placement P { workspace W robot Dubins minimize stations within 30 steps }");

        Invocation run = Invocation.of("smt", model, "--value", 40);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("million literals", "'auto'", "[too-large]");
    }

    @Test
    void aSweepHasOneCurvePerRobotEitherWayRound() throws IOException {
        Path csv = folder.resolve("curve.csv");
        Path model = Invocation.example("turtlebot");

        Invocation run = Invocation.of(
                "sweep",
                model,
                "--placement",
                "Fewest",
                "--steps",
                "6..8:2",
                "--robots",
                "Turtlebot,GridRobot",
                "--csv",
                csv,
                "--svg",
                folder.resolve("curve.svg"));

        assertThat(run.exit()).isZero();
        assertThat(Files.readAllLines(csv).stream().map(line -> line.replaceAll(",\\d+\\.\\d+", "")))
                .contains("Turtlebot,6,4,4,optimal", "GridRobot,6,5,5,optimal", "GridRobot,8,3,3,optimal")
                .hasSize(5);
        assertThat(folder.resolve("curve.svg")).content().contains(">GridRobot<");
        assertThat(Invocation.of("sweep", model, "--placement", "Fewest", "--stations", "0..3")
                        .out())
                .containsPattern("Turtlebot +0 +- +- +\\S+ +infeasible")
                .containsPattern("Turtlebot +3 +7 +7 +\\S+ +optimal");
    }

    @Test
    void importedFilesGiveTheSameResultAsReadingThemDirectly() throws IOException {
        Path obstacles = Files.writeString(folder.resolve("cells.txt"), "1 1\n2 1\n");
        Path primitives = Files.writeString(
                folder.resolve("2d moves.txt"),
                Stream.of("0, 0", "1, 0", "-1, 0", "0, 1", "0, -1")
                        .map(to -> "ID:" + Math.abs(to.hashCode()) + "\nq_i:[0]\nq_f:[0]\npos_f:[" + to
                                + "]\nswath: [0, 0]; [" + to + "]\n")
                        .collect(Collectors.joining()));
        String ask = "placement P { workspace W robot R minimize stations within 2 steps }";
        Path direct = Files.writeString(
                folder.resolve("direct.csp"),
                "workspace W { size 5 by 4 obstacles \"cells.txt\" } robot R { primitives \"2d moves.txt\" }" + ask);
        Path converted = Files.writeString(
                folder.resolve("converted.csp"),
                Invocation.of("import", obstacles, "--size", "5x4", "--name", "W")
                                .out()
                        + Invocation.of("import", primitives, "--name", "R").out()
                        + ask);

        assertThat(Invocation.of("place", converted, "--plans").out())
                .contains("proven optimal")
                .isEqualTo(Invocation.of("place", direct, "--plans").out());
        assertThat(Invocation.of("import", obstacles).err()).contains("--size 12x12");
    }
}
