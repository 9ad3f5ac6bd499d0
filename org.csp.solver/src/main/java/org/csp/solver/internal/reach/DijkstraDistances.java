package org.csp.solver.internal.reach;

import java.util.Arrays;
import org.csp.solver.internal.lattice.Edges;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Move;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Multi-source Dijkstra search for the nearest station, for any weights. Most such searches only judge stations, so the
 * plans are worked out when they are first asked for. Of two that weigh the same the shorter is better, so free moves make
 * no detours. Needs: no redundancy.
 */
final class DijkstraDistances implements Distances {
    private final Lattice lattice;
    private final Dijkstra search;
    private final IntList stations = new IntList();
    private Range range;
    private volatile int @Nullable [] steps;
    private @Nullable Reach reach;

    DijkstraDistances(Lattice lattice, int[] stations, Range range) {
        this.lattice = lattice;
        this.range = range;
        search = new Dijkstra(lattice);
        spread(stations);
    }

    /** Starts again with other stations, the existing ones among them. */
    DijkstraDistances movedTo(int[] others) {
        stations.clear();
        search.forgetAll();
        spread(others);
        return this;
    }

    @Override
    public long of(int state) {
        return search.of(state);
    }

    @Override
    public long nearest(int state) {
        return of(state);
    }

    @Override
    public int lacking(int state) {
        return search.of(state) == NEVER ? 1 : 0;
    }

    @Override
    public void add(int station) {
        spread(new int[] {station});
    }

    @Override
    public void narrowTo(Range narrower) {
        range = narrower;
        steps = null;
        for (int state = 0; state < lattice.stateRange(); state++) {
            if (of(state) != NEVER && of(state) > range.of(lattice.memberOf(state))) {
                search.forget(state);
            }
        }
    }

    @Override
    public int gainFrom(int station) {
        if (reach == null) {
            reach = new Reach(lattice);
        }
        return (int) Arrays.stream(reach.statesTo(station, range))
                .filter(state -> lacking(state) > 0 && lattice.isStart(state))
                .count();
    }

    @Override
    public int steps(int x, int y, int configuration, int rank) {
        return steps()[lattice.state(lattice.cell(x, y), configuration)];
    }

    @Override
    public int next(int x, int y, int configuration, int rank) {
        int[] counts = steps();
        int cell = lattice.cell(x, y);
        int state = lattice.state(cell, configuration);
        long[] weights = lattice.gauge().weights(lattice.memberOf(state));
        for (Move move : lattice.leaving(state)) {
            if (move.canLeave(cell)
                    && counts[move.after(state)] == counts[state] - 1
                    && search.of(move.after(state)) == search.of(state) - weights[move.primitive()]) {
                return move.primitive();
            }
        }
        throw new IllegalStateException("no move leads on from " + lattice.describe(state));
    }

    private void spread(int[] added) {
        stations.addAll(added);
        steps = null;
        for (int member = 0; member < lattice.members(); member++) {
            int robot = member;
            for (int i = 0; i < added.length; i++) {
                lattice.deadline().checkAt(i);
                lattice.candidates()
                        .forEachArrival(added[i], member, state -> search.seed(state, robot, range.of(robot)));
            }
            if (!search.spread(lattice.backward(), member, range.of(member), null)) {
                throw lattice.gauge().overflow(member);
            }
        }
    }

    private int[] steps() {
        int[] known = steps;
        if (known == null) {
            known = countSteps();
            steps = known;
        }
        return known;
    }

    /** A breadth-first search along the moves that best plans can make. */
    private int[] countSteps() {
        int[] counts = new int[lattice.stateRange()];
        Arrays.fill(counts, NO_PLAN);
        IntList queue = new IntList();
        for (int station : stations.toArray()) {
            for (int member = 0; member < lattice.members(); member++) {
                lattice.candidates().forEachArrival(station, member, state -> {
                    if (of(state) != NEVER) {
                        counts[state] = 0;
                        queue.add(state);
                    }
                });
            }
        }

        Edges edges = lattice.backward();
        for (int head = 0; head < queue.size(); head++) {
            lattice.deadline().checkAt(head);
            for (int group = 0; group < edges.groups(); group++) {
                countBefore(queue.get(head), edges, group, counts, queue);
            }
        }
        return counts;
    }

    private void countBefore(int state, Edges edges, int group, int[] counts, IntList queue) {
        int[] shifts = edges.shifts();
        long here = search.of(state);
        int first = edges.first(state, group);
        for (int rest = edges.legal(group)[state] & Edges.ALL; rest != 0; rest &= rest - 1) {
            int edge = first + Integer.numberOfTrailingZeros(rest);
            int earlier = state + shifts[edge];
            if (counts[earlier] == NO_PLAN && search.of(earlier) == here + edges.weights()[edge]) {
                counts[earlier] = counts[state] + 1;
                queue.add(earlier);
            }
        }
    }
}
