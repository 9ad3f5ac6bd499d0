package org.csp.formats.simulation;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.csp.formats.results.Footing;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.StartStates;
import org.csp.solver.State;
import org.jspecify.annotations.Nullable;

/** Makes up errands: routes toward random start states that pass through start states only. */
final class Errands {
    /** A search that has seen this many states settles for the closest. */
    private static final int MOST_STATES = 20_000;

    private final Problem problem;
    private final Footing footing;
    private final StartStates starts;
    private final int[] numbers;
    private final double stride;
    private final Random random;

    private record Visit(
            State state, @Nullable Visit before, @Nullable Primitive move, int steps, double away) {}

    Errands(Problem problem, StartStates starts, long seed) {
        this.problem = problem;
        this.starts = starts;
        footing = new Footing(problem);
        List<Configuration> all = problem.robot().configurations();
        numbers = starts.stream()
                .mapToInt(state -> (state.cell().y() * problem.grid().width()
                                        + state.cell().x())
                                * all.size()
                        + all.indexOf(state.configuration()))
                .toArray();
        stride = Math.max(
                1,
                problem.robot().primitives().stream()
                        .mapToDouble(primitive -> distance(Cell.ORIGIN, primitive.offset()))
                        .average()
                        .orElse(1));
        random = new Random(seed);
    }

    /** A random start state from which an errand leads on, if there is any. */
    Optional<State> anywhere() {
        int first = random.nextInt(numbers.length);
        return IntStream.range(0, numbers.length)
                .mapToObj(index -> start((first + index) % numbers.length))
                .filter(this::leadsOn)
                .findFirst();
    }

    boolean leadsOn(State state) {
        return footing.moves(state).stream().anyMatch(move -> starts.contains(state.after(move)));
    }

    /** A route of at least one move. The state must lead on. */
    List<Primitive> from(State state) {
        Cell goal = start(random.nextInt(numbers.length)).cell();
        // Counting the way ahead double finds a natural route at a fraction of the cost of the shortest.
        PriorityQueue<Visit> open =
                new PriorityQueue<>(Comparator.comparingDouble(visit -> visit.steps + 2 * visit.away / stride));
        Set<State> seen = new HashSet<>(List.of(state));
        Visit best = new Visit(state, null, null, 0, Double.MAX_VALUE);
        open.add(best);
        while (!open.isEmpty() && best.away > 0 && seen.size() < MOST_STATES) {
            Visit visit = open.remove();
            for (Primitive move : footing.moves(visit.state)) {
                State next = visit.state.after(move);
                if (starts.contains(next) && seen.add(next)) {
                    Visit reached = new Visit(next, visit, move, visit.steps + 1, distance(next.cell(), goal));
                    best = reached.away < best.away ? reached : best;
                    open.add(reached);
                }
            }
        }
        Deque<Primitive> route = new ArrayDeque<>();
        for (Visit visit = best; visit != null && visit.move != null; visit = visit.before) {
            route.push(visit.move);
        }
        return List.copyOf(route);
    }

    private State start(int index) {
        List<Configuration> all = problem.robot().configurations();
        int cell = numbers[index] / all.size();
        return new State(
                new Cell(cell % problem.grid().width(), cell / problem.grid().width()),
                all.get(numbers[index] % all.size()));
    }

    private static double distance(Cell from, Cell to) {
        return Math.hypot(to.x() - from.x(), to.y() - from.y());
    }
}
