package org.csp.solver.internal.reach;

import java.util.Arrays;
import org.csp.solver.internal.lattice.Gauge;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Move;
import org.csp.solver.internal.lattice.Range;
import org.jspecify.annotations.Nullable;

/**
 * Multi-source Dijkstra search for the k nearest stations, for any weights. Each state keeps k labels, one per station, the
 * best first. Of two plans that weigh the same the shorter is better, so free moves make no detours.
 */
final class KNearestDistances implements Distances {
    private final Lattice lattice;

    private final int ranks;
    private final long[] spent;
    private final int[] steps;
    private final int[] stationOf;
    private final boolean[] awaited;
    private final BucketQueue[] frontiers;
    private Range range;
    private int stationCount;
    private @Nullable Reach reach;

    KNearestDistances(Lattice lattice, int[] stations, Range range) {
        this.lattice = lattice;
        this.range = range;
        ranks = lattice.redundancy();
        spent = new long[lattice.stateRange() * ranks];
        steps = new int[spent.length];
        stationOf = new int[spent.length];
        awaited = new boolean[spent.length];
        frontiers = BucketQueue.forFleet(lattice);
        Arrays.fill(spent, NEVER);
        Arrays.stream(stations).forEach(this::seed);
        spread();
    }

    @Override
    public long of(int state) {
        return spent[state * ranks + ranks - 1];
    }

    @Override
    public long nearest(int state) {
        return spent[state * ranks];
    }

    @Override
    public int lacking(int state) {
        int lacking = 0;
        while (lacking < ranks && spent[(state + 1) * ranks - 1 - lacking] == NEVER) {
            lacking++;
        }
        return lacking;
    }

    @Override
    public void add(int station) {
        seed(station);
        spread();
    }

    @Override
    public void narrowTo(Range narrower) {
        range = narrower;
        Arrays.setAll(spent, label -> spent[label] > range.of(lattice.memberOf(label / ranks)) ? NEVER : spent[label]);
    }

    @Override
    public int gainFrom(int station) {
        if (reach == null) {
            reach = new Reach(lattice);
        }
        return (int) Arrays.stream(reach.statesTo(station, range))
                .filter(state -> of(state) == NEVER && lattice.isStart(state))
                .count();
    }

    @Override
    public int steps(int x, int y, int configuration, int rank) {
        int label = lattice.state(lattice.cell(x, y), configuration) * ranks + rank;
        return spent[label] == NEVER ? NO_PLAN : steps[label];
    }

    @Override
    public int station(int x, int y, int configuration, int rank) {
        return stationOf[lattice.state(lattice.cell(x, y), configuration) * ranks + rank];
    }

    @Override
    public int next(int x, int y, int configuration, int rank) {
        int cell = lattice.cell(x, y);
        int state = lattice.state(cell, configuration);
        int label = state * ranks + rank;
        long[] weights = lattice.gauge().weights(lattice.memberOf(state));
        for (Move move : lattice.leaving(state)) {
            if (move.canLeave(cell)) {
                int later = slotFor(move.after(state), stationOf[label]);
                if (stationOf[later] == stationOf[label]
                        && steps[later] == steps[label] - 1
                        && spent[later] == spent[label] - weights[move.primitive()]) {
                    return move.primitive();
                }
            }
        }
        throw new IllegalStateException("no move leads on from " + lattice.describe(state));
    }

    private void seed(int station) {
        lattice.deadline().checkAt(stationCount);
        for (int member = 0; member < frontiers.length; member++) {
            BucketQueue open = frontiers[member];
            long approach = lattice.gauge().approach(member);
            if (approach <= range.of(member)) {
                lattice.candidates()
                        .forEachArrival(station, member, state -> offer(state, stationCount, approach, 0, open));
            }
        }
        stationCount++;
    }

    private void spread() {
        long[] next = new long[1];
        int visits = 0;
        for (BucketQueue open : frontiers) {
            while (open.next(next) > 0) {
                lattice.deadline().checkAt(visits++);
                int state = (int) next[0];
                for (int label = state * ranks; label < (state + 1) * ranks; label++) {
                    if (awaited[label] && open.isDue(spent[label])) {
                        expand(state, label);
                    }
                }
            }
        }
    }

    private void expand(int state, int label) {
        if (spent[label] >= Gauge.CEILING) {
            throw lattice.gauge().overflow(lattice.memberOf(state));
        }
        awaited[label] = false;
        int cell = lattice.cellOf(state);
        int member = lattice.memberOf(state);
        long[] weights = lattice.gauge().weights(member);
        for (Move move : lattice.entering(state)) {
            long value = spent[label] + weights[move.primitive()];
            if (value <= range.of(member) && move.canEnter(cell)) {
                offer(move.before(state), stationOf[label], value, steps[label] + 1, frontiers[member]);
            }
        }
    }

    private void offer(int state, int station, long value, int length, BucketQueue open) {
        int label = slotFor(state, station);
        if (!beats(value, length, station, label)) {
            return;
        }
        for (; label > state * ranks && beats(value, length, station, label - 1); label--) {
            spent[label] = spent[label - 1];
            steps[label] = steps[label - 1];
            stationOf[label] = stationOf[label - 1];
            awaited[label] = awaited[label - 1];
        }
        spent[label] = value;
        steps[label] = length;
        stationOf[label] = station;
        awaited[label] = true;
        open.add(state, value);
    }

    /** Every state breaks ties alike, so a plan to the nearest station passes only states whose nearest it is too. */
    private boolean beats(long value, int length, int station, int label) {
        if (value != spent[label]) {
            return value < spent[label];
        }
        return length != steps[label] ? length < steps[label] : station < stationOf[label];
    }

    /** The state's label for a station, or else the one that it would displace. */
    private int slotFor(int state, int station) {
        int label = state * ranks;
        while (label < (state + 1) * ranks - 1 && spent[label] != NEVER && stationOf[label] != station) {
            label++;
        }
        return label;
    }
}
