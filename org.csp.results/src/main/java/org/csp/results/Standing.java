package org.csp.results;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.formats.io.FileException;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.JsonFiles;
import org.csp.formats.io.Tree;
import org.csp.solver.Cell;
import org.csp.solver.Problem;
import org.csp.solver.Progress;

/**
 * Where a run stands, as its process tells another.
 *
 * @param placement the name of the one that is being solved
 * @param progress its best answer and its bound
 */
public record Standing(String placement, Progress progress) {
    public static Standing read(Path file) throws FileException {
        Tree root = JsonFiles.parse(file, InputFiles.text(file));
        List<Cell> stations = new ArrayList<>();
        for (Tree station : root.get("stations", "[]").items()) {
            stations.add(new Cell(
                    station.get("x", "1").number().intValue(),
                    station.get("y", "1").number().intValue()));
        }
        return new Standing(
                root.get("name", "Docks").string(),
                new Progress(
                        root.find("best").isEmpty()
                                ? Optional.empty()
                                : Optional.of(root.get("best", "1").number()),
                        root.get("bound", "1").number(),
                        Duration.ofMillis(root.get("millis", "1").number().longValue()),
                        stations));
    }

    public void write(Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out).beginObject().name("name").value(placement);
        if (progress.exactBest().isPresent()) {
            JsonParts.exact("best", progress.exactBest().get(), json);
        }
        JsonParts.exact("bound", progress.exactBound(), json);
        json.name("millis")
                .value(progress.elapsed().toMillis())
                .name("stations")
                .beginArray();
        for (Cell station : progress.stations()) {
            JsonParts.cell(station, json.beginObject());
            json.endObject();
        }
        json.endArray().endObject().flush();
    }

    /** Such as "best so far 14.2 m; the optimum is at least 13.9 m; gap 2.2%". */
    public String words(Problem problem) {
        Wording wording = new Wording(problem);
        BigDecimal bound = progress.exactBound();
        return progress.exactBest()
                .map(best -> "best so far " + wording.value(best)
                        + Wording.gap(best, bound)
                                .map(gap -> "; the optimum is " + wording.bound(bound) + "; gap " + gap)
                                .orElse("; no bound yet"))
                .orElse("no answer yet");
    }
}
