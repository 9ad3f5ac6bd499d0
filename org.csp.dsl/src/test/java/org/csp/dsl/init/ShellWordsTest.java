package org.csp.dsl.init;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellWordsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            site.csp           | site.csp             | site.csp
            C:\\maps\\site.csp | 'C:\\maps\\site.csp' | C:\\maps\\site.csp
            my site.csp        | 'my site.csp'        | "my site.csp"
            it's.csp           | 'it'\\''s.csp'       | "it's.csp"
            """)
    void aWordIsQuotedForItsShell(String word, String forUnix, String forWindows) {
        assertThat(ShellWords.quote(word, false)).isEqualTo(forUnix);
        assertThat(ShellWords.quote(word, true)).isEqualTo(forWindows);
    }
}
