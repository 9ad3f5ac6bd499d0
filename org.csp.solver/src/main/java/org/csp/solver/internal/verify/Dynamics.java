package org.csp.solver.internal.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.State;
import org.csp.solver.internal.util.Deadline;

/** A problem's moves, start states and sites, read cell by cell from their definitions. */
final class Dynamics {
    private final Grid grid;
    private final Rules rules;
    private final List<Configuration> configurations;
    private final List<Step> steps = new ArrayList<>();
    private final List<List<Step>> leaving = new ArrayList<>();
    private final List<List<Step>> entering = new ArrayList<>();

    /** A primitive with its configurations as indexes. */
    record Step(int pre, int dx, int dy, int post, Cell[] swept) {}

    Dynamics(Problem problem) {
        grid = problem.floor();
        rules = problem.rules();
        configurations = problem.robot().configurations();
        for (int i = 0; i < configurations.size(); i++) {
            leaving.add(new ArrayList<>());
            entering.add(new ArrayList<>());
        }
        for (Primitive primitive : problem.robot().primitives()) {
            Step step = new Step(
                    configurations.indexOf(primitive.pre()),
                    primitive.offset().x(),
                    primitive.offset().y(),
                    configurations.indexOf(primitive.post()),
                    primitive.swept().toArray(Cell[]::new));
            steps.add(step);
            if (!primitive.isRest()) {
                leaving.get(step.pre()).add(step);
                entering.get(step.post()).add(step);
            }
        }
    }

    int number(int x, int y, int configuration) {
        return (y * grid.width() + x) * configurations.size() + configuration;
    }

    int number(State state) {
        return number(state.cell().x(), state.cell().y(), configurations.indexOf(state.configuration()));
    }

    int x(int state) {
        return state / configurations.size() % grid.width();
    }

    int y(int state) {
        return state / configurations.size() / grid.width();
    }

    int configuration(int state) {
        return state % configurations.size();
    }

    State state(int state) {
        return new State(new Cell(x(state), y(state)), configurations.get(configuration(state)));
    }

    Step step(int primitive) {
        return steps.get(primitive);
    }

    List<Step> leaving(int configuration) {
        return leaving.get(configuration);
    }

    List<Step> entering(int configuration) {
        return entering.get(configuration);
    }

    boolean fits(Step step, int x, int y) {
        if (!grid.isFree(x, y) || !grid.isFree(x + step.dx(), y + step.dy())) {
            return false;
        }
        for (Cell offset : step.swept()) {
            int sweptX = x + offset.x();
            int sweptY = y + offset.y();
            if (!grid.isFree(sweptX, sweptY)
                    && (rules.border() == Rules.Border.CLOSED || grid.contains(sweptX, sweptY))) {
                return false;
            }
        }
        return true;
    }

    boolean isSite(int x, int y) {
        return grid.isFree(x, y)
                && (rules.sites() == Rules.Sites.ANYWHERE
                        || grid.isBlocked(x - 1, y)
                        || grid.isBlocked(x + 1, y)
                        || grid.isBlocked(x, y - 1)
                        || grid.isBlocked(x, y + 1));
    }

    boolean canDock(int configuration) {
        return rules.arrive() == Rules.Arrive.AT_ANY_SPEED
                || configurations.get(configuration).stationary();
    }

    BitSet starts(Deadline deadline) {
        BitSet onFreeCells = new BitSet();
        for (int y = 0; y < grid.height(); y++) {
            deadline.check();
            for (int x = 0; x < grid.width(); x++) {
                if (grid.isFree(x, y)) {
                    onFreeCells.set(number(x, y, 0), number(x, y, configurations.size()));
                }
            }
        }
        return switch (rules.start()) {
            case ALL -> onFreeCells;
            case AT_REST -> ableToDepart(onFreeCells, deadline);
            case VIABLE -> withoutDeadEnds(onFreeCells, deadline);
            case CONNECTED -> MutualReach.largest(this, onFreeCells, deadline);
        };
    }

    private BitSet ableToDepart(BitSet states, Deadline deadline) {
        BitSet able = new BitSet();
        for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
            deadline.checkAt(state);
            if (configurations.get(configuration(state)).stationary() && leadsInto(states, state)) {
                able.set(state);
            }
        }
        return able;
    }

    private BitSet withoutDeadEnds(BitSet states, Deadline deadline) {
        Deque<Integer> doubtful = new ArrayDeque<>();
        int visits = 0;
        for (int first = states.nextSetBit(0); first >= 0; first = states.nextSetBit(first + 1)) {
            for (Integer state = first; state != null; state = doubtful.poll()) {
                deadline.checkAt(visits++);
                if (states.get(state) && !leadsInto(states, state)) {
                    states.clear(state);
                    addEarlierStates(state, doubtful);
                }
            }
        }
        return states;
    }

    private void addEarlierStates(int state, Deque<Integer> earlier) {
        for (Step step : entering.get(configuration(state))) {
            int x = x(state) - step.dx();
            int y = y(state) - step.dy();
            if (grid.isFree(x, y)) {
                earlier.push(number(x, y, step.pre()));
            }
        }
    }

    private boolean leadsInto(BitSet states, int state) {
        int x = x(state);
        int y = y(state);
        for (Step step : leaving.get(configuration(state))) {
            if (fits(step, x, y) && states.get(number(x + step.dx(), y + step.dy(), step.post()))) {
                return true;
            }
        }
        return false;
    }
}
