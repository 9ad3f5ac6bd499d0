package org.csp.formats.io;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Optional;

/** A place to write to, checked before the work that fills it. It is replaced whole or not at all, and keeps its rights and symbolic links. */
public final class OutputFile {
    private static final int MOST_LINKS = 40;

    private final Path named;
    private final Path target;

    /** What goes into a file, as UTF-8. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private OutputFile(Path named, Path target) {
        this.named = named;
        this.target = target;
    }

    /** Makes sure that a file can be written and is none of the inputs, leaving it as it is. */
    public static OutputFile reserve(Path file, Collection<Path> inputs) throws FileException {
        try {
            boolean exists = Files.exists(file);
            if (Files.isDirectory(file)) {
                throw new FileException(file, "this is a folder; name a file in it");
            }
            for (Path input : inputs) {
                if (exists && Files.isSameFile(file, input)) {
                    throw new FileException(file, "writing here would replace an input; choose another name");
                }
            }
            if (exists && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            OutputFile output = new OutputFile(file, followLinks(file));
            if (!output.isDevice()) {
                new TemporaryFile(output.target).close();
            }
            return output;
        } catch (IOException failure) {
            throw unwritable(file, failure);
        }
    }

    public Path path() {
        return named;
    }

    /** Where the file is once links are followed. */
    public Path place() {
        return target.toAbsolutePath();
    }

    /** Whether both are one file, under whichever names. */
    public boolean isSameAs(OutputFile other) throws FileException {
        try {
            return target.equals(other.target)
                    || Files.exists(target) && Files.exists(other.target) && Files.isSameFile(target, other.target);
        } catch (IOException failure) {
            throw unwritable(named, failure);
        }
    }

    public void write(Content content) throws FileException {
        try {
            Optional<FileDescriptor> standard = standardStream();
            if (standard.isPresent()) {
                // Opened anew, it would have a position of its own, and overwrite what is printed. It must stay open.
                fill(new FileOutputStream(standard.get()), content);
            } else if (isDevice()) {
                try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                    fill(out, content);
                }
            } else {
                try (TemporaryFile next = new TemporaryFile(target)) {
                    try (OutputStream out = next.open()) {
                        fill(out, content);
                    }
                    next.replaceTarget();
                }
            }
        } catch (IOException failure) {
            throw unwritable(named, failure);
        }
    }

    /** A pipe, a device or a file that the shell has opened for this process must be written to, never replaced. */
    public boolean isDevice() {
        return Files.exists(target)
                && (!Files.isRegularFile(target)
                        || isDescriptor(target)
                        || standardStream().isPresent());
    }

    private static void fill(OutputStream stream, Content content) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        content.writeTo(out);
        out.flush();
    }

    /** Standard output or error, if it leads to this file. */
    private Optional<FileDescriptor> standardStream() {
        return isOpenAs("/dev/stdout")
                ? Optional.of(FileDescriptor.out)
                : Optional.of(FileDescriptor.err).filter(err -> isOpenAs("/dev/stderr"));
    }

    private boolean isOpenAs(String stream) {
        try {
            return Files.isSameFile(target, Path.of(stream));
        } catch (IOException eitherIsMissing) {
            return false;
        }
    }

    /** The last link may lead to a file that is not there yet. */
    private static Path followLinks(Path file) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return file;
        }
        Path place = file.toAbsolutePath();
        for (int links = 0; links <= MOST_LINKS; links++) {
            place = place.resolveSibling(".").toRealPath().resolve(place.getFileName());
            if (isDescriptor(place) || !Files.isSymbolicLink(place)) {
                return place;
            }
            place = place.resolveSibling(Files.readSymbolicLink(place));
        }
        throw new FileSystemException(file.toString(), null, "its links form a loop");
    }

    private static boolean isDescriptor(Path place) {
        return place.toString().matches("/(dev|proc/\\d+)/fd/\\d+");
    }

    private static FileException unwritable(Path file, IOException failure) {
        return failure instanceof NoSuchFileException
                ? new FileException(
                        file,
                        "cannot write here, as the folder"
                                + (Files.isSymbolicLink(file) ? " that this link leads to" : "")
                                + " does not exist; create it first")
                : new FileException(
                        file, "cannot write here (" + FileException.reason(failure) + "); choose another place");
    }
}
