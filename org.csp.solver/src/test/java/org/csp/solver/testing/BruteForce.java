package org.csp.solver.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.State;

/** A problem's meaning in the plainest code, which tries every set of stations. */
public final class BruteForce {
    public static final int NEVER = Integer.MAX_VALUE;

    private final Problem problem;
    private final Grid grid;
    private final List<State> states = new ArrayList<>();
    private final List<Cell> sites = new ArrayList<>();
    private final Map<State, Map<State, Integer>> distances = new HashMap<>();
    private final List<State> starts;

    public BruteForce(Problem problem) {
        this.problem = problem;
        grid = problem.floor();
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                Cell cell = new Cell(x, y);
                if (grid.isFree(x, y)) {
                    problem.robot().configurations().forEach(each -> states.add(new State(cell, each)));
                }
                if (grid.isFree(x, y) && (problem.rules().sites() == Rules.Sites.ANYWHERE || besideObstacle(x, y))) {
                    sites.add(cell);
                }
            }
        }
        states.forEach(state -> distances.put(state, search(state)));
        starts = switch (problem.rules().start()) {
            case ALL -> states;
            case AT_REST ->
                where(state ->
                        state.configuration().stationary() && !successors(state).isEmpty());
            case VIABLE -> where(state -> distances.get(state).keySet().stream().anyMatch(this::isOnACycle));
            case CONNECTED ->
                states.stream()
                        .filter(this::isOnACycle)
                        .map(state -> where(other -> reaches(state, other) && reaches(other, state)))
                        .reduce(List.of(), (best, next) -> next.size() > best.size() ? next : best);
        };
    }

    public List<State> starts() {
        return starts;
    }

    public int stateCount() {
        return states.size();
    }

    public List<Cell> sites() {
        return sites;
    }

    /** The least value of the minimised quantity, or {@link #NEVER}. */
    public int optimum() {
        int[][] steps = sites.stream()
                .map(site ->
                        starts.stream().mapToInt(start -> steps(start, site)).toArray())
                .toArray(int[][]::new);
        int[] unserved = new int[starts.size()];
        Arrays.fill(unserved, NEVER);
        if (problem.objective() instanceof Objective.FewestSteps given) {
            return leastWorst(steps, 0, given.stations(), unserved);
        }
        int limit = ((Objective.FewestStations) problem.objective()).steps();
        if (starts.stream().anyMatch(start -> steps(start, sites) > limit)) {
            return NEVER;
        }
        return IntStream.rangeClosed(0, sites.size())
                .filter(count -> leastWorst(steps, 0, count, unserved) <= limit)
                .findFirst()
                .orElseThrow();
    }

    public int steps(State from, List<Cell> stations) {
        return stations.stream().mapToInt(station -> steps(from, station)).min().orElse(NEVER);
    }

    /** Whether every step of a plan is legal and it docks at a station. */
    public boolean isValid(State start, List<Primitive> plan, List<Cell> stations) {
        State state = start;
        for (Primitive primitive : plan) {
            if (!applies(state, primitive)) {
                return false;
            }
            state = state.after(primitive);
        }
        return stations.contains(state.cell()) && canDock(state);
    }

    private static int leastWorst(int[][] steps, int firstSite, int left, int[] nearest) {
        int best = Arrays.stream(nearest).max().orElse(0);
        for (int site = firstSite; site < steps.length && left > 0; site++) {
            int[] with = nearest.clone();
            for (int start = 0; start < with.length; start++) {
                with[start] = Math.min(with[start], steps[site][start]);
            }
            best = Math.min(best, leastWorst(steps, site + 1, left - 1, with));
        }
        return best;
    }

    private int steps(State from, Cell station) {
        return distances.get(from).entrySet().stream()
                .filter(entry -> entry.getKey().cell().equals(station) && canDock(entry.getKey()))
                .mapToInt(Map.Entry::getValue)
                .min()
                .orElse(NEVER);
    }

    private boolean canDock(State state) {
        return state.configuration().stationary() || problem.rules().arrive() == Rules.Arrive.AT_ANY_SPEED;
    }

    private boolean besideObstacle(int x, int y) {
        return grid.isBlocked(x - 1, y)
                || grid.isBlocked(x + 1, y)
                || grid.isBlocked(x, y - 1)
                || grid.isBlocked(x, y + 1);
    }

    private List<State> where(Predicate<State> wanted) {
        return states.stream().filter(wanted).toList();
    }

    private boolean reaches(State from, State to) {
        return distances.get(from).containsKey(to);
    }

    private boolean isOnACycle(State state) {
        return successors(state).stream().anyMatch(next -> reaches(next, state));
    }

    private Map<State, Integer> search(State from) {
        Map<State, Integer> steps = new HashMap<>(Map.of(from, 0));
        for (Deque<State> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
            State state = queue.remove();
            for (State next : successors(state)) {
                if (steps.putIfAbsent(next, steps.get(state) + 1) == null) {
                    queue.add(next);
                }
            }
        }
        return steps;
    }

    private List<State> successors(State state) {
        return problem.robot().primitives().stream()
                .filter(primitive -> applies(state, primitive))
                .map(state::after)
                .toList();
    }

    private boolean applies(State state, Primitive primitive) {
        Cell end = state.after(primitive).cell();
        boolean open = problem.rules().border() == Rules.Border.OPEN;
        return !primitive.isRest()
                && primitive.pre().equals(state.configuration())
                && grid.isFree(end.x(), end.y())
                && primitive.swept().stream()
                        .map(state.cell()::plus)
                        .allMatch(
                                cell -> grid.isFree(cell.x(), cell.y()) || open && !grid.contains(cell.x(), cell.y()));
    }
}
