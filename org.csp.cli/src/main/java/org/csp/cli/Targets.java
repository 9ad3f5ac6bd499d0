package org.csp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;
import org.jspecify.annotations.Nullable;

/** The files that one command will write. None is an input, and no two are the same. */
final class Targets {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    private final List<Path> inputs;
    private final Map<Path, OutputFile> reserved = new HashMap<>();

    Targets(List<Path> inputs) {
        this.inputs = inputs;
    }

    static boolean isConsole(@Nullable Path file) {
        return STANDARD_OUTPUT.equals(file);
    }

    /** Checks a file, if one is asked for, before the work that fills it. */
    void reserve(@Nullable Path file) throws FileException {
        if (file == null) {
            return;
        }
        if (isConsole(file)) {
            throw new FileException(file, "only --json can go to standard output; name a file");
        }
        boolean device = Files.exists(file) && !Files.isRegularFile(file);
        if (reserved.put(file.toAbsolutePath().normalize(), OutputFile.reserve(file, inputs)) != null && !device) {
            throw new FileException(file, "two options name this file; give each its own");
        }
    }

    void reserveJson(@Nullable Path file) throws FileException {
        reserve(isConsole(file) ? null : file);
    }

    /** Writes a reserved file, if one is asked for. */
    void write(@Nullable Path file, OutputFile.Content content) throws FileException {
        if (file != null) {
            Objects.requireNonNull(reserved.get(file.toAbsolutePath().normalize()))
                    .write(content);
        }
    }

    void writeJson(@Nullable Path file, Console console, OutputFile.Content content) throws FileException, IOException {
        if (isConsole(file)) {
            content.writeTo(console.out());
        } else {
            write(file, content);
        }
    }
}
