package org.csp.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.formats.io.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ./bench distance}. */
@Command(
        name = "distance",
        description = "Asks csp and plain.py in turn for the least distance on scanned maps, and prints Markdown.")
final class DistanceCommand implements Callable<Integer> {
    private static final Pattern PEER_REPORT = Pattern.compile(": ([\\d.]+) m, bound ([\\d.]+) ");
    private static final String GRID_ROBOT = "like GridRobot  radius 0.3 m";

    /** The first two are tables of cases, which the peer reads too. */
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

    @Option(names = "--data", paramLabel = "FOLDER", description = "Public maps. Default: ../shared/data.")
    private Path data = Bench.DEFAULT_DATA;

    @Option(names = "--only", paramLabel = "TEXT", description = "Run the cases whose name holds this text.")
    private String only = "";

    @Option(names = "--no-peer", description = "Leave out plain.py, which takes most of the time.")
    private boolean alone;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isDirectory(data) || !Files.isDirectory(checks())) {
            System.err.println("bench: the distances are skipped, as " + data + " or " + checks() + " is absent");
            return 0;
        }
        System.out.print(Table.markdownHeading(
                "Case", "Best / bound", "Gap", "First", "Ends", "MiB", "plain.py", "Ends", "Times sooner"));
        for (Group group : groups) {
            switch (group) {
                case grids -> compareOn("distance");
                case docks -> compareOn("docks");
                case lattices -> runLattices();
                case open -> runOpenFloors();
            }
        }
        return 0;
    }

    private void compareOn(String table) throws IOException, InterruptedException {
        Path file = checks().resolve("cases/" + table + ".tsv");
        for (Table.Row row : Table.read(file)) {
            run(fromRow(row), alone ? List.of() : List.of(file.toString(), row.text("name")));
        }
    }

    private Case fromRow(Table.Row row) {
        String workspace = scan(row.text("map"))
                + (row.text("keepout").equals("-") ? "" : "  keepout " + Case.quoted(ros(row.text("keepout"))))
                + (row.text("free_below").equals("-") ? "" : "  free below " + row.text("free_below"));
        String robot = "like GridRobot  radius " + row.text("radius") + " m";
        int stations = row.number("stations");
        if (row.text("dock").equals("-")) {
            return least(row.text("name"), workspace, robot, stations, 10);
        }
        Case plain = Case.of("", workspace, robot, "dock Bay  minimize distance with " + stations + " stations", 30);
        String dock = "dock Bay { width %s m  depth %s m  approach %s m  passage %s m }\n"
                .formatted((Object[]) row.text("dock").split(" "));
        return new Case(row.text("name") + ", " + stations + " docks", dock + plain.model(), plain.limit());
    }

    private void runLattices() throws IOException, InterruptedException {
        String robot =
                "primitives " + Case.quoted(data.resolve("primitives/nav2/diff_5cm_0.5m.json")) + "  radius 0.25 m";
        String depot = scan("nav2/depot.yaml") + "  free below 0.196";
        String hospital = scan("aws_hospital/hospital.yaml") + "  free below 0.196";
        run(least("depot, Nav2 lattice", depot, robot, 3, 30), List.of());
        run(least("hospital, Nav2 lattice", hospital, robot, 4, 60), List.of());
        run(
                Case.of("hospital, Nav2 lattice, within 15 m", hospital, robot, "minimize stations within 15 m", 15),
                List.of());
    }

    private void runOpenFloors() throws IOException, InterruptedException {
        for (int stations : new int[] {10, 20}) {
            run(least("warehouse", scan("nav2/warehouse.yaml"), GRID_ROBOT, stations, 30), List.of());
            run(least("empty hall", "size 1000 by 600  cell 0.05 m", GRID_ROBOT, stations, 30), List.of());
        }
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
        if (!result.has("distance")) {
            return List.of("none", "");
        }
        boolean counted = result.get("minimize").getAsString().equals("stations");
        double best = counted
                ? result.getAsJsonArray("stations").size()
                : result.get("distance").getAsDouble();
        double bound = result.get("bound").getAsDouble();
        return List.of(
                String.format(Locale.ROOT, counted ? "%.0f / %.0f" : "%.2f / %.2f", best, bound),
                bound > 0 ? String.format(Locale.ROOT, "%.1f%%", 100 * (best / bound - 1)) : "");
    }

    private List<String> peer(List<String> arguments, double ourSeconds) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of("python3", checks().resolve("plain.py").toString()));
        command.addAll(arguments);
        long began = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher report = PEER_REPORT.matcher(output);
        if (process.waitFor() != 0 || !report.find()) {
            throw new IOException("plain.py failed: " + output);
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        return List.of(
                report.group(1) + " / " + report.group(2), Table.seconds(seconds), Table.seconds(seconds / ourSeconds));
    }

    private static Case least(String name, String workspace, String robot, int stations, int limit) {
        return Case.of(
                name + ", " + stations + " stations",
                workspace,
                robot,
                "minimize distance with " + stations + " stations",
                limit);
    }

    private String scan(String map) {
        return "map " + Case.quoted(ros(map));
    }

    private Path ros(String file) {
        return data.resolve("ros").resolve(file);
    }

    private Path checks() {
        return data.resolveSibling("accept");
    }
}
