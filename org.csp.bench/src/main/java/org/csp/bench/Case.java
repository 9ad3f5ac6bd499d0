package org.csp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.csp.dsl.syntax.ValueConverters;
import org.csp.solver.Cell;
import org.csp.solver.Objective;

/**
 * One model of the benchmark.
 *
 * @param name for the table
 * @param model its text
 * @param limit our time limit in seconds; the peers always get 30
 */
record Case(String name, String model, int limit) {
    private static final Map<String, String> PRIMITIVE_FILES =
            Map.of("turtlebot", "simple8", "quadcopter", "quad", "dubins", "dubin");

    /** The rows of a case table. They all have the default rules. */
    static List<Case> fromTable(Path table, Path data) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Table.Row row : Table.read(table)) {
            String robot = stem(row.text("robot"));
            boolean stations = row.text("minimize").equals("stations");
            int given = row.number("given");
            cases.add(of(
                    stem(row.text("map")) + ", " + robot + ", " + given + (stations ? " steps" : " stations"),
                    "map " + quoted(data.resolve(row.text("map"))),
                    paperRobot(data.resolve("paper"), robot),
                    (stations ? new Objective.FewestStations(given) : new Objective.FewestSteps(given)).toString(),
                    30));
        }
        return cases;
    }

    static List<Case> scanned(Path data) {
        String depot = "map " + quoted(data.resolve("ros/nav2/depot.yaml"));
        String warehouse = "map " + quoted(data.resolve("ros/nav2/warehouse.yaml"));
        String hospital = "map " + quoted(data.resolve("ros/aws_hospital/hospital.yaml")) + " free below 0.196";
        String lattice = "primitives " + quoted(data.resolve("primitives/nav2/diff_5cm_0.5m.json")) + " radius 0.2 m";
        return List.of(
                turtlebot("depot at 0.25 m", depot + " cell 0.25 m", 20, 30),
                turtlebot("warehouse at 0.25 m", warehouse + " cell 0.25 m", 24, 30),
                turtlebot("hospital at 0.25 m", hospital + " cell 0.25 m", 24, 30),
                of("depot at 5 cm, Nav2 lattice, 60 steps", depot, lattice, "minimize stations within 60 steps", 60),
                turtlebot("warehouse at 3 cm", warehouse, 200, 60),
                turtlebot("hospital at 5 cm", hospital, 120, 60));
    }

    /** Each has ten times the cells of the one before. */
    static List<Case> floors() {
        return Stream.of(200, 632, 2000)
                .map(side -> turtlebot("floor of " + side + " x " + side, floor(side), 15, side == 200 ? 30 : 60))
                .toList();
    }

    /** An authors' primitive file, as the body of a robot. */
    static String paperRobot(Path paper, String robot) {
        return "primitives " + quoted(paper.resolve("original/2d_template_" + PRIMITIVE_FILES.get(robot) + ".txt"));
    }

    static String quoted(Path file) {
        return ValueConverters.quote(file.toAbsolutePath().toString());
    }

    static Case of(String name, String workspace, String robot, String question, int limit) {
        return new Case(
                name,
                "workspace W { " + workspace + " }\nrobot R { " + robot + " }\nplacement P { workspace W  robot R  "
                        + question + " }\n",
                limit);
    }

    /** Saves the model where the next run finds it. */
    Path write() throws IOException {
        return Files.writeString(Files.createDirectories(Bench.WORK).resolve("case.csp"), model);
    }

    private static Case turtlebot(String site, String workspace, int steps, int limit) {
        return new Case(
                site + ", Turtlebot, " + steps + " steps",
                "workspace W { " + workspace
                        + " }\nplacement P { workspace W  robot Turtlebot  minimize stations within " + steps
                        + " steps }\n",
                limit);
    }

    /** One rack of random size and place in each square of 20 by 20 cells, clear of the square's edges. */
    private static String floor(int side) {
        Random random = new Random(side);
        StringBuilder text = new StringBuilder("size " + side + " by " + side + "\n");
        for (int left = 0; left + 20 <= side; left += 20) {
            for (int bottom = 0; bottom + 20 <= side; bottom += 20) {
                boolean wide = random.nextBoolean();
                int length = 6 + random.nextInt(11);
                Cell size = new Cell(wide ? length : 2, wide ? 2 : length);
                Cell corner =
                        new Cell(left + 1 + random.nextInt(18 - size.x()), bottom + 1 + random.nextInt(18 - size.y()));
                text.append("obstacle " + corner + " to " + corner.plus(size) + "\n");
            }
        }
        return text.toString();
    }

    private static String stem(String path) {
        return path.replaceAll(".*/|\\.\\w+$", "");
    }
}
