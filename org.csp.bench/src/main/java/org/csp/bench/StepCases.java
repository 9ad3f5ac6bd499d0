package org.csp.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.csp.solver.Cell;
import org.csp.solver.Objective;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The cases of {@code peers}: one robot, counted in steps, under the default rules. */
final class StepCases {
    private static final List<GridCase> GRIDS = List.of(
            within("room-32-32-4", "turtlebot", 6),
            within("maze-32-32-2", "turtlebot", 6),
            within("random-32-32-20", "turtlebot", 4),
            within("random-32-32-10", "dubins", 8),
            within("room-64-64-8", "turtlebot", 8),
            within("random-64-64-10", "turtlebot", 6),
            within("random-64-64-10", "quadcopter", 6),
            within("den312d", "dubins", 12),
            within("maze-128-128-2", "turtlebot", 20),
            within("ht_chantry", "turtlebot", 10),
            with("room-32-32-4", "turtlebot", 8),
            with("maze-32-32-4", "dubins", 10),
            with("lorr/warehouse_small", "turtlebot", 6),
            within("den520d", "turtlebot", 16),
            within("maze-128-128-10", "quadcopter", 10),
            within("warehouse-10-20-10-2-1", "turtlebot", 12),
            within("warehouse-10-20-10-2-2", "dubins", 20),
            within("warehouse-20-40-10-2-2", "turtlebot", 25),
            with("warehouse-20-40-10-2-2", "turtlebot", 42),
            within("Berlin_1_256", "turtlebot", 15),
            within("lorr/warehouse_large", "turtlebot", 30));

    @Mixin
    private final PublicData data = new PublicData();

    @Option(names = "--only", paramLabel = "TEXT", description = "Run the cases whose name holds this text.")
    private String only = "";

    /** A MovingAI map with one of the paper's robots. */
    private record GridCase(String map, String robot, String given, Objective objective) {}

    List<Case> selected() {
        List<Case> cases = new ArrayList<>();
        for (GridCase grid : GRIDS) {
            String name = grid.map().replace("lorr/", "") + ", " + grid.robot() + ", " + grid.given();
            String map = "movingai/" + grid.map() + ".map";
            String primitives = PaperFiles.primitives(grid.robot());
            if (name.contains(only) && data.has(map, primitives)) {
                String robot = "primitives " + data.quoted(primitives);
                cases.add(Case.of(
                        name, "map " + data.quoted(map), robot, grid.objective().toString(), 30));
            }
        }
        if (data.has(PublicData.DEPOT, PublicData.WAREHOUSE, PublicData.HOSPITAL, PublicData.LATTICE)) {
            cases.addAll(scanned());
        }
        // Each has ten times the cells of the one before.
        for (int side : new int[] {200, 632, 2000}) {
            cases.add(turtlebot("floor of " + side + " x " + side, floor(side), 15, side == 200 ? 30 : 60));
        }
        return cases.stream().filter(this::selects).toList();
    }

    boolean selects(Case each) {
        return each.name().contains(only);
    }

    PublicData data() {
        return data;
    }

    private List<Case> scanned() {
        String depot = "map " + data.quoted(PublicData.DEPOT);
        String warehouse = "map " + data.quoted(PublicData.WAREHOUSE);
        String hospital = "map " + data.quoted(PublicData.HOSPITAL) + " free below 0.196";
        String lattice = "primitives " + data.quoted(PublicData.LATTICE) + " radius 0.2 m";
        return List.of(
                turtlebot("depot at 0.25 m", depot + " cell 0.25 m", 20, 30),
                turtlebot("warehouse at 0.25 m", warehouse + " cell 0.25 m", 24, 30),
                turtlebot("hospital at 0.25 m", hospital + " cell 0.25 m", 24, 30),
                Case.of(
                        "depot at 5 cm, Nav2 lattice, 60 steps",
                        depot,
                        lattice,
                        "minimize stations within 60 steps",
                        60),
                turtlebot("warehouse at 3 cm", warehouse, 200, 60),
                turtlebot("hospital at 5 cm", hospital, 120, 60));
    }

    private static GridCase within(String map, String robot, int steps) {
        return new GridCase(map, robot, steps + " steps", new Objective.FewestStations(steps));
    }

    private static GridCase with(String map, String robot, int stations) {
        return new GridCase(map, robot, stations + " stations", new Objective.FewestSteps(stations));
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
}
