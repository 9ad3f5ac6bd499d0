package org.csp.solver.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.reach.MissedStates;
import org.csp.solver.internal.reach.Reach;
import org.csp.solver.internal.reach.Tiling;
import org.csp.solver.internal.util.IntList;

/**
 * Finds rows that given stations violate: those of single states that are out of reach, and those of minimum cuts.
 *
 * <p>A minimum cut's own row is met by nudging any other station towards it. So the cut is first narrowed to the states that are
 * furthest from the other stations, and that still have more load than its stations hold. Not for use by two threads.
 */
final class Separation {
    private static final int CUTS_AT_ONCE = 4;
    private static final int DEPTHS = 4_096;

    private final StateLoads loads;
    private final Lattice lattice;
    private final Tiling tiling;
    private final Reach reach;
    private final CatchmentCache catchments;
    private final LoadFlow flow;
    private final int[] existing;
    private long work;

    Separation(StateLoads loads) {
        this.loads = loads;
        lattice = loads.lattice();
        tiling = new Tiling(lattice);
        reach = new Reach(lattice);
        catchments = new CatchmentCache(lattice, reach);
        flow = new LoadFlow(loads, catchments);
        existing = lattice.candidates().withExisting(new int[0]);
    }

    Lattice lattice() {
        return lattice;
    }

    Reach reach() {
        return reach;
    }

    LoadFlow flow() {
        return flow;
    }

    /** The states searched so far, or about as much of other work. */
    long work() {
        return work + flow.work();
    }

    /** Counts other work of its thread. */
    void charge(long amount) {
        work += amount;
    }

    /** None only if new stations, with the existing ones, do. The load is left alone while some state is out of reach. */
    List<HallRow> violated(int[] stations, Range range) {
        List<HallRow> rows = missed(stations, range);
        return rows.isEmpty() ? overloaded(stations, range) : rows;
    }

    /** The row of the whole load. */
    HallRow whole(Range range) {
        return row(loads.loaded(), range);
    }

    HallRow row(int[] states, Range range) {
        int[] sites = reach.sitesFrom(states, range);
        work += reach.visited();
        Arrays.setAll(sites, site -> tiling.column(sites[site]));
        int needed = Math.max(lattice.redundancy(), loads.stationsFor(states));
        return new HallRow(
                BitMatrix.of(lattice.stateRange(), states),
                needed,
                BitMatrix.of(tiling.columns(), sites),
                needed - existingReachedBy(states, range));
    }

    /** The rows of the states that are furthest out of reach, from different parts of the floor. */
    List<HallRow> missed(int[] stations, Range range) {
        Distances distances = Distances.to(lattice, stations);
        work += lattice.stateCount();
        int wanted = 4 + stations.length;
        IntPredicate isMissed = state -> distances.of(state) > range.of(lattice.memberOf(state));
        return MissedStates.worstBySquare(lattice, distances, 4 * wanted, isMissed)
                .limit(wanted)
                .mapToObj(state -> row(new int[] {state}, range))
                .toList();
    }

    List<HallRow> overloaded(int[] stations, Range range) {
        List<HallRow> rows = new ArrayList<>();
        for (LoadFlow.Overload overload : flow.overloads(stations, range, CUTS_AT_ONCE)) {
            int[] inside = Arrays.stream(overload.stations()).sorted().toArray();
            int[] others = Arrays.stream(lattice.candidates().withExisting(stations))
                    .filter(station -> Arrays.binarySearch(inside, station) < 0)
                    .toArray();
            int[] deepestFirst = deepestFirst(overload.states(), others, range);
            int needed = loads.stationsFor(deepestFirst);
            IntStream.of(inside.length + 1, needed)
                    .distinct()
                    .forEach(count -> rows.add(row(prefixNeeding(count, deepestFirst), range)));
        }
        return rows;
    }

    private int[] deepestFirst(int[] states, int[] others, Range range) {
        BitSet found = new BitSet();
        Arrays.stream(reach.statesTo(others, lattice.gauge().unlimited(), true)).forEach(found::set);
        work += reach.visited();
        int[] nearness = new int[states.length];
        Arrays.setAll(
                nearness,
                i -> found.get(states[i])
                        ? (int) (DEPTHS * (range.of(lattice.memberOf(states[i])) + 1.0) / reach.distance(states[i]))
                        : 0);
        return IntList.pick(states, IntList.indexesByValue(nearness));
    }

    /** The shortest, unless rounding hides it. */
    private int[] prefixNeeding(int stations, int[] states) {
        int length = 0;
        for (double load = 0; length < states.length && load <= stations - 1 + 1e-9; length++) {
            load += loads.of(states[length]);
        }
        int[] prefix = Arrays.copyOf(states, length);
        return loads.stationsFor(prefix) >= stations ? prefix : states;
    }

    private int existingReachedBy(int[] states, Range range) {
        BitSet among = new BitSet();
        Arrays.stream(existing.length == 0 ? existing : states).forEach(among::set);
        return (int) Arrays.stream(existing)
                .mapToObj(station -> catchments.of(station, range))
                .filter(catchment -> IntStream.range(0, catchment.states().length)
                        .anyMatch(i -> among.get(catchment.states()[i])
                                && catchment.distances()[i]
                                        <= range.of(lattice.memberOf(catchment.states()[i]))))
                .count();
    }
}
