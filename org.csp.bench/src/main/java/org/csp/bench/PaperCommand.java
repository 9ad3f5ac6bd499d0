package org.csp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.csp.formats.io.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ./bench paper}. */
@Command(name = "paper", description = "Reruns the paper's Tables I to IV, and prints them as Markdown.")
final class PaperCommand implements Callable<Integer> {
    private final Journal journal = new Journal(Bench.WORK.resolve("paper"));

    @Option(names = "--data", paramLabel = "FOLDER", description = "Holds paper/. Default: ../shared/data.")
    private Path data = Bench.DEFAULT_DATA;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each row. Default: 300.")
    private int limit = 300;

    @Override
    public Integer call() throws IOException, InterruptedException, FileException {
        Path paper = data.resolve("paper");
        if (!Files.isDirectory(paper)) {
            System.err.println("bench: skipped, as there is no folder " + paper + "; name the data with --data");
            return 0;
        }
        List<PaperReport.Question> questions = new ArrayList<>();
        for (List<PublishedRow> rows : PublishedRow.read(paper)) {
            List<PaperReport.Rerun> reruns = new ArrayList<>();
            for (PublishedRow row : rows) {
                reruns.add(new PaperReport.Rerun(row, measure(paper, row, row.algorithm(), row.options())));
            }
            questions.add(
                    new PaperReport.Question(reruns, measure(paper, rows.get(rows.size() - 1), "auto", List.of())));
        }
        System.out.print(new PaperReport(questions).markdown());
        return 0;
    }

    private Measurement measure(Path paper, PublishedRow row, String algorithm, List<String> options)
            throws IOException, InterruptedException, FileException {
        return journal.recall(
                row.question() + " " + algorithm + " limit=" + limit,
                () -> Stopwatch.place(
                        Bench.CSP,
                        Files.writeString(Files.createDirectories(Bench.WORK).resolve("paper.csp"), row.model(paper)),
                        limit,
                        options));
    }
}
