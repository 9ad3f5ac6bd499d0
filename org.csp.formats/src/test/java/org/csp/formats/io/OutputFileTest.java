package org.csp.formats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replacing a file changes its content and nothing else. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no modes, and links need a privilege")
class OutputFileTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-rw-", "rwxr-x---"})
    void theModeIsKeptAndHoldsWhileTheFileIsWritten(String mode) throws Exception {
        Path file = Files.writeString(folder.resolve("docks.yaml"), "a longer, old text");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));

        OutputFile.reserve(file, List.of()).write(out -> {
            try (Stream<Path> both = Files.list(folder)) {
                assertThat(both.toList())
                        .hasSize(2)
                        .allSatisfy(each -> assertThat(Files.getPosixFilePermissions(each))
                                .isEqualTo(PosixFilePermissions.fromString(mode)));
            }
            out.write("new");
        });

        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo(mode);
    }

    @Test
    void linksStayAndLeadToTheNewContentEvenIfThereWasNone() throws Exception {
        Path real = Files.createDirectory(folder.resolve("robot")).resolve("docks.yaml");
        Path inner = Files.createSymbolicLink(folder.resolve("inner"), Path.of("robot/docks.yaml"));
        Path outer = Files.createSymbolicLink(folder.resolve("outer"), inner);

        for (String text : List.of("first", "second")) {
            write(outer, text);
            assertThat(real).hasContent(text);
            assertThat(List.of(inner, outer)).allMatch(Files::isSymbolicLink);
        }
    }

    @Test
    void aHardLinkKeepsTheOldContentAsInABackup() throws Exception {
        Path file = Files.writeString(folder.resolve("one"), "a longer, old text");
        Path other = Files.createLink(folder.resolve("other"), file);

        assertThat(OutputFile.reserve(file, List.of()).isSameAs(OutputFile.reserve(other, List.of())))
                .isTrue();

        write(file, "new");

        assertThat(file).hasContent("new");
        assertThat(other).hasContent("a longer, old text");
        assertThat(folder.toFile().list()).containsOnly("one", "other");
    }

    @Test
    void aLinkThatLeadsNowhereIsRefused() throws Exception {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        Path astray = Files.createSymbolicLink(folder.resolve("astray"), Path.of("none/file"));

        assertThatThrownBy(() -> write(loop, "")).hasMessageContaining("its links form a loop");
        assertThatThrownBy(() -> write(astray, "")).hasMessageContaining("the folder that this link leads to");
    }

    @Test
    void aFailedRenameIsAFaultAndLeavesNothingBehind() throws Exception {
        Path file = folder.resolve("out");

        assertThatThrownBy(() -> OutputFile.reserve(file, List.of()).write(out -> Files.createDirectory(file)))
                .hasMessageContaining("cannot write here");

        assertThat(folder.toFile().list()).containsOnly("out");
    }

    @Test
    void aProcessThatEndsWhileItWritesLeavesOnlyTheOldFile() throws Exception {
        Path file = Files.writeString(folder.resolve("result.json"), "old");

        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndingMidway.class.getName(),
                        file.toString())
                .start();

        assertThat(process.waitFor()).isEqualTo(130);
        assertThat(folder.toFile().list()).containsOnly("result.json");
        assertThat(file).hasContent("old");
    }

    private static void write(Path file, String text) throws FileException {
        OutputFile.reserve(file, List.of()).write(out -> out.write(text));
    }

    /** Ends as Ctrl-C would end it. */
    static final class EndingMidway {
        private EndingMidway() {}

        public static void main(String[] arguments) throws FileException {
            OutputFile.reserve(Path.of(arguments[0]), List.of()).write(out -> {
                out.write("half");
                out.flush();
                System.exit(130);
            });
        }
    }
}
