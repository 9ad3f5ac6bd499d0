package org.csp.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.csp.formats.io.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ./bench distance}. */
@Command(
        name = "distance",
        description =
                "Asks csp and a SciPy script in turn for the least distance on scanned maps, and prints Markdown.")
final class DistanceCommand implements Callable<Integer> {
    private static final Path BASELINE = Bench.ROOT.resolve("org.csp.bench/src/main/python/baseline.py");
    private static final String GRID_ROBOT = "like GridRobot  radius 0.3 m";

    enum Group {
        grids,
        docks,
        lattices,
        open
    }

    @Parameters(
            paramLabel = "GROUP",
            description = "Any of ${COMPLETION-CANDIDATES}. Default: all. Only the first two have a peer.")
    private List<Group> groups = List.of(Group.values());

    @Mixin
    private final PublicData data = new PublicData();

    @Option(names = "--only", paramLabel = "TEXT", description = "Run the cases whose name holds this text.")
    private String only = "";

    @Option(names = "--no-peer", description = "Leave out the script.")
    private boolean alone;

    @Option(names = "--python", paramLabel = "PROGRAM", description = "Runs the script. Default: python3.")
    private String python = "python3";

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.print(Table.markdownHeading(
                "Case", "Best / bound", "Gap", "First", "Ends", "MiB", "Script", "Ends", "Times sooner"));
        for (Group group : groups) {
            switch (group) {
                case grids -> compareOn(ScanCase.STATIONS);
                case docks -> compareOn(ScanCase.DOCKS);
                case lattices, open -> {
                    for (Case each : cases(group, data)) {
                        run(each, List.of());
                    }
                }
            }
        }
        return 0;
    }

    private void compareOn(List<ScanCase> cases) throws IOException, InterruptedException {
        for (ScanCase each : cases) {
            if (each.name().contains(only) && each.floor().isIn(data)) {
                run(each.forCsp(data), alone ? List.of() : each.baselineArguments(data));
            }
        }
    }

    static List<Case> cases(Group group, PublicData data) {
        return switch (group) {
            case grids, docks ->
                (group == Group.grids ? ScanCase.STATIONS : ScanCase.DOCKS)
                        .stream()
                                .filter(each -> each.floor().isIn(data))
                                .map(each -> each.forCsp(data))
                                .toList();
            case lattices ->
                data.has(PublicData.DEPOT, PublicData.HOSPITAL, PublicData.LATTICE) ? lattices(data) : List.of();
            case open -> openFloors(data);
        };
    }

    private static List<Case> lattices(PublicData data) {
        String robot = "primitives " + data.quoted(PublicData.LATTICE) + "  radius 0.25 m";
        String depot = "map " + data.quoted(PublicData.DEPOT) + "  free below 0.196";
        String hospital = "map " + data.quoted(PublicData.HOSPITAL) + "  free below 0.196";
        List<Case> cases = new ArrayList<>(List.of(
                least("depot, Nav2 lattice", depot, robot, 3, 30),
                least("hospital, Nav2 lattice", hospital, robot, 4, 60),
                Case.of("hospital, Nav2 lattice, within 15 m", hospital, robot, "minimize stations within 15 m", 15)));
        if (data.has(PublicData.PLANT)) {
            cases.add(least("plant, Nav2 lattice", "map " + data.quoted(PublicData.PLANT), robot, 4, 60));
        }
        return cases;
    }

    private static List<Case> openFloors(PublicData data) {
        List<Case> cases = new ArrayList<>();
        for (int stations : new int[] {10, 20}) {
            if (data.has(PublicData.WAREHOUSE)) {
                cases.add(least("warehouse", "map " + data.quoted(PublicData.WAREHOUSE), GRID_ROBOT, stations, 30));
            }
            cases.add(least("empty hall", "size 1000 by 600  cell 0.05 m", GRID_ROBOT, stations, 30));
        }
        return cases;
    }

    private void run(Case each, List<String> peerArguments) throws IOException, InterruptedException {
        if (!each.name().contains(only)) {
            return;
        }
        Measurement ours = Stopwatch.place(Bench.CSP, each.write(), each.limit(), List.of());
        JsonObject result = Stopwatch.lastResult().orElseThrow(() -> new IOException("csp refused " + each.name()));
        List<String> cells = new ArrayList<>(List.of(each.name()));
        cells.addAll(standing(result));
        cells.add(Table.seconds(ours.secondsTo(Measurement.NONE)));
        cells.add(Table.seconds(ours.seconds()));
        cells.add(Words.number(ours.peakMebibytes()));
        cells.addAll(peerArguments.isEmpty() ? List.of("", "", "") : peer(peerArguments, ours.seconds()));
        System.out.print(Table.markdownRow(cells));
    }

    private static List<String> standing(JsonObject result) {
        Optional<Attained> attained = Attained.in(result);
        if (attained.isEmpty()) {
            return List.of("none", "");
        }
        boolean counted = result.get("minimize").getAsString().equals("stations");
        double best = attained.get().best().doubleValue();
        double bound = attained.get().bound().doubleValue();
        return List.of(
                String.format(Locale.ROOT, counted ? "%.0f / %.0f" : "%.2f / %.2f", best, bound),
                bound > 0 ? String.format(Locale.ROOT, "%.1f%%", 100 * (best / bound - 1)) : "");
    }

    private List<String> peer(List<String> arguments, double ourSeconds) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(python, BASELINE.toString()));
        command.addAll(arguments);
        long began = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException("the script failed; it needs a --python of 3.10 or newer with SciPy and PyYAML");
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        JsonObject answer = JsonParser.parseString(output).getAsJsonObject();
        return List.of(
                String.format(
                        Locale.ROOT,
                        "%.2f / %.2f",
                        answer.get("distance").getAsDouble(),
                        answer.get("bound").getAsDouble()),
                Table.seconds(seconds),
                Table.seconds(seconds / ourSeconds));
    }

    private static Case least(String name, String workspace, String robot, int stations, int limit) {
        return Case.of(
                name + ", " + stations + " stations",
                workspace,
                robot,
                "minimize distance with " + stations + " stations",
                limit);
    }
}
