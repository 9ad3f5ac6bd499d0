package org.csp.docks;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.csp.formats.maps.Regions;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Rules;

/** Finds the floor that a robot would fit on but never gets to, such as a room whose door is too narrow. */
final class Pockets {
    private Pockets() {}

    /** A dock that one robot of a fleet gets to is of use. */
    static Predicate<Cell> of(Problem problem) {
        return IntStream.range(0, problem.fleet().size())
                .mapToObj(member -> of(problem, member))
                .reduce(Predicate::and)
                .orElseThrow();
    }

    /**
     * Under 'start connected' a robot keeps to one region of its floor. Which one is slow to find, but it is none that has
     * less than half the cells of the largest. Under the other rules it may start anywhere.
     */
    private static Predicate<Cell> of(Problem problem, int member) {
        if (problem.rules().start() != Rules.Start.CONNECTED
                || problem.robot(member).primitives().stream().anyMatch(Pockets::jumps)) {
            return cell -> false;
        }
        Grid floor = problem.floor(member);
        List<Regions.Region> regions = Regions.of(floor);
        BitSet large = new BitSet();
        regions.stream()
                .filter(region -> 2 * region.cells() >= regions.get(0).cells())
                .forEach(region -> large.or(Regions.around(floor, region.first())));
        return cell -> floor.isFree(cell.x(), cell.y()) && !large.get(cell.y() * floor.width() + cell.x());
    }

    /** Whether it sweeps too few cells to join its ends by edges. */
    private static boolean jumps(Primitive move) {
        return move.swept().size()
                <= Math.abs(move.offset().x()) + Math.abs(move.offset().y());
    }
}
