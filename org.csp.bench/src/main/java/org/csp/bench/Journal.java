package org.csp.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;

/** Keeps each measurement in a file of its own as soon as it is made, so that a stopped benchmark resumes. */
record Journal(Path folder) {
    /** Makes a measurement. */
    @FunctionalInterface
    interface Experiment {
        Measurement run() throws IOException, InterruptedException;
    }

    Measurement recall(String label, Experiment experiment) throws IOException, InterruptedException, FileException {
        Path file = Files.createDirectories(folder).resolve(label.replaceAll("[^\\w.=-]+", "_") + ".json");
        if (Files.exists(file)) {
            return new Gson().fromJson(Files.readString(file), Measurement.class);
        }
        Measurement made = experiment.run();
        OutputFile.reserve(file, List.of()).write(out -> new Gson().toJson(made, out));
        System.err.printf(
                Locale.ROOT,
                "%s: %s, best %s, bound %d, %.1f s%n",
                label,
                made.status(),
                made.best() == Measurement.NONE ? "none" : made.best(),
                made.bound(),
                made.seconds());
        return made;
    }
}
