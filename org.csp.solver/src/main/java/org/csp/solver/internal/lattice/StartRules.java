package org.csp.solver.internal.lattice;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.csp.solver.Grid;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.Zone;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/** Selects the start states of a lattice whose moves are laid. */
final class StartRules {
    private StartRules() {}

    static BitSet select(Lattice lattice) {
        BitSet starts =
                switch (lattice.problem().rules().start()) {
                    case ALL -> onFreeCells(lattice, state -> true);
                    case AT_REST ->
                        onFreeCells(
                                lattice,
                                state -> lattice.configuration(lattice.configurationOf(state))
                                                .stationary()
                                        && leadsTo(lattice, state, next -> true));
                    case VIABLE -> viable(lattice);
                    case CONNECTED -> StrongComponents.largest(lattice);
                };
        lattice.problem()
                .terms()
                .exempt()
                .cells()
                .filter(cell -> lattice.problem().grid().contains(cell.x(), cell.y()))
                .mapToInt(cell -> lattice.state(lattice.cell(cell.x(), cell.y()), 0))
                .forEach(first -> starts.clear(first, first + lattice.configurations()));
        return starts;
    }

    static String whyNone(Problem problem, int member, Deadline deadline) {
        String robot = "robot '" + problem.robot(member).name() + "'";
        if (problem.floor(member).freeCells() == 0) {
            Grid overhanging =
                    problem.with(problem.rules().with(Rules.Border.OPEN)).floor(member);
            return problem.grid().freeCells() == 0
                    ? "the workspace has no free cell; remove an obstacle"
                    : robot + " fits in no cell; check its radius and the size of a cell"
                            + (overhanging.freeCells() > 0 ? ", or let it overhang the map with 'border open'" : "");
        }
        if (!problem.terms().exempt().isEmpty()) {
            Lattice whole = new Lattice(problem.with(problem.terms().withExempt(Zone.EMPTY)), deadline);
            if (whole.starts().anyMatch(state -> whole.memberOf(state) == member)) {
                return "every start state of " + robot + " is exempt; exempt fewer cells";
            }
        }
        String found = problem.rules().start() == Rules.Start.AT_REST
                ? "there is no stationary state in which " + robot + " can move"
                : "there is no state from which " + robot + " can keep moving";
        return "under '" + problem.rules().start() + "', " + found + "; give it more room or write 'start all'";
    }

    private static BitSet viable(Lattice lattice) {
        IntList stuck = new IntList();
        BitSet viable = onFreeCells(lattice, state -> {
            boolean moves = leadsTo(lattice, state, next -> true);
            if (!moves) {
                stuck.add(state);
            }
            return moves;
        });
        IntPredicate isViable = viable::get;
        for (int visits = 0; !stuck.isEmpty(); visits++) {
            lattice.deadline().checkAt(visits);
            int state = stuck.removeLast();
            for (Move move : lattice.entering(state)) {
                int earlier = move.before(state);
                if (move.canEnter(lattice.cellOf(state))
                        && viable.get(earlier)
                        && !leadsTo(lattice, earlier, isViable)) {
                    viable.clear(earlier);
                    stuck.add(earlier);
                }
            }
        }
        return viable;
    }

    private static boolean leadsTo(Lattice lattice, int state, IntPredicate wanted) {
        int cell = lattice.cellOf(state);
        for (Move move : lattice.leaving(state)) {
            if (move.canLeave(cell) && wanted.test(move.after(state))) {
                return true;
            }
        }
        return false;
    }

    private static BitSet onFreeCells(Lattice lattice, IntPredicate wanted) {
        BitSet states = new BitSet(lattice.stateRange());
        for (int state = 0; state < lattice.stateRange(); state++) {
            lattice.deadline().checkAt(state);
            if (lattice.fits(state) && wanted.test(state)) {
                states.set(state);
            }
        }
        return states;
    }
}
