package org.csp.bench;

import java.io.IOException;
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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ./bench peers}. */
@Command(name = "peers", description = "Runs csp and general solvers in turn on the same cases, and prints Markdown.")
final class PeersCommand implements Callable<Integer> {
    private static final double PEER_LIMIT = 30;

    /** For the JVM's start, and for a solver that overruns its limit. */
    private static final double PEER_GRACE = 4;

    private final Journal journal = new Journal(Bench.WORK.resolve("peers"));

    @Mixin
    private final StepCases cases = new StepCases();

    @Option(
            names = "--svg",
            paramLabel = "FILE",
            description = "Plot answer and bound over time for the hardest cases.")
    private @Nullable Path svg;

    @Override
    public Integer call() throws IOException, InterruptedException, FileException {
        List<PeersReport.Contest> contests = new ArrayList<>();
        for (Case each : cases.selected()) {
            contests.add(hold(each));
        }
        PeersReport report = new PeersReport(contests);
        System.out.print(report.markdown());
        if (svg != null) {
            OutputFile.reserve(svg, List.of()).write(report::plot);
        }
        return 0;
    }

    /** Peers count at their best, so once one has a proof, the others get no longer than it took. */
    private PeersReport.Contest hold(Case each) throws IOException, InterruptedException, FileException {
        Path model = each.write();
        Measurement ours =
                journal.recall(each.name() + " csp", () -> Stopwatch.place(Bench.CSP, model, each.limit(), List.of()));
        Map<String, Measurement> peers = new LinkedHashMap<>();
        double patience = PEER_LIMIT + PEER_GRACE;
        for (String matrix : List.of("reduced", "plain")) {
            for (String solver : Peer.SOLVERS) {
                double allowed = patience;
                Measurement run = journal.recall(
                        each.name() + " " + solver + " " + matrix,
                        () -> Stopwatch.run(
                                Stopwatch.java(
                                        Peer.class, model.toString(), solver, matrix, String.valueOf(PEER_LIMIT)),
                                allowed));
                peers.put(solver + ", " + matrix, run);
                patience = run.proven() ? Math.min(patience, run.seconds()) : patience;
            }
        }
        return new PeersReport.Contest(each.name(), ours, peers);
    }
}
