package org.csp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DockEditingTest {
    private static final String MODEL = """
            workspace W { cell 0.1 m  size 30 by 30 }
            robot R { radius 0.3 m  like GridRobot }
            placement P { workspace W  robot R  dock Bay  minimize steps with 1 station }

            dock Bay { width 0.6 m  depth 0.3 m }
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            radius 0.3 m  like; like; Give robot 'R' a radius
            dock Bay  min; dock Bya  min; Change to 'Bay'
            dock Bay  min; dock Bay  sites along obstacles  min; Remove this clause
            """)
    void aModelIsMended(String good, String bad, String title) {
        assertThat(Editing.of(folder, MODEL.replace(good, bad)).fixed(title)).isEqualTo(MODEL);
    }

    @Test
    void aMissingDockIsDeclared() {
        assertThat(Editing.of(folder, MODEL.substring(0, MODEL.indexOf("\ndock")))
                        .fixed("Declare dock 'Bay'"))
                .isEqualTo(MODEL);
    }

    @Test
    void clausesDirectionsAndNamesAreProposed() {
        assertThat(Editing.of(folder, "dock D { | }").labels(Proposal.Kind.KEYWORD))
                .containsExactlyInAnyOrder("width", "depth", "approach", "passage", "spacing", "enter");
        assertThat(Editing.of(folder, "dock D { enter | }").labels(Proposal.Kind.KEYWORD))
                .containsExactlyInAnyOrder("forward", "backward");
        assertThat(Editing.of(folder, MODEL.replace("dock Bay  min", "dock |  min"))
                        .labels(Proposal.Kind.NAME))
                .containsExactly("Bay");
    }

    @Test
    void aDockIsSummarisedAndOutlined() {
        Editing editing = Editing.of(folder, MODEL.replace("dock Bay  min", "dock B|ay  min"));

        assertThat(Hover.at(editing.snapshot(), editing.cursor()).orElseThrow().lines())
                .contains("a charger 0.6 m wide and 0.3 m deep", "entered forward over 0.7 m");
        assertThat(Symbol.in(editing.snapshot())).map(Symbol::kind).endsWith("dock");
    }

    @Test
    void eachSizeGetsItsLine() throws Refusal {
        String text = "dock D{width 1 m depth 0 m\nenter   backward}placement P{existing(1 m,2 m)facing -90 degrees}";

        assertThat(Edit.apply(text, Formatter.edits(text))).isEqualTo("""
                dock D {
                    width 1 m
                    depth 0 m
                    enter backward
                }
                placement P { existing (1 m, 2 m) facing -90 degrees }
                """);
    }
}
