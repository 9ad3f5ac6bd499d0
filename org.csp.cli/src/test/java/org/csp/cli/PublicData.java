package org.csp.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's maps and primitives. */
final class PublicData {
    private PublicData() {}

    /** Skips the test if the file is missing. */
    static Path file(String name) {
        Path file = Path.of(System.getProperty("csp.data"), name).toAbsolutePath();
        assumeTrue(Files.exists(file), file + " is missing; docs/public-data.md says where to get it");
        return file;
    }
}
