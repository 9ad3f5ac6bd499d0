package org.csp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.csp.bench.peers.Peer;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ./bench peers}. */
@Command(name = "peers", description = "Runs csp and general solvers in turn on the same cases, and prints Markdown.")
final class PeersCommand implements Callable<Integer> {
    private static final double PEER_LIMIT = 30;

    /** For the JVM's start, and for a solver that overruns its limit. */
    private static final double PEER_GRACE = 4;

    private final Journal journal = new Journal(Bench.WORK.resolve("peers"));

    @Option(names = "--data", paramLabel = "FOLDER", description = "Public maps. Default: ../shared/data.")
    private Path data = Bench.DEFAULT_DATA;

    @Option(names = "--only", paramLabel = "TEXT", description = "Run the cases whose name holds this text.")
    private String only = "";

    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Plot answer and bound over time for the hardest cases.")
    private @Nullable Path svg;

    @Override
    public Integer call() throws IOException, InterruptedException, FileException {
        List<PeersReport.Contest> contests = new ArrayList<>();
        for (Case each : cases()) {
            if (each.name().contains(only)) {
                contests.add(hold(each));
            }
        }
        PeersReport report = new PeersReport(contests);
        System.out.print(report.markdown());
        if (svg != null) {
            OutputFile.reserve(svg, List.of()).write(report::plot);
        }
        return 0;
    }

    private List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        Path tables = data.resolveSibling("accept/cases");
        if (Files.isDirectory(data) && Files.isDirectory(tables)) {
            cases.addAll(Case.fromTable(tables.resolve("maps.tsv"), data));
            cases.addAll(Case.fromTable(tables.resolve("scale.tsv"), data));
            cases.addAll(Case.scanned(data));
        } else {
            System.err.println("bench: public maps are skipped, as " + data + " or " + tables + " is absent");
        }
        cases.addAll(Case.floors());
        return cases;
    }

    /** Peers count at their best, so once one has a proof, the others get no longer than it took. */
    private PeersReport.Contest hold(Case each) throws IOException, InterruptedException, FileException {
        Path model = Files.writeString(Files.createDirectories(Bench.WORK).resolve("case.csp"), each.model());
        Measurement ours = journal.recall(each.name() + " csp", () -> Stopwatch.place(model, each.limit(), List.of()));
        Map<String, Measurement> peers = new LinkedHashMap<>();
        double patience = PEER_LIMIT + PEER_GRACE;
        for (String matrix : List.of("reduced", "plain")) {
            for (String solver : Peer.SOLVERS) {
                double allowed = patience;
                Measurement run = journal.recall(
                        each.name() + " " + solver + " " + matrix,
                        () -> Stopwatch.run(peer(model, solver, matrix), allowed));
                peers.put(solver + ", " + matrix, run);
                patience = run.proven() ? Math.min(patience, run.seconds()) : patience;
            }
        }
        return new PeersReport.Contest(each.name(), ours, peers);
    }

    private static List<String> peer(Path model, String solver, String matrix) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                Peer.class.getName(),
                model.toString(),
                solver,
                matrix,
                String.valueOf(PEER_LIMIT));
    }
}
