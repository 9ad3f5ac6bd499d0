package org.csp.solver.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;

/** Small problems for tests, fixed and random. */
public final class Samples {
    public static final Configuration STILL = new Configuration("still", true);

    private Samples() {}

    /** Rows of '.' and '#', the top row first. */
    public static Grid grid(String... rows) {
        Grid.Builder grid = Grid.builder(rows[0].length(), rows.length);
        for (int y = 0; y < rows.length; y++) {
            for (int x = 0; x < rows[y].length(); x++) {
                if (rows[y].charAt(x) == '#') {
                    grid.block(x, rows.length - 1 - y);
                }
            }
        }
        return grid.build();
    }

    /** A robot that steps by the given offsets, as x, y, x, y and so on. */
    public static Robot stepper(int... offsets) {
        List<Primitive> primitives = new ArrayList<>();
        for (int i = 0; i < offsets.length; i += 2) {
            Cell offset = new Cell(offsets[i], offsets[i + 1]);
            primitives.add(new Primitive("p" + i / 2, STILL, offset, STILL, List.of(Cell.ORIGIN, offset)));
        }
        return new Robot("Stepper", List.of(STILL), primitives);
    }

    public static Robot rook() {
        return stepper(1, 0, -1, 0, 0, 1, 0, -1);
    }

    public static Grid scattered(Random random, int width, int height, double blocked) {
        Grid.Builder grid = Grid.builder(width, height);
        for (int cell = 0; cell < width * height; cell++) {
            if (random.nextDouble() < blocked) {
                grid.block(cell % width, cell / width);
            }
        }
        return grid.build();
    }

    /** Lopsided robots that may jump or be unable to stop, under any rules, on at most 20 cells. */
    public static Problem random(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Grid grid = scattered(random, 2 + random.nextInt(4), 2 + random.nextInt(3), 0.25 * random.nextDouble());
        Objective objective = random.nextBoolean()
                ? new Objective.FewestStations(random.nextInt(5))
                : new Objective.FewestSteps(random.nextInt(6));
        Rules rules = new Rules(
                pick(random, Rules.Start.values()),
                pick(random, Rules.Arrive.values()),
                random.nextInt(4) == 0 ? Rules.Sites.ALONG_OBSTACLES : Rules.Sites.ANYWHERE,
                pick(random, Rules.Border.values()));
        return new Problem(grid, robot(random), objective, rules);
    }

    public static Robot robot(Random random) {
        Configuration[] configurations = new Configuration[1 + random.nextInt(3)];
        Arrays.setAll(configurations, i -> new Configuration("c" + i, random.nextInt(i == 0 ? 10 : 2) > 0));
        List<Primitive> primitives = new ArrayList<>();
        for (int i = 3 + random.nextInt(6 * configurations.length); i > 0; i--) {
            Cell offset = near(random, random.nextInt(6) == 0 ? 2 : 1);
            List<Cell> swept = List.of(Cell.ORIGIN, offset, random.nextInt(3) == 0 ? near(random, 1) : offset);
            primitives.add(
                    new Primitive("p" + i, pick(random, configurations), offset, pick(random, configurations), swept));
        }
        return new Robot("Random", List.of(configurations), primitives);
    }

    private static Cell near(Random random, int reach) {
        return new Cell(random.nextInt(2 * reach + 1) - reach, random.nextInt(2 * reach + 1) - reach);
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
