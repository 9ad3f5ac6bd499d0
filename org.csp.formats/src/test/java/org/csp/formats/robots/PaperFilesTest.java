package org.csp.formats.robots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.csp.formats.maps.PaperObstacles;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperFilesTest {
    private static final String HOPPER = """
            ID:1
            q_i:[0]
            q_f:[0]
            pos_f:[0, 0]
            cost:0.0
            duration:1
            swath: [0, 0]

            ID:2
            q_i:[0]
            q_f:[4]
            pos_f:[2, -1]
            cost:1.25
            duration:1
            swath: [2, -1]; [0, 0]; [1, 0]
            """;

    @TempDir
    private Path folder;

    @Test
    void aConfigurationWithARestPrimitiveIsStationary() throws Exception {
        Robot robot = PaperPrimitives.read(file(HOPPER.replace("\n", "\r\n")), "Hopper");

        Configuration resting = new Configuration("v0", true);
        Configuration flying = new Configuration("v4", false);
        List<Cell> swept = List.of(Cell.ORIGIN, new Cell(1, 0), new Cell(2, -1));
        assertThat(robot.configurations()).containsExactly(resting, flying);
        assertThat(robot.primitives().get(1))
                .isEqualTo(new Primitive("p2", resting, new Cell(2, -1), flying, swept, new BigDecimal("1.25")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            q_f:[4]      | q_f:[a]    | :11: found
            cost:1.25    | cost:1,25  | :13: found
            [2, -1]; [0  | [0         | :15: the swath of primitive 2 leaves out
            ID:2         | ID:1       | :9: two primitives have the ID 1
            ID:2         | ''         | :10: this primitive has
            q_f:[4]      | ''         | :9: primitive
            """)
    void aBrokenPrimitiveIsNamedByLine(String good, String bad, String message) {
        assertThatThrownBy(() -> PaperPrimitives.read(file(HOPPER.replace(good, bad)), "Hopper"))
                .hasMessageContaining(message);
    }

    @Test
    void obstaclesCountUpwardAndMustLieOnTheMap() throws Exception {
        Grid floor = Grid.builder(3, 2).build();

        assertThat(PaperObstacles.addTo(floor, file("0 1\n2 0\n\n")))
                .isEqualTo(floor.toBuilder().block(0, 1).block(2, 0).build());
        assertThatThrownBy(() -> PaperObstacles.addTo(floor, file("0 1\n3 0\n")))
                .hasMessageContaining(":2: (3, 0) is off a map of 3 by 2");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("input.txt"), text);
    }
}
