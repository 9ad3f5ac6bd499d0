package org.csp.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csp.solver.Member;
import org.csp.solver.Precondition;
import org.csp.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a robot takes over from those that it is like. */
class LikeTest {
    private static final String SITE = " workspace W { size 9 by 9  cell 0.5 m  zone Aisle (0, 0) to (8, 1) }"
            + " placement P { workspace W  robot Last count 2  minimize stations within 9 m }";

    @TempDir
    private Path folder;

    @Test
    void aChainIsTheSameAsOneRobotWithTheNearestOfEachClause() throws Exception {
        ModelFolder models = new ModelFolder(folder);
        models.write("base.csp", """
                robot First {
                    like DifferentialDrive  footprint "[[1, 1], [1, -1], [-1, 0]]"  cell 0.5 m  speed 2 m per s
                    turn 1 rad per s  battery 90 Wh  use 2 per m  cost 0.5 per radian  draw 100 W  charge 300 W
                    restrict ahead outside Aisle
                }""");

        Problem chained = models.problem("""
                import "base.csp"
                robot Last { like Middle  speed 1 m per s }
                robot Middle { like First  radius 0.4 m  speed 3 m per s  charge 900 W  restrict spin outside Aisle }
                """ + SITE);
        Problem flat = models.problem("""
                robot Last {
                    like DifferentialDrive  radius 0.4 m  speed 1 m per s  turn 1 rad per s  battery 90 Wh  use 2 per m
                    cost 0.5 per radian  draw 100 W  charge 900 W
                    restrict ahead outside Aisle  restrict spin outside Aisle
                }""" + SITE);

        Member last = chained.fleet().get(0);
        assertThat(last).isEqualTo(flat.fleet().get(0));
        assertThat(chained.terms().workload())
                .isPresent()
                .isEqualTo(flat.terms().workload());
        assertThat(last.robot().radius()).isEqualTo(0.8);
        assertThat(last.battery().orElseThrow()).isEqualByComparingTo(BigDecimal.valueOf(90));
        assertThat(last.preconditions()).extracting(Precondition::primitive).containsExactly("ahead", "spin");
    }

    @Test
    void eachRobotOfACycleIsToldOfIt() throws Exception {
        assertThat(new ModelFolder(folder)
                        .load("robot A { like B } robot B { like A } robot Last { like A  draw 1 W  charge 4 W }"
                                + SITE)
                        .diagnostics())
                .extracting(Diagnostic::message)
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("robot 'A' is like itself, A -> B -> A; "),
                        second -> assertThat(second).startsWith("robot 'B' is like itself, B -> A -> B; "));
    }

    @Test
    void aChainHasAtMostThirtyTwoRobots() throws Exception {
        ModelFolder models = new ModelFolder(folder);

        assertThat(models.codes(chain(32))).isEmpty();
        assertThat(models.codes(chain(33))).containsExactly("too-large");
    }

    /** The built-in robot at its end counts. */
    private static String chain(int robots) {
        return IntStream.range(2, robots)
                .mapToObj(link -> "robot R" + link + " { like R" + (link - 1) + " }\n")
                .collect(Collectors.joining("", "robot R1 { like GridRobot }\n", ""));
    }
}
