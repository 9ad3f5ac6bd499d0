package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A closed border keeps a robot's whole body on the map. */
class MapEdgeTest {
    private static final String ROBOTS = """
            robot Round { like DifferentialDrive  radius 0.25 m }
            robot Wide { like GridRobot  radius 0.6 m }
            """;

    @TempDir
    private Path folder;

    /** Each wall halves a floor of 2.1 m by 2.1 m, and leaves 0.3 m to one of its edges. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (10, 0) to (10, 17)
            (10, 3) to (10, 20)
            (0, 10) to (17, 10)
            (3, 10) to (20, 10)
            """)
    void aDiscPassesAWallOverTheEdgeOnlyIfTheBorderIsOpen(String wall) throws IOException {
        String floor = "size 21 by 21  cell 0.1 m  obstacle " + wall;

        Invocation closed = place(floor, "Round  start connected");
        Invocation open = place(floor, "Round  start connected  border open");

        assertThat(closed.placement(0).get("starts").getAsInt()).isEqualTo(4 * 6 * 17);
        assertThat(closed.err()).contains("narrows to 0.3", "[floor-left-out]");
        assertThat(open.placement(0).get("starts").getAsInt()).isGreaterThan(4 * 16 * 21);
        assertThat(open.err()).doesNotContain("warning");
    }

    @Test
    void aRobotThatIsWiderThanTheMapIsToldOfTheOpenBorder() throws IOException {
        Invocation run = place("size 9 by 1  cell 1 m", "Wide");

        assertThat(run.err()).contains("fits in no cell", "'border open'");
        assertThat(run.exit()).isEqualTo(2);
    }

    private Invocation place(String floor, String robot) throws IOException {
        Path model = Files.writeString(
                folder.resolve("edge.csp"),
                ROBOTS + "workspace W { " + floor + " } placement P { workspace W  robot " + robot
                        + "  minimize stations within 99 steps }");
        return Invocation.of("place", model, "--json", "-");
    }
}
