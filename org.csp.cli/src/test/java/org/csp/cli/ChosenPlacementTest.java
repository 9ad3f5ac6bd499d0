package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A command that names a placement or a robot warns of that, and of all that it uses, but of nothing else. */
class ChosenPlacementTest {
    /** On cells of 0.2 m, the door of 0.4 m lets Small through but not Large. */
    private static final String MODEL = """
            workspace Rooms { map "rooms.pgm"  resolution 0.1 m  cell 0.2 m }
            workspace Yard { size 4 by 4  obstacle (0, 0)  zone Shed (0, 0) }
            robot Base { like GridRobot  turn 1 rad per s }
            robot Small { like Base  radius 0.1 m }
            robot Large { like GridRobot  radius 0.15 m  turn 2 rad per s }
            placement B { workspace Rooms  robot Large  minimize stations within 50 steps }
            placement A { workspace Rooms  robot Small  minimize stations within 50 steps }
            placement C { workspace Yard  robot GridRobot  minimize stations within 5 steps }
            """;

    @TempDir
    private Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        String floor = "1 ".repeat(20);
        String wall = floor + "0 0 " + floor;
        Files.writeString(
                folder.resolve("rooms.pgm"), "P2 42 20 1 " + wall.repeat(8) + "1 ".repeat(42 * 4) + wall.repeat(8));
        model = Files.writeString(folder.resolve("m.csp"), MODEL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"place", "verify --station 3,3", "smt --value 1 --encoding cover", "sweep --steps 50"})
    void anotherPlacementsWarningsAreLeftOut(String command) {
        Invocation run =
                Invocation.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(model, "--placement", "A"))
                        .toArray());

        assertThat(run.err()).contains("robot 'Base'").doesNotContain("Large", "Shed", "closed-passage");
    }

    @Test
    void eachWarningStillReachesThoseThatItConcerns() {
        assertThat(Invocation.of("place", model, "--placement", "B").err())
                .contains("robot 'Large' turns", "closed-passage")
                .doesNotContain("Base");
        assertThat(Invocation.of("place", model).err()).contains("Base", "Large", "Shed", "closed-passage");
        assertThat(Invocation.of("draw", model, "--robot", "Small", "--svg", folder.resolve("r.svg"))
                        .err())
                .contains("Base")
                .doesNotContain("Large", "Shed");
    }

    @Test
    void anErrorCountsWhereverItIs() throws IOException {
        Files.writeString(model, MODEL + "robot Broken { like Nobody }");

        assertThat(Invocation.of("place", model, "--placement", "A").exit()).isEqualTo(2);
    }
}
