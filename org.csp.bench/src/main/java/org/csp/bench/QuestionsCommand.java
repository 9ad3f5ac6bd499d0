package org.csp.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.csp.bench.peers.QuestionPeer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ./bench questions}. */
@Command(
        name = "questions",
        description = "Asks each further question of csp, SCIP and CP-SAT on one map, and prints Markdown.")
final class QuestionsCommand implements Callable<Integer> {
    private static final int LIMIT = 30;
    private static final int PEER_GRACE = 10;
    static final List<String> PEERS = List.of("SCIP", "CP-SAT");

    private static final String ROBOTS = """
            robot Picker { like GridRobot  battery 100  use 2 per m }
            robot OneWay { like Turtlebot  restrict straight.r180, diagonal.r90, diagonal.r180 outside Lane }
            """;

    private static final List<String> QUESTIONS = List.of(
            "GridRobot  minimize stations within 10.5 energy",
            "Picker  minimize stations within 15 percent",
            "GridRobot  minimize energy with 20 stations",
            "Turtlebot within 8 steps, Dubins  minimize stations within 12 steps",
            "Turtlebot  minimize stations within 8 steps  existing (3, 6), (30, 30)  forbid Lane",
            "Turtlebot  minimize stations within 20 steps  candidate (12, 12) to (52, 52)  exempt (0, 0) to (63, 11)  start connected",
            "OneWay  minimize stations within 8 steps",
            "Turtlebot  minimize stations within 8 steps  redundancy 2",
            "GridRobot  minimize energy with 20 stations  redundancy 2",
            "Turtlebot  maximize coverage with 10 stations within 8 steps",
            "GridRobot  maximize coverage with 25 stations within 10.5 energy",
            "Turtlebot  maximize coverage with 20 stations within 8 steps  redundancy 2",
            "Turtlebot  minimize stations within 8 steps  shorten trips",
            "Turtlebot  maximize coverage with 10 stations within 8 steps  shorten trips");

    @Mixin
    private final PublicData data = new PublicData();

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.print(
                Table.markdownHeading("Robot and question", "Best / bound", "Ends", "SCIP", "Ends", "CP-SAT", "Ends"));
        for (Case each : cases(data)) {
            String question = each.name();
            Path model = each.write();
            List<String> cells = new ArrayList<>(List.of("`" + question + "`"));
            cells.addAll(ours(model, LIMIT));
            for (String peer : PEERS) {
                cells.addAll(
                        question.endsWith("trips") ? List.of("", "") : theirs(QuestionPeer.class, model, peer, LIMIT));
            }
            System.out.print(Table.markdownRow(cells));
        }
        return 0;
    }

    static List<Case> cases(PublicData data) {
        String map = "movingai/room-64-64-8.map";
        String site = "workspace W { map " + data.quoted(map) + "  cell 0.5 m  zone Lane (0, 25) to (63, 28) }\n";
        return QUESTIONS.stream()
                .filter(any -> data.has(map))
                .map(question -> new Case(
                        question, site + ROBOTS + "placement P { workspace W  robot " + question + " }\n", LIMIT))
                .toList();
    }

    static List<String> ours(Path model, int limit) throws IOException, InterruptedException {
        Measurement run = Stopwatch.place(Bench.CSP, model, limit, List.of());
        JsonObject result = Stopwatch.lastResult().orElseThrow(() -> new IOException("csp refused " + model));
        String standing = Attained.in(result).map(Attained::toString).orElse(run.status());
        return List.of(standing, Table.seconds(run.seconds()));
    }

    static List<String> theirs(Class<?> main, Path model, String peer, int limit)
            throws IOException, InterruptedException {
        Path report = Bench.WORK.resolve("peer.txt");
        Files.deleteIfExists(report);
        Measurement run = Stopwatch.run(
                Stopwatch.java(main, model.toString(), peer, String.valueOf(limit), report.toString()),
                limit + PEER_GRACE);
        return List.of(
                Files.exists(report) ? String.join(" / ", Files.readAllLines(report)) : "none",
                Table.seconds(run.seconds()));
    }
}
