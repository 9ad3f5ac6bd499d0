package org.csp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static final String MESSY = """


            // A site.  \s
            workspace   Lab
            {

            drawing \"""
            ..#
                  ...
            \"""   obstacle( 0,0 )to(1 ,0)   // a bench
                    /* kept
               as written */

            }



            robot R{stationary a,b primitive p{pre a post(1,0)b intermediate(0,0),(1,0)}} robot map {
            // first
              stationary start,
            rest primitive q { pre start
            post (0, 0) rest intermediate (0, 0) } primitive none {  } }""";
    private static final String TIDY = """
            // A site.
            workspace Lab {
                drawing \"""
                    ..#
                    ...
                \"""
                obstacle (0, 0) to (1, 0)   // a bench
                /* kept
               as written */
            }

            robot R { stationary a, b  primitive p { pre a  post (1, 0) b  intermediate (0, 0), (1, 0) } }
            robot map {
                // first
                stationary start,
                    rest
                primitive q {
                    pre start
                    post (0, 0) rest
                    intermediate (0, 0)
                }
                primitive none {}
            }
            """;

    @Test
    void laysOutClausesAndKeepsCommentsAndDrawings() throws Refusal {
        assertThat(format(MESSY)).isEqualTo(TIDY);
        assertThat(Formatter.edits(TIDY)).isEmpty();
    }

    @Test
    void keepsWindowsLineEnds() throws Refusal {
        assertThat(format(MESSY.replace("\n", "\r\n"))).isEqualTo(TIDY.replace("\n", "\r\n"));
    }

    @Test
    void changesOnlyBlanksAndSettlesAtOnce() throws Refusal {
        Random random = new Random(4);
        List<String> gaps = List.of(" ", "\t", "\n", "\n\n\n", " // note\n", " /* note */ ", "\n// note\n");
        String model =
                "robot R { stationary a , b primitive p { pre a post ( 1 , 0 ) b } } placement P { start at rest }";
        for (int i = 0; i < 200; i++) {
            String text =
                    Pattern.compile(" ").matcher(model).replaceAll(blank -> gaps.get(random.nextInt(gaps.size())));
            String formatted = format(text);

            assertThat(formatted).isEqualToIgnoringWhitespace(text);
            assertThat(format(formatted)).isEqualTo(formatted);
        }
    }

    @Test
    void refusesASyntaxError() {
        assertThatThrownBy(() -> format("\nrobot {"))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith("line 2 has a syntax error");
    }

    @Test
    void anEmptyTextStaysEmpty() throws Refusal {
        assertThat(format("")).isEmpty();
        assertThat(format(" \n\n")).isEmpty();
    }

    private static String format(String text) throws Refusal {
        return Edit.apply(text, Formatter.edits(text));
    }

    @Test
    void keepsImageNamesAndPercentagesTogether() throws Refusal {
        assertThat(format(Samples.EVERY_CLAUSE.replace(".r", " . r").replace(", ", " ,")))
                .isEqualTo(Samples.EVERY_CLAUSE);
    }
}
