package org.csp.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.csp.dsl.services.CspGrammarAccess;
import org.csp.formats.io.FileException;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            workspce A { }                            |  1 | did you mean 'workspace'?
            workspace 3 { }                           | 11 | found '3' where a name must come
            workspace A { size 12 x 12 }              | 23 | 'by'
            workspace A { size 12 by }                | 26 | found '}' where a number must come
            workspace A { map hall.map }              | 19 | put the path between straight double quotes
            workspace A { map "hall.map }             | 19 | this text never ends
            workspace A { drawing \"""..# }           | 23 | this drawing never ends
            workspace A { size 1 by 1 robot R { }     | 27 | a '}' may be missing before it
            workspace A { size 1 by 1                 | 26 | the file ends too early; add '}'
            /* workspace                              |  1 | this comment never ends
            robot A { } # note                        | 13 | comments begin with //
            robot A { mirror z }                      | 18 | found 'z' where 'x' or 'y' must come
            robot A { primitive p { pre } }           | 29 | found '}' where a name must come
            placement P { minimize station within 1 } | 24 | did you mean 'stations'?
            placement P { start at speed }            | 24 | found 'speed' where 'rest' must come
            placement P { robot A within 6 h }        | 32 | 'energy', 'm', 'min', 'percent', 's', 'step' or 'steps' must come
            placement P { maximise coverage }         | 15 | did you mean 'maximize'?
            robot A { restrict p. }                   | 23 | found '}' where a name must come
            robot A { restrict p }                    | 22 | 'inside' or 'outside' must come
            placement P { forbid }                    | 22 | found '}' where a name or '(' must come
            placement P { robot A within 6energy }    | 30 | put a blank before a word such as 'energy'
            workspace A { forbid (1, 1) }             | 15 | it belongs in a placement
            placement P { border ajar }               | 22 | found 'ajar' where 'closed' or 'open' must come
            """)
    void wordsTheFirstErrorOnly(String text, int column, String message) throws FileException {
        assertThat(new ModelFolder(folder).load(text).diagnostics())
                .singleElement()
                .satisfies(error -> {
                    assertThat(error.message()).contains(message);
                    assertThat(error.column()).isEqualTo(column);
                });
    }

    @Test
    void everyKeywordServesAsEveryKindOfName() throws FileException {
        var grammar = CspStandaloneSetup.injector()
                .getInstance(CspGrammarAccess.class)
                .getGrammar();
        String model =
                "workspace @ { zone @ (1, 1) size 2 by 2 } robot @ { stationary @ rotate (@) restrict @, @.r90 outside @"
                        + " primitive @ { pre @ post (1, 0) @ intermediate (0, 0), (1, 0) } }"
                        + " placement @ { robot @ workspace @ minimize steps with 1 station }"
                        + " placement Fleet { workspace @ robot @ within 1 step, Dubins candidate @ exempt @, @ minimize stations within 2 energy }";

        for (String keyword : GrammarUtil.getAllKeywords(grammar)) {
            if (keyword.matches("\\w+")) {
                assertThat(new ModelFolder(folder).codes(model.replace("@", keyword)))
                        .as(keyword)
                        .isEmpty();
            }
        }
    }

    @Test
    void keywordsMayBeInAnyCaseAndRulesInAnyOrder() throws FileException {
        Problem problem = new ModelFolder(folder)
                .problem(
                        "WORKSPACE Küche { Size 2 BY 3 } Placement P { BORDER OPEN Sites Along Obstacles workspace Küche"
                                + " ARRIVE AT /* ! */ ANY\nSPEED robot Dubins start AT rest MINIMIZE STEPS WITH 5 STATIONS }");

        assertThat(problem.objective()).isEqualTo(new Objective.FewestSteps(5));
        assertThat(problem.rules())
                .hasToString("start at rest, arrive at any speed, sites along obstacles, border open");
    }
}
