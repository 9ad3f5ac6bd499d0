package org.csp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.csp.dsl.portrait.Panel;
import org.csp.dsl.portrait.Poster;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.Primitive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenPrimitiveTest {
    private static final String KNIGHT = """
            robot Knight {
                stationary still
                rotate
                mirror y
                primitive leap {
                    pre still
                    post (2, 1) still
                    intermediate (0, 0), /* ahead */ (1, 0), (1, 1), (2, 1) // there
                }
            }
            robot Twin { like Knight }
            workspace W { size 9 by 9 }
            placement P { workspace W  robot Dubins, Twin  minimize stations within 9 steps }
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Knight | leap     | 2  | 0 | (0, 0), /* ahead */ (1, 0), (1, 1), (2, 0), (2, 1) // there
            Knight | leap     | 1  | 0 | (0, 0), /* ahead */ (1, 1), (2, 1) // there
            Twin   | leap.r90 | -1 | 1 | (0, 0), /* ahead */ (1, 0), (2, 1) // there
            """)
    void aToggleChangesOneCellOfTheText(String robot, String primitive, int x, int y, String cells) throws Exception {
        Change change = WrittenPrimitive.of(draft(KNIGHT), robot, primitive).toggle(new Cell(x, y));

        assertThat(Edit.apply(KNIGHT, change.edits()))
                .isEqualTo(KNIGHT.replaceFirst("intermediate .*", "intermediate " + cells));
    }

    @Test
    void theCellUnderThePointerChangesInEveryImage() throws Exception {
        Draft draft = draft(KNIGHT);
        Poster poster = new Poster(draft.checked().portrait("Knight").orElseThrow(), 400);
        Cell corner = new Cell(-1, -1);

        assertThat(poster.panels())
                .filteredOn(panel -> panel.move().isPresent())
                .hasSize(8)
                .allSatisfy(panel -> {
                    Panel.Move move = panel.move().orElseThrow();
                    Pose pixel = move.square(corner).get(0);
                    Cell hit = panel.cellAt(panel.left() + pixel.x() + 1, panel.top() + pixel.y() + 1)
                            .orElseThrow();
                    String name = move.primitive().name();
                    Draft after = WrittenPrimitive.of(draft, "Knight", name)
                            .toggle(hit)
                            .result();

                    Primitive changed = after.checked().portrait("Knight").orElseThrow().robot().primitives().stream()
                            .filter(each -> each.name().equals(name))
                            .findFirst()
                            .orElseThrow();
                    assertThat(changed.swept().contains(corner))
                            .isNotEqualTo(move.primitive().swept().contains(corner));
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Knight | leap.my | 2 | -1 | (1, 1),          | starts and ends
            Dubins | turn    | 0 | 1  | (1, 1),          | is built in
            Knight | leap    | 1 | 1  | (1, 1), (1, 1),  | more than once
            Knight | leap    | 2 | 0  | (1, 1            | has an error
            """)
    void whatWouldGoWrongIsRefused(String robot, String primitive, int x, int y, String cells, String why)
            throws Exception {
        Draft draft = draft(KNIGHT.replace("(1, 1),", cells));

        assertThatThrownBy(() -> WrittenPrimitive.of(draft, robot, primitive).toggle(new Cell(x, y)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(why);
    }

    @ParameterizedTest
    @CsvSource({
        "pre still, Knight, leap",
        "rotate, Knight,",
        "like, Twin,",
        "minimize, Dubins,",
        "'Twin  min', Twin,",
        "size,,"
    })
    void theCursorChoosesTheRobot(String before, String robot, String primitive) throws Exception {
        assertThat(RobotFocus.at(draft(KNIGHT).model(), KNIGHT.indexOf(before)))
                .isEqualTo(
                        Optional.ofNullable(robot).map(name -> new RobotFocus(name, Optional.ofNullable(primitive))));
    }

    private Draft draft(String text) throws FileException {
        Path file = folder.resolve("main.csp");
        return Draft.of(file, Map.of(file, text));
    }
}
