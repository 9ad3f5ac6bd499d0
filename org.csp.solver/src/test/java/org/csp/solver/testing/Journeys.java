package org.csp.solver.testing;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.csp.solver.Cell;
import org.csp.solver.Docks;
import org.csp.solver.Grid;
import org.csp.solver.Measure;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.State;

/** Where one robot can go and what that takes, in the plainest code. */
final class Journeys {
    private final Problem problem;
    private final int member;
    private final Grid grid;
    private final List<State> states = new ArrayList<>();
    private final Map<State, List<Primitive>> moves = new HashMap<>();
    private final Map<State, Map<State, BigDecimal>> distances = new HashMap<>();

    Journeys(Problem problem, int member) {
        this.problem = problem;
        this.member = member;
        grid = problem.floor(member);
        Robot robot = problem.robot(member);
        for (int cell = 0; cell < grid.width() * grid.height(); cell++) {
            Cell at = new Cell(cell % grid.width(), cell / grid.width());
            if (grid.isFree(at.x(), at.y())) {
                robot.configurations().forEach(each -> states.add(new State(at, each, member)));
            }
        }
        for (State state : states) {
            moves.put(
                    state,
                    robot.primitives().stream()
                            .filter(primitive -> applies(state, primitive))
                            .toList());
        }
        states.forEach(state -> distances.put(state, search(state)));
    }

    List<State> states() {
        return states;
    }

    List<State> starts() {
        List<State> byRule =
                switch (problem.rules().start()) {
                    case ALL -> states;
                    case AT_REST ->
                        where(state -> state.configuration().stationary()
                                && !moves.get(state).isEmpty());
                    case VIABLE ->
                        where(state -> distances.get(state).keySet().stream().anyMatch(this::isOnACycle));
                    case CONNECTED ->
                        states.stream()
                                .filter(this::isOnACycle)
                                .map(state -> where(other -> reaches(state, other) && reaches(other, state)))
                                .reduce(List.of(), (best, next) -> next.size() > best.size() ? next : best);
                };
        return byRule.stream()
                .filter(state -> !problem.terms()
                        .exempt()
                        .contains(state.cell().x(), state.cell().y()))
                .toList();
    }

    boolean isSite(int x, int y) {
        Optional<Docks> docks = problem.terms().docks();
        if (docks.isPresent()) {
            Cell cell = new Cell(x, y);
            return grid.isFree(x, y)
                    && docks.get().sites(() -> {}).contains(cell)
                    && problem.terms().existing().stream()
                            .noneMatch(
                                    station -> docks.get().excludedBy(station).contains(cell));
        }
        return grid.isFree(x, y)
                && (problem.rules().sites() == Rules.Sites.ANYWHERE
                        || grid.isBlocked(x - 1, y)
                        || grid.isBlocked(x + 1, y)
                        || grid.isBlocked(x, y - 1)
                        || grid.isBlocked(x, y + 1));
    }

    Optional<BigDecimal> distance(State from, Cell station) {
        return distances.get(from).entrySet().stream()
                .filter(entry -> entry.getKey().cell().equals(station) && canDock(entry.getKey()))
                .map(entry -> entry.getValue().add(approach()))
                .min(Comparator.naturalOrder());
    }

    /** The cell where a plan docks, if its every step is legal. */
    Optional<Cell> end(State start, List<Primitive> plan) {
        State state = start;
        for (Primitive primitive : plan) {
            if (!moves.get(state).contains(primitive)) {
                return Optional.empty();
            }
            state = state.after(primitive);
        }
        return Optional.of(state).filter(this::canDock).map(State::cell);
    }

    BigDecimal approach() {
        return problem.approach(member, Measure.of(problem, member));
    }

    BigDecimal weight(Primitive primitive) {
        return Measure.of(problem, member).cost(problem.fleet().get(member), primitive);
    }

    private boolean canDock(State state) {
        return problem.terms()
                .docks()
                .map(docks -> docks.arrives(state.cell(), problem.robot(member).name(), state.configuration()))
                .orElse(state.configuration().stationary() || problem.rules().arrive() == Rules.Arrive.AT_ANY_SPEED);
    }

    private List<State> where(Predicate<State> wanted) {
        return states.stream().filter(wanted).toList();
    }

    private boolean reaches(State from, State to) {
        return distances.get(from).containsKey(to);
    }

    private boolean isOnACycle(State state) {
        return moves.get(state).stream().anyMatch(move -> reaches(state.after(move), state));
    }

    private Map<State, BigDecimal> search(State from) {
        Map<State, BigDecimal> spent = new HashMap<>(Map.of(from, BigDecimal.ZERO));
        for (Deque<State> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
            State state = queue.remove();
            for (Primitive move : moves.get(state)) {
                State next = state.after(move);
                BigDecimal sum = spent.get(state).add(weight(move));
                if (!spent.containsKey(next) || sum.compareTo(spent.get(next)) < 0) {
                    spent.put(next, sum);
                    queue.add(next);
                }
            }
        }
        return spent;
    }

    private boolean applies(State state, Primitive primitive) {
        Cell end = state.after(primitive).cell();
        boolean open = problem.rules().border() == Rules.Border.OPEN;
        return !primitive.isRest()
                && primitive.pre().equals(state.configuration())
                && grid.isFree(end.x(), end.y())
                && primitive.swept().stream()
                        .map(state.cell()::plus)
                        .allMatch(cell -> grid.isFree(cell.x(), cell.y()) || open && !grid.contains(cell.x(), cell.y()))
                && problem.fleet().get(member).preconditions().stream()
                        .filter(precondition -> precondition.primitive().equals(primitive.name()))
                        .allMatch(precondition ->
                                precondition.zone().cells().anyMatch(state.cell()::equals) == precondition.inside());
    }
}
