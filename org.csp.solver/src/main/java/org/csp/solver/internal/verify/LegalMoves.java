package org.csp.solver.internal.verify;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Moves;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.State;

/** Lends {@link Dynamics} to the API, so that nothing outside the solver says again what makes a move legal. */
public final class LegalMoves implements Moves {
    private final Dynamics dynamics;
    private final List<Primitive> primitives;

    public LegalMoves(Problem problem, int member) {
        dynamics = new Dynamics(problem, member);
        primitives = problem.robot(member).primitives();
    }

    @Override
    public boolean fits(Cell cell) {
        return dynamics.floor().isFree(cell.x(), cell.y());
    }

    @Override
    public List<Primitive> from(State state) {
        int number = dynamics.number(state);
        return number < 0
                ? List.of()
                : Stream.of(dynamics.leaving(dynamics.configuration(number)))
                        .filter(step -> dynamics.fits(
                                step, state.cell().x(), state.cell().y()))
                        .map(step -> primitives.get(step.primitive()))
                        .toList();
    }

    @Override
    public List<Primitive> arrivingAt(Cell cell) {
        return IntStream.range(0, primitives.size())
                .mapToObj(dynamics::step)
                .filter(step -> dynamics.canDock(cell.x(), cell.y(), step.post())
                        && dynamics.fits(step, cell.x() - step.dx(), cell.y() - step.dy()))
                .map(step -> primitives.get(step.primitive()))
                .filter(primitive -> !primitive.isRest())
                .toList();
    }
}
