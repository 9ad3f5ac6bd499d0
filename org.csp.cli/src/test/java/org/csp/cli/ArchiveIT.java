package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built archive, unpacked elsewhere and run as its own process. */
class ArchiveIT {
    private static final String NAME = "csp-" + System.getProperty("csp.version");

    @TempDir
    private static Path folder;

    private static Path home;
    private static Path command;

    @BeforeAll
    static void unpack() throws IOException {
        Path target = folder.resolve("un packed");
        try (FileSystem zip =
                        FileSystems.newFileSystem(Invocation.ROOT.resolve("org.csp.cli/target/" + NAME + ".zip"));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.toList()) {
                Files.copy(entry, target.resolve(entry.toString().substring(1)));
            }
        }
        home = target.resolve(NAME);
        command = home.resolve(OS.WINDOWS.isCurrentOs() ? "bin/csp.bat" : "bin/csp");
        assertThat(command.toFile().setExecutable(true)).isTrue();
    }

    @Test
    void placesStationsWithTheBundledZ3() throws Exception {
        Invocation run = Invocation.process(folder, command, "place", home.resolve("examples/paper-algorithms.csp"));

        assertThat(run.out()).startsWith("BruteForce: 4 stations, within 4 steps: proven optimal");
        assertThat(run.exit()).isZero();
        assertThat(Invocation.process(folder, command, "--version").out().strip())
                .isEqualTo(NAME.replace('-', ' '));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no env command")
    void aNewerJavaPrintsNoWarnings() throws Exception {
        Optional<Path> newer;
        try (Stream<Path> installed =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            newer = installed
                    .filter(java -> java.getFileName().toString().matches("\\D*(2[4-9]|[3-9]\\d).*")
                            && Files.isExecutable(java.resolve("bin/java")))
                    .findFirst();
        }
        assumeTrue(newer.isPresent(), "no Java 24 or newer is installed beside this one");

        Invocation run = Invocation.process(
                folder,
                "env",
                "JAVA_HOME=" + newer.get(),
                command,
                "place",
                home.resolve("examples/paper-algorithms.csp"));

        assertThat(run.err()).doesNotContainIgnoringCase("warning");
        assertThat(run.exit()).isZero();
    }

    @Test
    void wordsASyntaxError() throws Exception {
        Files.writeString(folder.resolve("typo.csp"), "workspce W { }");

        assertThat(Invocation.process(folder, command, "check", "typo.csp").err())
                .startsWith("typo.csp:1:1: error: found 'workspce'");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows cannot signal a child process")
    void aSignalEndsALongRunWithItsBestAnswer() throws Exception {
        Files.writeString(
                folder.resolve("hall.csp"),
                "workspace W { size 150 by 150 }"
                        + " placement P { workspace W robot DifferentialDrive minimize stations within 7 steps }");
        Process process = new ProcessBuilder(command.toString(), "place", "hall.csp", "--json", "hall.json")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("summary.txt").toFile())
                .start();

        assertThat(process.errorReader()
                        .lines()
                        .filter(line -> line.contains("best"))
                        .findFirst()
                        .orElseThrow())
                .matches("P: best [\\d,]+ stations, bound [\\d,]+, (gap [\\d,.]+%, )?[\\d.]+ s");
        process.toHandle().destroy();

        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("hall.json")).content().contains("\"feasible\"", "the run was stopped");
    }
}
