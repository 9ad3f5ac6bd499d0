package org.csp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (1, 0) a  intermediate (0, 0); Add the end cell (1, 0); (1, 0) a  intermediate (0, 0), (1, 0)
            (1, 0) a  intermediate (1, 0); Add the start cell (0, 0); (1, 0) a  intermediate (0, 0), (1, 0)
            (3, 0) a  intermediate (0, 0), (3, 0); Fill in the swept path; (3, 0) a  intermediate (0, 0), (1, 0), (2, 0), (3, 0)
            (-2, 1) a  intermediate (0, 0); Fill in the swept path; (-2, 1) a  intermediate (0, 0), (-1, 0), (-1, 1), (-2, 1)
            (1, 1) a; Fill in the swept path; (1, 1) a  intermediate (0, 0), (1, 0), (0, 1), (1, 1)
            (0, 1) a  intermediate (0, 0), (0, 1)  cost 1  cost 2; Remove this clause; (0, 1) a  intermediate (0, 0), (0, 1)  cost 1
            """)
    void aPrimitiveIsMended(String before, String title, String after) {
        String robot = "robot R { stationary a  primitive p { pre a  post %s } }";

        String fixed = Editing.of(folder, robot.replace("%s", before)).fixed(title);

        assertThat(fixed).isEqualTo(robot.replace("%s", after));
        assertThat(Editing.of(folder, fixed).codes()).isEmpty();
    }

    @Test
    void aConfigurationIsDeclaredInTheLayoutOfItsRobot() {
        Editing editing = Editing.of(
                folder,
                "robot R {\r\n\tstationary idle\r\n\tprimitive p { pre idle post (0, 0) fast intermediate (0, 0) }\r\n}");

        assertThat(editing.fixed("Declare 'fast' as a stationary configuration"))
                .contains("stationary idle, fast\r\n");
        assertThat(editing.fixed("Declare 'fast' as a moving configuration"))
                .contains("{\r\n\tmoving fast\r\n\tstationary idle");
    }

    @Test
    void timeIsGivenItsScaleAndItsSpeed() {
        String text = "workspace W { size 3 by 3 } robot R { like Turtlebot }"
                + " placement P { workspace W  robot R  minimize time with 1 station }";

        String scaled = Editing.of(folder, text).fixed("Give workspace 'W' a cell size");
        String fixed = Editing.of(folder, scaled).fixed("Give robot 'R' a speed");

        assertThat(Editing.of(folder, text).codes()).containsExactlyInAnyOrder("needs-scale", "needs-speed");
        assertThat(Editing.of(folder, fixed).codes()).isEmpty();
    }

    @Test
    void anUnknownNameIsCorrectedOrDeclared() {
        String text = "placement P { workspace Lab  robot Turtelbot  minimize steps with 1 station }";

        String fixed = Editing.of(folder, Editing.of(folder, text).fixed("Change to 'Turtlebot'"))
                .fixed("Declare workspace 'Lab'");

        assertThat(Editing.of(folder, fixed).codes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            forbid Bay; forbid Bya; Change to 'Bay'; forbid Bay
            straight.r90; straight.r09; Change to 'straight.r90'; straight.r90
            forbid Bay; algorithm core; Use algorithm auto; algorithm auto
            battery 100  like; like; Give robot 'Van' a battery; battery 100  like
            robot Van, Dubins within 3 steps; robot Van  robot Dubins within 3 steps; Join the robots in one fleet; robot Van, Dubins within 3 steps
            stations within 9%; energy with 2 stations; Remove this robot's threshold; Dubins  minimize energy
            """)
    void aQuestionIsMended(String good, String bad, String title, String after) {
        String text =
                "workspace W { size 3 by 3  zone Bay (1, 1) } robot Van { battery 100  like Turtlebot  restrict straight.r90 outside Bay }"
                        + " placement P { workspace W  robot Van, Dubins within 3 steps  minimize stations within 9%  forbid Bay }";

        String fixed = Editing.of(folder, text.replace(good, bad)).fixed(title);

        assertThat(fixed).contains(after);
        assertThat(Editing.of(folder, fixed).codes()).isEmpty();
    }
}
