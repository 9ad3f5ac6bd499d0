package org.csp.formats.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;

/** The next content of a file, beside it. It is gone once it is closed, or if the process ends before that. */
final class TemporaryFile implements AutoCloseable {
    /** It is also the lock that keeps the process from ending between two steps. */
    private static final Set<Path> OPEN = new HashSet<>();

    private static boolean ending;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFile::deleteAll, "csp-tidying"));
        } catch (IllegalStateException endingAlready) {
            ending = true;
        }
    }

    private final Path target;
    private final Path path;

    /** The target must be no link. */
    TemporaryFile(Path target) throws IOException {
        this.target = target;
        path = target.resolveSibling(".csp-" + Long.toHexString(new Random().nextLong()) + ".tmp");
        synchronized (OPEN) {
            awaitTheEndIfItHasBegun();
            Files.createFile(path);
            OPEN.add(path);
        }
    }

    /** The file has the target's rights before it has any content. */
    OutputStream open() throws IOException {
        synchronized (OPEN) {
            awaitTheEndIfItHasBegun();
            if (Files.exists(target)) {
                takeOverRights();
            }
            return Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
        }
    }

    void replaceTarget() throws IOException {
        synchronized (OPEN) {
            awaitTheEndIfItHasBegun();
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() {
        synchronized (OPEN) {
            path.toFile().delete();
            OPEN.remove(path);
        }
    }

    private void takeOverRights() throws IOException {
        // Only a copy brings access lists and extended attributes along.
        if (Files.isReadable(target)) {
            Files.copy(target, path, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
        }
        PosixFileAttributeView rights = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (rights == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        if (!rights.readAttributes().permissions().equals(old.permissions())) {
            rights.setPermissions(old.permissions());
        }
        try {
            rights.setGroup(old.group());
        } catch (FileSystemException notOurGroup) {
            // Only its members may give a file to a group.
        }
    }

    /** To fail instead would blame the file for the user's Ctrl-C. */
    private static void awaitTheEndIfItHasBegun() throws InterruptedIOException {
        try {
            while (ending) {
                OPEN.wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the program is ending");
        }
    }

    private static void deleteAll() {
        synchronized (OPEN) {
            ending = true;
            OPEN.forEach(path -> path.toFile().delete());
        }
    }
}
