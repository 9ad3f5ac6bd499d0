package org.csp.solver.internal.capacity;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.util.IntList;

/**
 * Whether given stations carry the load. Start states that reach the same stations merge into one group, by partition
 * refinement, and the groups are the supplies of a maximum flow. Not for use by two threads.
 */
final class LoadFlow {
    private static final int STEPS_OUTWARD = 4;

    private final StateLoads loads;
    private final Lattice lattice;
    private final CatchmentCache catchments;
    /** The first groups are those of each robot's states that reach no station. */
    private final int[] groupOf;
    /** Every other group reaches the stations of its parent, and one more. */
    private final IntList parents = new IntList();

    private final IntList lastStations = new IntList();
    private long longestWithin;
    private long shortestBeyond;
    private long work;

    /**
     * Stations that are asked for more than they hold.
     *
     * @param stations new and existing ones, perhaps none
     * @param states those that reach no other
     */
    record Overload(int[] stations, int[] states) {}

    LoadFlow(StateLoads loads, CatchmentCache catchments) {
        this.loads = loads;
        this.catchments = catchments;
        lattice = loads.lattice();
        groupOf = new int[lattice.stateRange()];
    }

    /** The states handled so far. */
    long work() {
        return work;
    }

    /** At most so many, and none only if new stations and the existing ones carry the load. */
    List<Overload> overloads(int[] stations, Range range, int most) {
        int[] all = lattice.candidates().withExisting(stations);
        return flow(all, range).overloaded(most).stream()
                .map(full -> new Overload(IntList.pick(all, full.stream().toArray()), confinedTo(full)))
                .toList();
    }

    /** The least limit for all robots within which stations serve every state and carry the load, if that is below another. */
    OptionalLong leastLimit(int[] stations, Distances plans, long below) {
        int[] all = lattice.candidates().withExisting(stations);
        long low = Distances.worst(lattice, plans).longest();
        long widest = Math.min(Range.UNLIMITED, below - 1);
        if (low > widest) {
            return OptionalLong.empty();
        }
        // Searches within a wide limit are dear, so it is approached in steps.
        long tried = Math.min(widest, low + low / 4);
        for (int step = 1; !carries(all, tried); step++) {
            if (tried == widest) {
                return OptionalLong.empty();
            }
            low = tried + 1;
            tried = step == STEPS_OUTWARD || tried > widest / 2 ? widest : 2 * tried + 1;
        }
        long high = Math.max(low, longestWithin);
        for (long limit = low; low < high; limit = low + Math.min(low / 2, (high - low) / 2)) {
            if (carries(all, limit)) {
                high = Math.max(low, longestWithin);
            } else {
                low = Math.max(limit + 1, shortestBeyond <= high ? shortestBeyond : 0);
            }
        }
        return OptionalLong.of(high);
    }

    private boolean carries(int[] all, long limit) {
        return flow(all, lattice.gauge().upTo(limit)).carriesAll();
    }

    private Transportation flow(int[] all, Range range) {
        group(all, range);
        long[] weights = new long[parents.size()];
        for (int state : loads.loaded()) {
            weights[groupOf[state]] += loads.weight(state);
        }
        int[] groups = IntStream.range(0, weights.length)
                .filter(group -> weights[group] > 0)
                .toArray();
        BigInteger[] supplies = new BigInteger[groups.length];
        int[][] reached = new int[groups.length][];
        IntList stations = new IntList();
        for (int i = 0; i < groups.length; i++) {
            int group = groups[i];
            for (; group >= lattice.members(); group = parents.get(group)) {
                stations.add(lastStations.get(group));
            }
            supplies[i] = loads.amount(group, weights[groups[i]]);
            reached[i] = stations.sortedDistinct();
            stations.clear();
        }
        return new Transportation(supplies, reached, all.length, loads.capacity(), lattice.deadline());
    }

    private void group(int[] all, Range range) {
        parents.clear();
        lastStations.clear();
        parents.addAll(new int[lattice.members()]);
        lastStations.addAll(new int[lattice.members()]);
        lattice.starts().forEach(state -> groupOf[state] = lattice.memberOf(state));
        work += lattice.startCount();
        longestWithin = 0;
        shortestBeyond = Long.MAX_VALUE;
        for (int station = 0; station < all.length; station++) {
            lattice.deadline().check();
            split(station, catchments.of(all[station], range), range);
        }
    }

    private void split(int station, CatchmentCache.Catchment catchment, Range range) {
        int[] children = new int[parents.size()];
        boolean alone = lattice.members() == 1;
        for (int i = 0; i < catchment.states().length; i++) {
            int state = catchment.states()[i];
            long distance = catchment.distances()[i];
            if (distance > range.of(alone ? 0 : lattice.memberOf(state))) {
                shortestBeyond = Math.min(shortestBeyond, distance);
                continue;
            }
            longestWithin = Math.max(longestWithin, distance);
            if (children[groupOf[state]] == 0) {
                children[groupOf[state]] = parents.size();
                parents.add(groupOf[state]);
                lastStations.add(station);
            }
            groupOf[state] = children[groupOf[state]];
            work++;
        }
    }

    /** Unless there are no stations, this leaves out the states that reach none, as they may be anywhere. */
    private int[] confinedTo(BitSet stations) {
        boolean[] confined = new boolean[parents.size()];
        Arrays.fill(confined, 0, lattice.members(), true);
        for (int group = lattice.members(); group < confined.length; group++) {
            confined[group] = confined[parents.get(group)] && stations.get(lastStations.get(group));
        }
        Arrays.fill(confined, 0, lattice.members(), stations.isEmpty());
        return Arrays.stream(loads.loaded())
                .filter(state -> confined[groupOf[state]])
                .toArray();
    }
}
