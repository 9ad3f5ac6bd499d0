package org.csp.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.csp.formats.io.FileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each check, as one edit that turns a clean model into one with exactly that diagnostic. */
class ValidatorTest {
    private static final String CLEAN = """
            workspace Lab { size 6 by 4  obstacle (1, 1) to (2, 2) }
            robot Cart {
                stationary parked
                moving east, west
                mirror x (east, west)
                primitive go { pre parked  post (2, 0) east  intermediate (0, 0), (1, 0), (2, 0)  cost 1.5 }
                primitive stop { pre east  post (0, 0) parked  intermediate (0, 0) }
            }
            placement P { workspace Lab  robot Cart  minimize stations within 6 steps  border open }
            """;

    @TempDir
    private Path folder;

    @Test
    void theCleanModelHasNoDiagnostics() throws FileException {
        assertThat(new ModelFolder(folder).codes(CLEAN)).isEmpty();
    }

    @ParameterizedTest(name = "{2}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            size 6 by 4             | ''                                   | missing-clause
            size 6 by 4             | size 6 by 4 size 6 by 4              | repeated-clause
            size 6 by 4             | size 8193 by 4                       | out-of-range
            size 6 by 4             | size 6 by 4.5                        | out-of-range
            size 6 by 4             | size 6 by 1e999999999                | out-of-range
            size 6 by 4             | map "absent.map"                     | bad-map
            size 6 by 4             | size 6 by 4 obstacles "absent.txt"   | bad-map
            size 6 by 4             | drawing \"""..x\"""                  | bad-drawing
            to (2, 2)               | to (6, 2)                            | off-map
            (1, 1) to (2, 2)        | (1, 0) to (1, 3)                     | disconnected
            (0, 0), (1, 0), (2, 0)  | (1, 0), (2, 0)                       | start-not-swept
            (0, 0), (1, 0), (2, 0)  | (0, 0), (1, 0)                       | end-not-swept
            (0, 0), (1, 0), (2, 0)  | (0, 0), (2, 0)                       | swept-gap
            cost 1.5                | cost -1                              | out-of-range
            pre parked              | pre parkd                            | unknown-name
            pre parked              | ''                                   | missing-clause
            primitive stop          | primitive go                         | duplicate-name
            mirror x (east, west)   | mirror x (east, west), (west)        | bad-symmetry
            mirror x (east, west)   | rotate (east, west) mirror x (east, west) mirror y | bad-symmetry
            robot Cart {            | robot Cart { primitives "p.txt"      | bad-primitives
            robot Cart  minimize    | robot Car minimize                   | unknown-name
            within 6 steps          | within 2147483648 steps              | out-of-range
            within 6 steps          | within -1 steps                      | out-of-range
            border open             | border open border closed            | repeated-clause
            border open             | algorithm core delta -1              | out-of-range
            placement P             | workspace Lab { size 1 by 1 } placement P | duplicate-name
            placement P             | import "absent.csp" placement P      | bad-import
            placement P             | import "model.csp" placement P       | import-cycle
            """)
    void findsTheFault(String good, String bad, String code) throws FileException {
        assertThat(new ModelFolder(folder).codes(CLEAN.replace(good, bad))).containsExactly(code);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            primitive again { pre west post (0, 0) parked intermediate (0, 0) }             | duplicate-primitive
            primitive idle { pre east post (0, 0) east intermediate (0, 0) }                | idle-primitive
            moving lost primitive a { pre lost post (0, 0) parked intermediate (0, 0) }     | cannot-enter
            stationary off primitive a { pre parked post (0, 0) off intermediate (0, 0) }   | cannot-leave
            """)
    void warnsOfAnOddRobot(String addition, String code) throws FileException {
        ModelFile model = new ModelFolder(folder).load(CLEAN.replace("}\nplacement", addition + "}\nplacement"));

        assertThat(model.diagnostics()).extracting(Diagnostic::code).containsExactly(code);
        assertThat(model.placements()).hasSize(1);
    }

    @Test
    void aRobotThatCannotStopIsLegal() throws FileException {
        ModelFile model = new ModelFolder(folder)
                .load("robot Glider { moving on primitive go { pre on post (1, 0) on intermediate (0, 0), (1, 0) } }");

        assertThat(model.diagnostics()).extracting(Diagnostic::code).containsExactly("cannot-rest");
        assertThat(model.hasErrors()).isFalse();
    }

    @Test
    void tooManyStatesAreRefused() throws FileException {
        assertThat(new ModelFolder(folder)
                        .codes("workspace W { size 8192 by 8192 }"
                                + " placement P { workspace W robot Quadcopter minimize steps with 1 station }"))
                .containsExactly("too-large");
    }

    @Test
    void aDiagnosticShowsThePlaceTheCauseAndTheFix() throws FileException {
        ModelFile model = new ModelFolder(folder).load(CLEAN.replace("post (0, 0) parked", "post (1, 0) parked"));

        assertThat(model.diagnostics().get(0).render()).endsWith("""
                        model.csp:7:52: error: primitive 'stop' ends at (1, 0), but its intermediate cells leave it \
                        out; add (1, 0) [end-not-swept]
                                primitive stop { pre east  post (1, 0) parked  intermediate (0, 0) }
                                                                               ^~~~~~~~~~~~~~~~~~~
                        """);
    }

    @Test
    void aModelCutOffAnywhereGivesOneSyntaxErrorAtMost() throws FileException {
        for (int length = 0; length < CLEAN.length(); length += 3) {
            assertThat(new ModelFolder(folder).codes(CLEAN.substring(0, length)))
                    .isIn(List.of(), List.of("syntax"));
        }
    }
}
