package org.csp.bench;

import static org.csp.bench.PublicData.DEPOT;
import static org.csp.bench.PublicData.HOSPITAL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.csp.bench.peers.LoadPeer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ./bench loads}. */
@Command(
        name = "loads",
        description = "Places stations for counted fleets with csp, SCIP and CP-SAT, and prints Markdown.")
final class LoadsCommand implements Callable<Integer> {
    private static final int LIMIT = 30;
    private static final String PARTS = """
            robot Tug { like GridRobot  draw 150 W  charge 600 W }
            robot Picker { like GridRobot  draw 100 W  charge 200 W }
            robot Cart { like GridRobot  radius 0.3 m  draw 150 W  charge 600 W }
            dock Bay { width 0.6 m  depth 0.3 m }
            """;

    private static final List<Question> QUESTIONS = List.of(
            grid("empty-8-8", "Tug count 18  busy (0, 0) to (2, 2) 9 times  minimize stations within 2 steps"),
            grid("empty-8-8", "Tug count 16  busy (0, 0) to (2, 2) 9 times  minimize distance with 4 stations"),
            grid("empty-8-8", "Tug count 10, Picker count 6 within 2 m  existing (0, 0)  minimize stations within 3 m"),
            grid("maze-32-32-2", "Tug count 100  busy Corner 6 times  minimize stations within 10 steps"),
            grid("empty-16-16", "Tug count 24  minimize stations within 4 m"),
            grid("empty-16-16", "Tug count 16  busy Corner 8 times  minimize distance with 4 stations"),
            grid("maze-32-32-4", "Tug count 40  minimize stations within 15 steps"),
            grid("maze-32-32-4", "Tug count 30  busy Corner 4 times  minimize steps with 8 stations"),
            grid("room-32-32-4", "Tug count 48  minimize stations within 9 steps"),
            grid(
                    "room-32-32-4",
                    "Tug count 40  busy Corner 10 times  existing (1, 1), (30, 30)  minimize stations within 10 m"),
            grid("random-32-32-20", "Tug count 28, Picker count 6 within 6 m  minimize stations within 8 m"),
            grid("random-32-32-10", "Tug count 36  busy Corner 3 times  minimize stations within 8 m"),
            new Question(
                    "depot at 0.5 m",
                    DEPOT,
                    "cell 0.5 m",
                    "Cart count 40  dock Bay  busy Corner 8 times  minimize stations within 10 m",
                    true),
            scan("depot", DEPOT, "minimize stations within 40 m"),
            scan("depot", DEPOT, "minimize stations within 8 m"),
            scan("depot", DEPOT, "minimize stations within 7 m"),
            scan("depot", DEPOT, "busy Corner 8 times  minimize stations within 10 m"),
            scan("depot", DEPOT, "minimize distance with 11 stations"),
            scan("hospital", HOSPITAL, "minimize stations within 40 m"),
            scan("hospital", HOSPITAL, "minimize stations within 20 m"),
            scan("hospital", HOSPITAL, "minimize stations within 15 m"),
            scan("hospital", HOSPITAL, "busy Corner 8 times  minimize stations within 15 m"),
            scan("hospital", HOSPITAL, "minimize distance with 11 stations"));

    @Mixin
    private final PublicData data = new PublicData();

    @Option(names = "--only", paramLabel = "PATTERN", description = "Run the cases whose map or question matches this.")
    private String only = "";

    @Option(names = "--limit", paramLabel = "SECONDS", description = "For each run. Default: 30.")
    private int limit = LIMIT;

    /** The peers are not run on a scan at its own resolution. */
    private record Question(String site, String map, String clauses, String asked, boolean forPeers) {
        Case forCsp(PublicData data, int limit) {
            return new Case(
                    site + ": " + asked,
                    "workspace W { map " + data.quoted(map) + "  " + clauses
                            + (map.endsWith(".yaml") ? "  free below 0.196" : "")
                            + "  zone Corner (0.1 m, 0.1 m) to (7.9 m, 7.9 m) }\n" + PARTS
                            + "placement P { workspace W  robot " + asked + " }\n",
                    limit);
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.print(Table.markdownHeading(
                "Map", "Robots and question", "Best / bound", "Ends", "SCIP", "Ends", "CP-SAT", "Ends"));
        for (Question question : QUESTIONS) {
            if ((question.site() + ": " + question.asked()).matches(".*(?:" + only + ").*")
                    && data.has(question.map())) {
                System.out.print(Table.markdownRow(row(question)));
            }
        }
        return 0;
    }

    static List<Case> cases(PublicData data) {
        return QUESTIONS.stream()
                .filter(question -> data.has(question.map()))
                .map(question -> question.forCsp(data, LIMIT))
                .toList();
    }

    private List<String> row(Question question) throws IOException, InterruptedException {
        Path model = question.forCsp(data, limit).write();
        List<String> cells = new ArrayList<>(List.of(question.site(), "`" + question.asked() + "`"));
        cells.addAll(QuestionsCommand.ours(model, limit));
        for (String peer : QuestionsCommand.PEERS) {
            cells.addAll(
                    question.forPeers()
                            ? QuestionsCommand.theirs(LoadPeer.class, model, peer, limit)
                            : List.of("", ""));
        }
        return cells;
    }

    private static Question grid(String map, String asked) {
        return new Question(map, "movingai/" + map + ".map", "cell 1 m", asked, true);
    }

    private static Question scan(String site, String map, String asked) {
        return new Question(site, map, "", "Cart count 40  dock Bay  " + asked, false);
    }
}
