package org.csp.formats.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;

/** A fault in a file, or in reaching it. The message is for users: file, line, cause and fix. */
public final class FileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String location;
    private final String problem;

    /** A fault of the file as a whole. */
    public FileException(Path file, String problem) {
        this(FileNames.display(file), problem);
    }

    /** A fault on a line, counted from 1. */
    public FileException(Path file, int line, String problem) {
        this(FileNames.display(file) + ":" + line, problem);
    }

    private FileException(String location, String problem) {
        super(location + ": " + problem);
        this.location = location;
        this.problem = problem;
    }

    /** The file, and the line if there is one. */
    public String location() {
        return location;
    }

    /** The cause and the fix. */
    public String problem() {
        return problem;
    }

    @Override
    public String getMessage() {
        return location + ": " + problem;
    }

    static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system refused" : reason.toLowerCase(Locale.ROOT);
    }
}
