package org.csp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.csp.formats.io.FileException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ./bench paper}. */
@Command(name = "paper", description = "Reruns the paper's Tables I to IV, and prints them as Markdown.")
final class PaperCommand implements Callable<Integer> {
    private final Journal journal = new Journal(Bench.WORK.resolve("paper"));

    @Mixin
    private final PublicData data = new PublicData();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each row. Default: 300.")
    private int limit = 300;

    @Override
    public Integer call() throws IOException, InterruptedException, FileException {
        List<PaperReport.Question> questions = new ArrayList<>();
        for (List<PublishedRow> rows : published(data)) {
            List<PaperReport.Rerun> reruns = new ArrayList<>();
            for (PublishedRow row : rows) {
                reruns.add(new PaperReport.Rerun(row, measure(row, row.algorithm(), row.options())));
            }
            questions.add(new PaperReport.Question(reruns, measure(rows.get(rows.size() - 1), "auto", List.of())));
        }
        if (!questions.isEmpty()) {
            System.out.print(new PaperReport(questions).markdown());
        }
        return 0;
    }

    /** Each question once, for the default algorithm. */
    static List<Case> cases(PublicData data) throws IOException {
        return published(data).stream()
                .map(rows -> rows.get(rows.size() - 1))
                .map(row -> new Case(row.question(), row.model(data), 30))
                .toList();
    }

    private static List<List<PublishedRow>> published(PublicData data) throws IOException {
        return PublishedRow.read(Bench.ROOT.resolve("docs/reproduction.md")).stream()
                .filter(rows -> data.has(rows.get(0).obstacleFile(), rows.get(0).primitiveFile()))
                .toList();
    }

    private Measurement measure(PublishedRow row, String algorithm, List<String> options)
            throws IOException, InterruptedException, FileException {
        return journal.recall(
                row.question() + " " + algorithm + " limit=" + limit,
                () -> Stopwatch.place(
                        Bench.CSP,
                        Files.writeString(Files.createDirectories(Bench.WORK).resolve("paper.csp"), row.model(data)),
                        limit,
                        options));
    }
}
