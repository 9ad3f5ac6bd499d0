package org.csp.formats.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files that other files name, and names files for users. */
public final class FileNames {
    private FileNames() {}

    /**
     * The file that a path written inside another file stands for. A path written on Windows, with backslashes or in
     * another letter case, finds the same file everywhere as long as only one fits.
     */
    public static Path resolve(Path writtenIn, String written) throws FileException {
        try {
            Path exact = writtenIn.toAbsolutePath().resolveSibling(written);
            if (Files.exists(exact)) {
                return exact;
            }
            Path forward = writtenIn.toAbsolutePath().resolveSibling(written.replace('\\', '/'));
            return ignoringCase(forward).orElse(forward);
        } catch (InvalidPathException invalid) {
            throw new FileException(writtenIn, Words.quote(written) + " is not a path on this system; correct it");
        }
    }

    /** Relative to the working folder if it lies below it, else absolute. */
    public static String display(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        Path here = Path.of("").toAbsolutePath();
        return (absolute.startsWith(here) && !absolute.equals(here) ? here.relativize(absolute) : absolute).toString();
    }

    private static Optional<Path> ignoringCase(Path path) {
        Path found = Objects.requireNonNull(path.getRoot());
        for (Path name : path) {
            if (Files.exists(found.resolve(name))) {
                found = found.resolve(name);
                continue;
            }
            try (Stream<Path> entries = Files.list(found)) {
                List<Path> fitting = entries.filter(
                                entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(name.toString()))
                        .toList();
                if (fitting.size() != 1) {
                    return Optional.empty();
                }
                found = fitting.get(0);
            } catch (IOException | UncheckedIOException unreadable) {
                return Optional.empty();
            }
        }
        return Optional.of(found);
    }
}
