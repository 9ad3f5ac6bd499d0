package org.csp.solver.testing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.Terms;

/** Random problems of least energy on floors of several tiles, with room for several moves in a row. */
public final class OpenFloors {
    /** Many sums tie, and others differ by far less than 16 bits can tell. */
    private static final List<String> COSTS = List.of("1", "1", "1", "2", "1.00000001", "1.41421356", "1.41421356");

    private OpenFloors() {}

    public static Problem random(Random random, int width, int height) {
        Grid grid = Samples.scattered(random, width, height, 0.06 * random.nextDouble());
        Robot shape = random.nextInt(3) == 0
                ? Samples.robot(random)
                : Samples.stepper(1, 0, -1, 0, 0, 1, 0, -1, 1, 1, -1, -1, 1, -1, -1, 1, 2, 1);
        boolean freeMoves = random.nextInt(5) == 0;
        List<Primitive> moves = shape.primitives().stream()
                .map(move -> new Primitive(
                        move.name(),
                        move.pre(),
                        move.offset(),
                        move.post(),
                        move.swept(),
                        new BigDecimal(
                                freeMoves && random.nextInt(6) == 0 ? "0" : COSTS.get(random.nextInt(COSTS.size())))))
                .toList();
        List<Cell> existing = Stream.of(new Cell(random.nextInt(width), random.nextInt(height)))
                .filter(cell -> grid.isFree(cell.x(), cell.y()) && random.nextInt(3) == 0)
                .toList();
        int redundancy = 1 + random.nextInt(3) / 2;
        return new Problem(
                        grid,
                        new Robot("Rover", shape.configurations(), moves),
                        new Objective.LeastEnergy(existing.size() + redundancy + random.nextInt(2)),
                        Rules.DEFAULT.with(Rules.Start.CONNECTED).with(Rules.Arrive.AT_ANY_SPEED))
                .with(Terms.NONE.withExisting(existing).withRedundancy(redundancy));
    }
}
