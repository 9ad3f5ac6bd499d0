package org.csp.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;
import org.csp.results.Standing;
import org.jspecify.annotations.Nullable;

/** Keeps a file up to date with where a run stands, for Eclipse's map. The solver never waits for it. */
final class StandingFile implements Consumer<Standing> {
    private final OutputFile file;
    private final AtomicReference<@Nullable Standing> unwritten = new AtomicReference<>();
    private final ExecutorService writer = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "csp-standing");
        thread.setDaemon(true);
        return thread;
    });

    StandingFile(Path path) throws FileException {
        file = OutputFile.reserve(path, List.of());
    }

    @Override
    public void accept(Standing standing) {
        if (unwritten.getAndSet(standing) == null) {
            writer.execute(this::write);
        }
    }

    private void write() {
        Standing latest = unwritten.getAndSet(null);
        try {
            if (latest != null) {
                file.write(latest::write);
            }
        } catch (FileException beingRead) {
            // Windows will not replace an open file; the next answer or the result makes up for it.
        }
    }
}
