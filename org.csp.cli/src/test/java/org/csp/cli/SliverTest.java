package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A long robot that stands close along a wall has no room to turn there, so it steers away if it can. */
class SliverTest {
    private static final String LONG = " footprint \"[[0.45, 0.15], [0.45, -0.15], [-0.45, -0.15], [-0.45, 0.15]]\"";

    @TempDir
    private Path folder;

    @Test
    void aRobotWithoutHeadingsSteersAwayFromTheWall() throws IOException {
        Invocation run = place("like GridRobot" + LONG, "existing (50, 20)");

        assertThat(run.err()).doesNotContain("sliver");
        assertThat(distance(run))
                .isCloseTo(distance(place("like GridRobot  radius 0.15 m", "existing (50, 20)")), within(0.3));
    }

    @Test
    void aRestrictionHoldsForSteeringToo() throws IOException {
        String straightOnly =
                "like GridRobot  restrict diagonal, diagonal.r90, diagonal.r180, diagonal.r270 outside All";
        Invocation run = place(straightOnly + LONG, "existing (50, 20)");

        assertThat(run.placement(0).get("plans").toString())
                .contains("straight")
                .doesNotContain("diagonal");
    }

    @Test
    void aDetourAlongAWallIsNamedWithItsRemedies() throws IOException {
        Invocation run = place("like DifferentialDrive" + LONG, "existing (50, 20)");

        assertThat(run.err())
                .containsPattern("needs [\\d.]+ m from \\([\\d.]+ m, 1\\.[123]5 m\\), but only [\\d.]+ m from the next")
                .contains("'radius'", "'exempt'", "[sliver]");
        assertThat(distance(run)).isGreaterThan(7.5);
    }

    @Test
    void eachRemedyEndsTheDetourAndTheWarning() throws IOException {
        Invocation disc = place("like DifferentialDrive  radius 0.15 m", "existing (50, 20)");
        Invocation exempt = place("like DifferentialDrive" + LONG, "existing (50, 20)  exempt (0, 10) to (99, 14)");

        assertThat(disc.err() + exempt.err()).doesNotContain("sliver");
        assertThat(distance(disc)).isLessThan(7.5);
        assertThat(distance(exempt)).isLessThan(7.5);
    }

    /** A hall of 10 m by 3 m, whose lower wall steps back by 1 m at both ends. */
    private Invocation place(String robot, String clauses) throws IOException {
        Path model = Files.writeString(
                folder.resolve("hall.csp"),
                "workspace W { size 100 by 30  cell 0.1 m  obstacle (12, 0) to (87, 9)  zone All (0, 0) to (99, 29) } robot R { "
                        + robot
                        + " } placement P { workspace W  robot R  start connected  minimize distance with 1 station  "
                        + clauses + " }");
        return Invocation.of("place", model, "--json", "-", "--plans");
    }

    private static double distance(Invocation run) {
        return run.placement(0).get("distance").getAsDouble();
    }
}
