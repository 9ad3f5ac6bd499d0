package org.csp.formats.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Random;

/** A place to write to, checked before the work that fills it. It is replaced whole or not at all. */
public final class OutputFile {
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
            OutputFile output = new OutputFile(file, Files.isRegularFile(file) ? file.toRealPath() : file);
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
            if (!output.isDevice()) {
                Files.delete(Files.createFile(output.temporary()));
            }
            return output;
        } catch (IOException failure) {
            throw unwritable(file, failure);
        }
    }

    public Path path() {
        return named;
    }

    /** Where the file is once links are followed, which is the same for all its names. */
    public Path place() throws FileException {
        try {
            return target.toAbsolutePath().resolveSibling(".").toRealPath().resolve(target.getFileName());
        } catch (IOException failure) {
            throw unwritable(named, failure);
        }
    }

    public void write(Content content) throws FileException {
        Path draft = isDevice() ? target : temporary();
        try {
            try (Writer out =
                    new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft), StandardCharsets.UTF_8))) {
                content.writeTo(out);
            }
            if (!draft.equals(target)) {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException failure) {
            throw unwritable(named, failure);
        } finally {
            if (!draft.equals(target)) {
                draft.toFile().delete();
            }
        }
    }

    /** A pipe or a device must be written to, never replaced. */
    public boolean isDevice() {
        return Files.exists(target) && !Files.isRegularFile(target);
    }

    private Path temporary() {
        return target.resolveSibling(".csp-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    private static FileException unwritable(Path file, IOException failure) {
        return failure instanceof NoSuchFileException
                ? new FileException(file, "cannot write here, as the folder does not exist; create it first")
                : new FileException(
                        file, "cannot write here (" + FileException.reason(failure) + "); choose another place");
    }
}
