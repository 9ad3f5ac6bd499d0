package org.csp.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** The rows of each question, the naive one last. The data lists no row that was given up, so those are added. */
    static Collection<List<PublishedRow>> read(Path paper) throws IOException {
        Map<String, List<PublishedRow>> questions = new LinkedHashMap<>();
        for (Table.Row line : Table.read(paper.resolve("published_results.tsv"))) {
            PublishedRow row = of(line);
            questions.computeIfAbsent(row.question(), key -> new ArrayList<>()).add(row);
        }
        for (List<PublishedRow> rows : questions.values()) {
            PublishedRow last = rows.get(rows.size() - 1);
            if (last.delta.isPresent()) {
                OptionalInt none = OptionalInt.empty();
                rows.add(new PublishedRow(
                        last.table, last.workspace, last.robot, none, last.given, none, GIVEN_UP_AFTER, false));
            }
        }
        return questions.values();
    }

    private static PublishedRow of(Table.Row line) {
        int steps = line.number("paper_d_points") - 1;
        int stations = line.number("paper_ncs");
        boolean fewestStations = List.of("I", "II").contains(line.text("table"));
        String[] time = line.text("paper_time").split("[ms] ?");
        String algorithm = line.text("algorithm");
        return new PublishedRow(
                line.text("table"),
                line.text("workspace") + "-" + line.text("size"),
                line.text("robot"),
                algorithm.equals("naive")
                        ? OptionalInt.empty()
                        : OptionalInt.of(Integer.parseInt(algorithm.split("=")[1])),
                fewestStations ? steps : stations,
                OptionalInt.of(fewestStations ? stations : steps),
                60 * Integer.parseInt(time[0]) + Integer.parseInt(time[1]),
                line.text("all_next_to_obstacle").equals("False"));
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

    /** The row's question under the rules of the authors' program, on their own primitive file. */
    String model(Path paper) {
        Objective objective = List.of("I", "II").contains(table)
                ? new Objective.FewestStations(given)
                : new Objective.FewestSteps(given);
        String rules = "  start at rest  arrive at any speed  border open  sites "
                + (anySite ? "anywhere" : "along obstacles");
        String map = "map " + Case.quoted(paper.resolve("maps/" + workspace + ".map"));
        return Case.of(question(), map, Case.paperRobot(paper, robot), objective + rules, 0)
                .model();
    }
}
