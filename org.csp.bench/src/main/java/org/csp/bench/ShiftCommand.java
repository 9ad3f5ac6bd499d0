package org.csp.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.csp.formats.io.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ./bench shift}. The peer is the simulation of one robot, which searches a path for each errand. */
@Command(name = "shift", description = "Simulates a week of 100 robots on public scans, and prints Markdown.")
final class ShiftCommand implements Callable<Integer> {
    private static final List<String> MAPS = List.of(PublicData.DEPOT, PublicData.HOSPITAL);
    private static final String MODEL = """
            workspace W { map %s  free below 0.196 }
            robot Tug { like GridRobot  radius 0.3 m  speed 1.2 m per s  battery 1200 Wh  draw 150 W  charge 600 W }
            dock Bay { width 0.6 m  depth 0.3 m }
            placement P { workspace W  robot Tug count 100  dock Bay  minimize stations within 40 m }
            """;
    private static final int LIMIT = 60;
    private static final int SEARCHED_ERRANDS = 500;
    private static final Path DOCKS = Bench.WORK.resolve("docks.yaml");
    private static final Path FIGURES = Bench.WORK.resolve("shift.json");

    @Mixin
    private final PublicData data = new PublicData();

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.print(Table.markdownHeading(
                "Map", "Docks", "Errands a week", "Ten weeks, s", "Peak MiB", SEARCHED_ERRANDS + " errands alone, s"));
        for (Case each : cases(data)) {
            Path model = each.write();
            Files.deleteIfExists(DOCKS);
            Stopwatch.place(Bench.CSP, model, LIMIT, List.of("--docks", DOCKS.toString()));
            Measurement alone = simulate(
                    Bench.CSP,
                    model,
                    List.of("--stations", DOCKS.toString(), "--alone", "--errands", String.valueOf(SEARCHED_ERRANDS)));
            Measurement together = simulate(Bench.CSP, model, List.of("--stations", DOCKS.toString()));
            JsonObject figures =
                    JsonParser.parseString(Files.readString(FIGURES)).getAsJsonObject();
            System.out.print(Table.markdownRow(List.of(
                    each.name(),
                    Words.number(figures.getAsJsonArray("stations").size()),
                    Words.number(
                            figures.getAsJsonObject("errandsPerRun").get("mean").getAsLong()),
                    Table.seconds(together.seconds()),
                    Words.number(together.peakMebibytes()),
                    Table.seconds(alone.seconds()))));
        }
        return 0;
    }

    static List<Case> cases(PublicData data) {
        return MAPS.stream()
                .filter(data::has)
                .map(map -> new Case(Path.of(map).getFileName().toString(), MODEL.formatted(data.quoted(map)), LIMIT))
                .toList();
    }

    static Measurement simulate(Path csp, Path model, List<String> options) throws IOException, InterruptedException {
        Files.deleteIfExists(FIGURES);
        List<String> command = new ArrayList<>(List.of(csp.toString(), "simulate", model.toString()));
        command.addAll(List.of("--json", FIGURES.toString()));
        command.addAll(options);
        Measurement run = Stopwatch.run(command, 2 * LIMIT);
        if (!Files.exists(FIGURES)) {
            throw new IOException(String.join(" ", command) + " wrote no figures");
        }
        return run;
    }
}
