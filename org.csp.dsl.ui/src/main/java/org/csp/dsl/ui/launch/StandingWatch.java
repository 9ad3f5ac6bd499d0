package org.csp.dsl.ui.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.csp.formats.io.FileException;
import org.csp.results.Standing;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Reads the file in which the solver says where it stands, a few times a second, and passes on what is new. */
final class StandingWatch extends Job {
    private static final int PAUSE_MILLIS = 200;

    private final Path file;
    private final Consumer<Standing> listener;
    private volatile boolean stopped;
    private @Nullable Standing last;

    StandingWatch(Path file, Consumer<Standing> listener) {
        super("Following a placement's run");
        this.file = file;
        this.listener = listener;
        setSystem(true);
        schedule(PAUSE_MILLIS);
    }

    /** For when the solver has ended. */
    void stop() {
        stopped = true;
        cancel();
        file.toFile().delete();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Standing now = Files.exists(file) ? Standing.read(file) : null;
            if (now != null && !now.equals(last)) {
                last = now;
                listener.accept(now);
            }
        } catch (FileException beingReplaced) {
            // The next look finds the new one.
        }
        if (!stopped) {
            schedule(PAUSE_MILLIS);
        }
        return Status.OK_STATUS;
    }
}
