package org.csp.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.csp.solver.internal.lattice.Edges;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Dijkstra;
import org.csp.solver.internal.reach.Distances;

/**
 * One robot's best ways between any two of its states, for programs that send it about the floor. The verifier does not check
 * them. Several threads may search at once.
 */
public final class Journeys {
    private final int member;
    private final List<Configuration> configurations;
    private final Lattice lattice;

    /**
     * For the member at an index, in a measure that {@link Measure#appliesTo} it.
     *
     * @throws RefusedProblemException if it has no start state
     */
    public Journeys(Problem problem, int member, Measure measure) {
        this.member = member;
        configurations = problem.robot(member).configurations();
        Terms terms =
                problem.terms().withWorkload(Optional.empty()).withRedundancy(1).withExisting(List.of());
        List<Member> alone = List.of(problem.fleet().get(member).withoutThreshold());
        lattice = Lattice.withoutSites(new Problem(problem.grid(), alone, measure.least(0), problem.rules(), terms));
    }

    /** The robot's start states, by y, x and configuration. */
    public Stream<State> starts() {
        return lattice.starts().mapToObj(this::state);
    }

    /** The ways from one state to all others. */
    public Tree from(State origin) {
        return new Tree(true, seed -> seed.accept(number(origin)));
    }

    /** The ways from all states to one. */
    public Tree to(State goal) {
        return new Tree(false, seed -> seed.accept(number(goal)));
    }

    /** The ways from all states to a station's cell, where they arrive as the rules ask. A dock's approach is not counted. */
    public Tree toStation(Cell station) {
        return new Tree(
                false, seed -> lattice.candidates().forEachArrival(lattice.cell(station.x(), station.y()), 0, seed));
    }

    private int number(State state) {
        return lattice.state(
                lattice.cell(state.cell().x(), state.cell().y()), configurations.indexOf(state.configuration()));
    }

    private State state(int number) {
        return new State(
                lattice.describeCell(lattice.cellOf(number)),
                configurations.get(lattice.configurationOf(number)),
                member);
    }

    /** The ways that share one end. It takes a search of the floor, and eight bytes a state. */
    public final class Tree {
        private final boolean outward;
        private final Dijkstra search = new Dijkstra(lattice);
        private final Set<Integer> roots = new HashSet<>();
        private final double unit = lattice.gauge().unit(0).doubleValue();

        private Tree(boolean outward, Consumer<IntConsumer> seeds) {
            this.outward = outward;
            seeds.accept(roots::add);
            roots.forEach(root -> search.seed(root, 0, Range.UNLIMITED));
            if (!search.spread(outward ? lattice.forward() : lattice.backward(), 0, Range.UNLIMITED, null)) {
                throw lattice.gauge().overflow(0);
            }
        }

        /** What the way with this other end takes, to double precision; infinite if there is none. */
        public double of(State end) {
            long spent = search.of(number(end));
            return spent == Distances.NEVER
                    ? Double.POSITIVE_INFINITY
                    : unit * (spent - lattice.gauge().approach(0));
        }

        /** Of the states on a cell, the one with the best way. */
        public State bestOn(Cell cell) {
            return configurations.stream()
                    .map(configuration -> new State(cell, configuration, member))
                    .min(Comparator.comparingDouble(this::of))
                    .orElseThrow();
        }

        /** The cells where that way's moves begin and end, as it is driven; none if there is no way. */
        public List<Cell> cells(State end) {
            Deque<Integer> way = new ArrayDeque<>(List.of(number(end)));
            // Free moves can lead in circles, so this is a depth-first search along the moves that best ways make.
            Set<Integer> seen = new HashSet<>(way);
            while (!way.isEmpty() && !roots.contains(way.element())) {
                int next = nearerRoot(way.element(), seen);
                if (next < 0) {
                    way.pop();
                } else {
                    way.push(next);
                }
            }
            List<Cell> cells = new ArrayList<>();
            way.forEach(state -> cells.add(lattice.describeCell(lattice.cellOf(state))));
            if (!outward) {
                Collections.reverse(cells);
            }
            return cells;
        }

        private int nearerRoot(int state, Set<Integer> seen) {
            Edges edges = outward ? lattice.backward() : lattice.forward();
            for (int group = 0; search.of(state) != Distances.NEVER && group < edges.groups(); group++) {
                for (int rest = edges.legal(group)[state] & Edges.ALL; rest != 0; rest &= rest - 1) {
                    int edge = edges.first(state, group) + Integer.numberOfTrailingZeros(rest);
                    int other = state + edges.shifts()[edge];
                    if (search.of(other) == search.of(state) - edges.weights()[edge] && seen.add(other)) {
                        return other;
                    }
                }
            }
            return -1;
        }
    }
}
