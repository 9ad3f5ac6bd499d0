package org.csp.solver.internal.lattice;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.StartStates;
import org.csp.solver.State;

/** A lattice's start states in the API's terms. */
record LatticeStarts(Lattice lattice) implements StartStates {
    @Override
    public int count() {
        return lattice.startCount();
    }

    @Override
    public int leftOutCount() {
        return lattice.freeCount() * lattice.configurations() - count();
    }

    @Override
    public boolean contains(State state) {
        Cell cell = state.cell();
        int configuration = lattice.problem().robot().configurations().indexOf(state.configuration());
        return configuration >= 0
                && lattice.problem().grid().contains(cell.x(), cell.y())
                && lattice.isStart(lattice.state(lattice.cell(cell.x(), cell.y()), configuration));
    }

    @Override
    public Stream<State> stream() {
        return lattice.starts().mapToObj(lattice::describe);
    }

    @Override
    public Stream<State> leftOut() {
        return IntStream.range(0, lattice.stateRange())
                .filter(state -> lattice.isFree(lattice.cellOf(state)) && !lattice.isStart(state))
                .mapToObj(lattice::describe);
    }

    @Override
    public String toString() {
        return count() + " start states";
    }
}
