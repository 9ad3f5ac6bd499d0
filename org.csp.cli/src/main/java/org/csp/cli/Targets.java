package org.csp.cli;

import java.io.IOException;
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
    static final Path STANDARD_OUTPUT = Path.of("-");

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
            throw new FileException(file, "only --json and --output can go to standard output; name a file");
        }
        OutputFile output = OutputFile.reserve(file, inputs);
        for (OutputFile other : reserved.values()) {
            if (!output.isDevice() && output.isSameAs(other)) {
                throw new FileException(file, "two options name this file; give each its own");
            }
        }
        reserved.put(file, output);
    }

    /** For an option in which "-" stands for standard output. */
    void reserveUnlessConsole(@Nullable Path file) throws FileException {
        reserve(isConsole(file) ? null : file);
    }

    /** Whether a reserved file is a pipe or a device, which nothing can be written beside. */
    boolean isDevice(Path file) {
        return Objects.requireNonNull(reserved.get(file)).isDevice();
    }

    /** Writes a reserved file, if one is asked for. */
    void write(@Nullable Path file, OutputFile.Content content) throws FileException {
        if (file != null) {
            Objects.requireNonNull(reserved.get(file)).write(content);
        }
    }

    /** Likewise, or to standard output for "-". */
    void write(@Nullable Path file, Console console, OutputFile.Content content) throws FileException, IOException {
        if (isConsole(file)) {
            content.writeTo(console.out());
        } else {
            write(file, content);
        }
    }
}
