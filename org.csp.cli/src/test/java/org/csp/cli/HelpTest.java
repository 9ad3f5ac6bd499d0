package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpTest {
    @ParameterizedTest
    @CsvSource({
        "check, 0 2 3 70, The model has no errors",
        "place, 0 1 2 3 70, Run only this placement",
        "verify, 0 1 2 3 70, Count only the file's docks",
        "simulate, 0 1 2 3 70, the robot to drive",
        "sweep, 0 1 2 3 70, Stop each point",
        "smt, 0 2 3 70, The script is written",
        "draw, 0 2 3 70, The picture is written",
        "import, 0 2 3 70, The text is written",
        "format, 0 2 3 70, Every file is formatted",
        "lsp, 0 1 2 70, without 'shutdown'"
    })
    void aCommandHasItsOwnExitCodesAndWords(String command, String codes, String words) {
        String help = Invocation.of(command, "--help").out();

        assertThat(listed("\\d+", exitCodes(help))).containsExactly(codes.split(" "));
        assertThat(help).contains(words).doesNotContain("'place' runs");
    }

    @Test
    void noCommandBorrowsAnothersExitCodes() {
        String overview = Invocation.of("--help").out();
        List<String> commands = listed("[a-z]+", overview);

        assertThat(commands).contains("place", "lsp");
        assertThat(commands.stream()
                        .map(command ->
                                exitCodes(Invocation.of(command, "--help").out())))
                .doesNotHaveDuplicates()
                .doesNotContain(exitCodes(overview));
    }

    private static String exitCodes(String help) {
        return help.substring(help.indexOf("Exit codes:"));
    }

    private static List<String> listed(String item, String text) {
        return Pattern.compile("(?m)^  (" + item + ") ")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
