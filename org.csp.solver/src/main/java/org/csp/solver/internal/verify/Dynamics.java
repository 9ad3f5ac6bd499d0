package org.csp.solver.internal.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Docks;
import org.csp.solver.Grid;
import org.csp.solver.Precondition;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.State;
import org.csp.solver.Zone;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/** One robot's moves, start states and sites, read cell by cell from their definitions. */
final class Dynamics {
    private final Grid grid;
    private final Rules rules;
    private final @Nullable Docks docks;
    private final Robot robot;
    private final int member;
    private final BitSet starts = new BitSet();
    private final Map<Configuration, Integer> indexes = new HashMap<>();
    private final List<Configuration> configurations;
    private final List<Step> steps = new ArrayList<>();
    private final Step[][] leaving;
    private final Step[][] entering;
    private final int width;
    private final int perCell;

    /** For each cell, how many king's moves away the nearest one is that is not free, or fewer. */
    private final byte[] room;

    /**
     * A primitive with its configurations as indexes.
     *
     * @param shift what it adds to the number of a state
     * @param swept its cells without the two ends
     * @param extent the most king's moves from its first cell to another of them, or to its last
     */
    record Step(
            int primitive,
            int pre,
            int dx,
            int dy,
            int post,
            int shift,
            Cell[] swept,
            int extent,
            Precondition[] preconditions) {}

    Dynamics(Problem problem, int member, Deadline deadline) {
        this(problem, member);
        starts.or(byRule(deadline));
        Zone exempt = problem.terms().exempt();
        for (int state = exempt.isEmpty() ? -1 : starts.nextSetBit(0);
                state >= 0;
                state = starts.nextSetBit(state + 1)) {
            starts.set(state, !exempt.contains(x(state), y(state)));
        }
    }

    /** The moves alone, without start states. */
    Dynamics(Problem problem, int member) {
        this.member = member;
        robot = problem.robot(member);
        grid = problem.floor(member);
        rules = problem.rules();
        docks = problem.terms().docks().orElse(null);
        configurations = robot.configurations();
        for (int i = 0; i < configurations.size(); i++) {
            indexes.put(configurations.get(i), i);
        }
        width = grid.width();
        perCell = configurations.size();
        room = room(grid);
        Map<String, List<Precondition>> preconditions =
                problem.fleet().get(member).preconditionsByPrimitive();
        for (Primitive primitive : robot.primitives()) {
            Cell end = primitive.offset();
            int pre = configurations.indexOf(primitive.pre());
            int post = configurations.indexOf(primitive.post());
            steps.add(new Step(
                    steps.size(),
                    pre,
                    end.x(),
                    end.y(),
                    post,
                    number(end.x(), end.y(), post) - pre,
                    primitive.swept().stream()
                            .filter(cell -> !cell.equals(Cell.ORIGIN) && !cell.equals(end))
                            .toArray(Cell[]::new),
                    Stream.concat(primitive.swept().stream(), Stream.of(end))
                            .mapToInt(cell -> Math.max(Math.abs(cell.x()), Math.abs(cell.y())))
                            .max()
                            .orElseThrow(),
                    preconditions.getOrDefault(primitive.name(), List.of()).toArray(Precondition[]::new)));
        }
        leaving = movesBy(Step::pre);
        entering = movesBy(Step::post);
    }

    Robot robot() {
        return robot;
    }

    Grid floor() {
        return grid;
    }

    /** Callers must not change the set. */
    BitSet starts() {
        return starts;
    }

    void requireStartsAmong(ClaimedStarts claimed, Deadline deadline) {
        for (int y = 0, state = 0; y < grid.height(); y++) {
            deadline.check();
            for (int x = 0; x < grid.width(); x++) {
                for (int configuration = 0; configuration < configurations.size(); configuration++, state++) {
                    if (starts.get(state) && !claimed.contains(member, x, y, configuration)) {
                        throw Verifier.rejected("the start state " + state(state) + " is not claimed");
                    }
                }
            }
        }
    }

    int stateRange() {
        return number(0, grid.height(), 0);
    }

    int number(int x, int y, int configuration) {
        return (y * width + x) * perCell + configuration;
    }

    /** The number of a state, or -1 if it is off the grid or not this robot's. */
    int number(State state) {
        Cell cell = state.cell();
        Integer configuration = indexes.get(state.configuration());
        return configuration != null && grid.contains(cell.x(), cell.y())
                ? number(cell.x(), cell.y(), configuration)
                : -1;
    }

    int x(int state) {
        return state / perCell % width;
    }

    int y(int state) {
        return state / perCell / width;
    }

    int configuration(int state) {
        return state % perCell;
    }

    State state(int state) {
        return new State(new Cell(x(state), y(state)), configurations.get(configuration(state)), member);
    }

    Step step(int primitive) {
        return steps.get(primitive);
    }

    /** Callers must not change the array. */
    Step[] leaving(int configuration) {
        return leaving[configuration];
    }

    /** Likewise. */
    Step[] entering(int configuration) {
        return entering[configuration];
    }

    boolean fits(Step step, int x, int y) {
        if (!grid.contains(x, y)) {
            return false;
        }
        return step.extent() < room[y * width + x] && step.preconditions().length == 0 || fitsCellByCell(step, x, y);
    }

    private boolean fitsCellByCell(Step step, int x, int y) {
        if (!grid.isFree(x, y) || !grid.isFree(x + step.dx(), y + step.dy())) {
            return false;
        }
        for (Precondition precondition : step.preconditions()) {
            if (!precondition.holdsAt(x, y)) {
                return false;
            }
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
                && (docks != null
                        || rules.sites() == Rules.Sites.ANYWHERE
                        || grid.isBlocked(x - 1, y)
                        || grid.isBlocked(x + 1, y)
                        || grid.isBlocked(x, y - 1)
                        || grid.isBlocked(x, y + 1));
    }

    /** For a cell where a station stands or may stand. */
    boolean canDock(int x, int y, int configuration) {
        if (docks != null) {
            return grid.isFree(x, y) && docks.arrives(new Cell(x, y), robot.name(), configurations.get(configuration));
        }
        return grid.isFree(x, y)
                && (rules.arrive() == Rules.Arrive.AT_ANY_SPEED
                        || configurations.get(configuration).stationary());
    }

    private Step[][] movesBy(ToIntFunction<Step> end) {
        Map<Integer, List<Step>> moves = steps.stream()
                .filter(step -> !robot.primitives().get(step.primitive()).isRest())
                .collect(Collectors.groupingBy(end::applyAsInt));
        return IntStream.range(0, perCell)
                .mapToObj(configuration ->
                        moves.getOrDefault(configuration, List.of()).toArray(Step[]::new))
                .toArray(Step[][]::new);
    }

    /** A distance transform, in one pass up the grid and one down. */
    private static byte[] room(Grid grid) {
        int width = grid.width();
        byte[] room = new byte[width * grid.height()];
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < width; x++) {
                boolean rim = x == 0 || y == 0 || x == width - 1 || y == grid.height() - 1;
                if (grid.isFree(x, y)) {
                    room[y * width + x] =
                            (byte) (rim ? 1 : Math.min(Byte.MAX_VALUE, past(room, y * width + x, -1, -width)));
                }
            }
        }
        for (int cell = room.length - 1; cell >= 0; cell--) {
            if (room[cell] > 1) {
                room[cell] = (byte) Math.min(room[cell], past(room, cell, 1, width));
            }
        }
        return room;
    }

    /** One more than the least room of the neighbour to one side, and of the three in the next row. */
    private static int past(byte[] room, int cell, int side, int row) {
        return 1
                + Math.min(
                        Math.min(room[cell + side], room[cell + row]),
                        Math.min(room[cell + row - 1], room[cell + row + 1]));
    }

    private BitSet byRule(Deadline deadline) {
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
        for (Step step : entering(configuration(state))) {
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
        for (Step step : leaving(configuration(state))) {
            if (fits(step, x, y) && states.get(number(x + step.dx(), y + step.dy(), step.post()))) {
                return true;
            }
        }
        return false;
    }
}
