package org.csp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.csp.solver.Objective;

/**
 * One entry of the paper's Tables I to IV, in steps and not in trajectory points.
 *
 * @param table its Roman number
 * @param workspace the map's name and size
 * @param robot which of the three
 * @param delta for the core algorithm; empty for the naive one
 * @param given the steps in Tables I and II, the stations in III and IV
 * @param value the published answer, unless the run was given up
 * @param seconds the published time, or the time after which it was given up
 * @param anySite whether its stations may stand away from obstacles
 */
record PublishedRow(
        String table,
        String workspace,
        String robot,
        OptionalInt delta,
        int given,
        OptionalInt value,
        int seconds,
        boolean anySite) {
    private static final int GIVEN_UP_AFTER = 200 * 60;

    /** The rows of each question, the naive one last, from a page with the tables of a {@link PaperReport}. */
    static List<List<PublishedRow>> read(Path page) throws IOException {
        List<List<PublishedRow>> questions = new ArrayList<>();
        String table = "";
        for (String line : Files.readAllLines(page)) {
            List<String> cells = Table.cells(line);
            if (line.startsWith("### Table ")) {
                table = line.substring("### Table ".length());
            } else if (cells.size() > 2 && cells.get(1).equals("paper")) {
                questions.add(question(table, cells.get(0), cells.subList(2, cells.size() - 1)));
            }
        }
        return questions;
    }

    /** The title is like "maze-12, turtlebot †", and an entry like "4 in 209 s". */
    private static List<PublishedRow> question(String table, String title, List<String> entries) {
        String[] names = title.split(",? ");
        int given =
                switch (table) {
                    case "I", "II" -> 6;
                    case "III" -> 5;
                    default -> names[1].equals("quadcopter") ? 7 : 9;
                };
        List<PublishedRow> rows = new ArrayList<>();
        for (String entry : entries) {
            boolean naive = rows.size() == entries.size() - 1;
            boolean givenUp = entry.equals("given up");
            String[] words = entry.replace(",", "").split(" ");
            rows.add(new PublishedRow(
                    table,
                    names[0],
                    names[1],
                    naive ? OptionalInt.empty() : OptionalInt.of(rows.size()),
                    given,
                    givenUp ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(words[0])),
                    givenUp ? GIVEN_UP_AFTER : Integer.parseInt(words[2]),
                    naive && title.endsWith("†")));
        }
        return rows;
    }

    String question() {
        return table + " " + workspace + " " + robot;
    }

    String algorithm() {
        return delta.isPresent() ? "core " + delta.getAsInt() : "naive";
    }

    List<String> options() {
        return delta.isPresent()
                ? List.of("--algorithm", "core", "--delta", String.valueOf(delta.getAsInt()))
                : List.of("--algorithm", "naive");
    }

    /** The row's question under the rules of the authors' program, on their own files. */
    String model(PublicData data) {
        Objective objective = List.of("I", "II").contains(table)
                ? new Objective.FewestStations(given)
                : new Objective.FewestSteps(given);
        String rules = "  start at rest  arrive at any speed  border open  sites "
                + (anySite ? "anywhere" : "along obstacles");
        String floor = "size " + side() + " by " + side() + "  obstacles " + data.quoted(obstacleFile());
        return Case.of(question(), floor, "primitives " + data.quoted(primitiveFile()), objective + rules, 0)
                .model();
    }

    String obstacleFile() {
        return PaperFiles.obstacles(workspace.split("-")[0], side());
    }

    String primitiveFile() {
        return PaperFiles.primitives(robot);
    }

    private int side() {
        return Integer.parseInt(workspace.split("-")[1]);
    }
}
