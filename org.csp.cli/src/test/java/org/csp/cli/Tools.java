package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the outside programs that some tests drive. */
final class Tools {
    private Tools() {}

    static Optional<Path> onPath(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }

    /** Skips the test if something is absent; on CI, which installs it, the test fails instead. */
    static void require(boolean present, String packages) {
        String message = "this test needs the Debian packages " + packages;
        if (System.getenv("CI") != null) {
            assertThat(present).as(message).isTrue();
        }
        assumeTrue(present, message);
    }
}
