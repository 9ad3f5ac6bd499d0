package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
    private final StringWriter said = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void checkNamesTheLineAndChangesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csp"), "// Lab\nworkspace W{size 2 by 2}\n");

        assertThat(format("--check", file.toString())).isEqualTo(Exit.BAD_INPUT);
        assertThat(said.toString()).contains("a.csp:2: error: the layout differs");
        assertThat(file).content().contains("W{size");
    }

    @Test
    void aBrokenFileStaysAsItIsAndTheOthersAreFormatted() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.csp"), "robot   {");
        Path wide = Files.writeString(
                folder.resolve("b c.CSP"), "workspace Über{size 2 by 2}\r\n", StandardCharsets.UTF_16);

        assertThat(format(folder.toString())).isEqualTo(Exit.BAD_INPUT);
        assertThat(said.toString()).contains("a.csp: error: line 1 has a syntax error");
        assertThat(broken).hasContent("robot   {");
        assertThat(Files.readString(wide)).isEqualTo("workspace Über { size 2 by 2 }\r\n");
        assertThat(format("--check", wide.toString())).isEqualTo(Exit.OK);
    }

    private int format(String... arguments) {
        PrintWriter out = new PrintWriter(said);
        return Main.run(
                new Console(out, out, () -> () -> false),
                Stream.concat(Stream.of("format"), Stream.of(arguments)).toArray(String[]::new));
    }
}
