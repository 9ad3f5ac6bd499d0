package org.csp.solver.internal.lattice;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Limits;
import org.csp.solver.Precondition;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.Zone;
import org.csp.solver.internal.util.Deadline;

/** Lays a problem's robots onto its grid: where each may be, where its moves are legal, and where stations may stand. */
final class Layout {

    /** For each robot, and once more for the end: the number of its first configuration. */
    final int[] firstConfiguration;

    final Bitmap[] floors;
    final Candidates candidates;
    final Move[][] leaving;
    final Move[][] entering;
    private final Problem problem;
    private final Deadline deadline;
    private final Map<Zone, Bitmap> zones = new IdentityHashMap<>();

    Layout(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        int members = problem.fleet().size();
        firstConfiguration = new int[members + 1];
        for (int member = 0; member < members; member++) {
            firstConfiguration[member + 1] = firstConfiguration[member]
                    + problem.robot(member).configurations().size();
        }
        leaving = new Move[firstConfiguration[members]][0];
        entering = new Move[leaving.length][0];
        if ((long) Bitmap.empty(problem.grid()).stride()
                        * problem.grid().height()
                        * leaving.length
                        * problem.terms().redundancy()
                > 2L * Limits.MAX_STATES) {
            throw new RefusedProblemException(
                    RefusedProblemException.Cause.TOO_LARGE,
                    "a narrow workspace counts as 64 cells wide, and then this one has too many states; turn it on its side");
        }
        floors = new Bitmap[members];
        Bitmap[] blocked = new Bitmap[members];
        for (int member = 0; member < members; member++) {
            Grid floor = problem.floor(member);
            floors[member] = Bitmap.of(floor, floor::isFree);
            blocked[member] = Bitmap.of(floor, floor::isBlocked);
            layMoves(member, floors[member], blocked[member]);
        }
        candidates = new Candidates(problem, floors, blocked, firstConfiguration, deadline);
    }

    private void layMoves(int member, Bitmap free, Bitmap blocked) {
        Robot robot = problem.robot(member);
        Map<String, List<Precondition>> preconditions =
                problem.fleet().get(member).preconditionsByPrimitive();
        for (int index = 0; index < robot.primitives().size(); index++) {
            Primitive primitive = robot.primitives().get(index);
            if (!primitive.isRest()) {
                Bitmap legal = legalCells(primitive, free, blocked);
                for (Precondition precondition : preconditions.getOrDefault(primitive.name(), List.of())) {
                    Bitmap zone = zones.computeIfAbsent(
                            precondition.zone(), unseen -> Bitmap.of(problem.grid(), unseen::contains));
                    legal.keepWhere(zone, Cell.ORIGIN, precondition.inside());
                }
                int pre = firstConfiguration[member] + robot.configurations().indexOf(primitive.pre());
                int post = firstConfiguration[member] + robot.configurations().indexOf(primitive.post());
                // A move too long for the grid is legal nowhere, so its shifts may overflow harmlessly.
                int shift = primitive.offset().y() * free.stride()
                        + primitive.offset().x();
                Move move = new Move(index, shift, shift * leaving.length + post - pre, legal);
                leaving[pre] = append(leaving[pre], move);
                entering[post] = append(entering[post], move);
            }
        }
    }

    private Bitmap legalCells(Primitive primitive, Bitmap free, Bitmap blocked) {
        Bitmap legal = free.copy().keepWhere(free, primitive.offset(), true);
        boolean closed = problem.rules().border() == Rules.Border.CLOSED;
        for (Cell swept : primitive.swept()) {
            deadline.check();
            legal.keepWhere(closed ? free : blocked, swept, closed);
        }
        return legal;
    }

    private static Move[] append(Move[] moves, Move move) {
        Move[] longer = Arrays.copyOf(moves, moves.length + 1);
        longer[moves.length] = move;
        return longer;
    }
}
