package org.csp.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import org.csp.dsl.ModelFile;
import org.csp.dsl.init.FirstModel;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.results.CellSummary;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.results.map.Landing;
import org.csp.results.map.Picture;
import org.csp.results.map.Station;
import org.csp.results.map.Trial;
import org.csp.solver.Cell;
import org.csp.solver.Options;
import org.csp.solver.Placer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ./bench drag}. */
@Command(
        name = "drag",
        description =
                "Times how the Station Map's figures follow a dragged dock, on the models that 'csp init' writes.")
final class DragCommand implements Callable<Integer> {
    /** Each of Nav2's maps, with a cell size in metres. */
    private static final List<String> CASES = List.of("depot 0.05", "warehouse 0.05", "warehouse 0.03");

    private static final int MOVES = 20;

    /** The peer is slow, so it makes only the last few moves. */
    private static final int PEER_MOVES = 3;

    /** In cells. */
    private static final int REACH = 20;

    @Mixin
    private final PublicData data = new PublicData();

    @Option(names = "--only", paramLabel = "TEXT", description = "Run the cases whose name holds this text.")
    private String only = "";

    @Override
    public Integer call() throws IOException, FileException {
        System.out.print(Table.markdownHeading(
                "Map", "Cells", "Getting ready, ms", "First move", "Median", "Slowest", "Laid out anew: median"));
        for (String name : CASES) {
            String map = "ros/nav2/" + name.split(" ")[0] + ".yaml";
            if (name.contains(only) && data.has(map)) {
                System.out.print(Table.markdownRow(measure(name + " m", question(data.path(map), name.split(" ")[1]))));
            }
        }
        return 0;
    }

    /** A move is all that the view's workers do: the snap, the checked plans, the colours of every layer, and the figures. */
    private static List<String> measure(String name, Question question) {
        Outcome answer =
                Outcome.of(question, Placer.place(question.problem(), Options.DEFAULT.withGap(BigDecimal.TEN)));
        Picture shown = Picture.of(answer, CellSummary.WHOLE_FLEET);
        List<Station> stations =
                new ArrayList<>(shown.docks().stream().map(Station::of).toList());
        List<Dock> others = shown.docks().subList(1, shown.docks().size());
        long began = System.nanoTime();
        Trial trial = new Trial(question, false).prepare(stations);
        long ready = millisSince(began);
        List<Cell> sites = Placer.sites(question.problem());
        Random random = new Random(1);
        List<Long> moves = new ArrayList<>();
        List<Long> peer = new ArrayList<>();
        while (moves.size() < MOVES) {
            Cell near = sites.get(random.nextInt(sites.size()));
            began = System.nanoTime();
            if (trial.land(Pose.at(near.x(), near.y()), REACH, others) instanceof Landing.Snapped place) {
                stations.set(0, stations.get(0).at(place));
                String figures = figures(trial, stations);
                moves.add(millisSince(began));
                if (moves.size() > MOVES - PEER_MOVES) {
                    began = System.nanoTime();
                    if (!figures(new Trial(question, false), stations).equals(figures)) {
                        throw new IllegalStateException("a fresh layout does not give " + figures);
                    }
                    peer.add(millisSince(began));
                }
            }
        }
        List<Long> sorted = moves.stream().sorted().toList();
        return List.of(
                name,
                question.problem().grid().width() + " by "
                        + question.problem().grid().height(),
                Words.number(ready),
                Words.number(moves.get(0)),
                Words.number(sorted.get(MOVES / 2)),
                Words.number(sorted.get(MOVES - 1)),
                Words.number(peer.stream().sorted().toList().get(PEER_MOVES / 2)));
    }

    private static String figures(Trial trial, List<Station> stations) {
        return Trial.figures(
                trial.picture(stations, CellSummary.WHOLE_FLEET).outcome().orElseThrow());
    }

    private static Question question(Path map, String cell) throws IOException, FileException {
        Path model = Files.createDirectories(Bench.WORK).resolve("drag.csp");
        FirstModel.Request request =
                new FirstModel.Request(map, Optional.empty(), Optional.empty(), FirstModel.DEFAULT_STATIONS);
        Files.writeString(
                model,
                FirstModel.of(request, model)
                        .text()
                        .replaceAll("(?m)^ +cell .*\\R", "")
                        .replace("workspace Site {", "workspace Site { cell " + cell + " m"));
        return ModelFile.load(model).placements().get(0).question();
    }

    private static long millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1_000_000;
    }
}
