package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No command writes two things to one file, or writes over what it reads. */
class OutputFilesTest {
    private static final String PLAIN = "robot Turtlebot  minimize stations within 5 steps";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep --steps 5 --csv @f --svg @f             | two options name this file
            sweep --steps 5 --csv @f --svg @here/f        | two options name this file
            place --json @kept --svg @alias               | two options name this file
            place --diagram @f.aird --json @f.aird        | two options name this file
            place --diagram @f.aird --csv @f.cspresult    | two options name this file
            verify --station 4,0 --json @f --html @./f    | two options name this file
            simulate --json @f --html @here/here/f        | two options name this file
            sweep --steps 5 --csv -                       | can go to standard output
            sweep --steps 5 --svg @here/aisle.csp         | would replace an input
            smt --output @aisle.csp                       | would replace an input
            import --output @aisle.csp                    | would replace an input
            """)
    void aClashIsRefusedBeforeAnythingIsWritten(String command, String message) throws IOException {
        Files.createSymbolicLink(folder.resolve("here"), folder);
        Files.createSymbolicLink(folder.resolve("alias"), Files.writeString(folder.resolve("kept"), "mine"));

        Invocation run = Aisle.run(folder, PLAIN, command);

        assertThat(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(folder.toFile().list()).containsOnly("aisle.csp", "here", "alias", "kept");
        assertThat(folder.resolve("kept")).hasContent("mine");
    }

    @Test
    void aDashIsStandardOutput() throws IOException {
        assertThat(Aisle.run(folder, PLAIN, "smt --value 1 --output -").out()).contains("(check-sat)");
    }
}
