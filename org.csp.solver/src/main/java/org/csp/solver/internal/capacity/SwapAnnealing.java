package org.csp.solver.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.csp.solver.internal.capacity.SitePool.Entry;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;

/**
 * One run of simulated annealing on a fixed number of stations from a pool. A move swaps a station for a site, mostly a near one.
 * The penalty is the load that is left over, plus a weight for each station that a row lacks; weights grow while rows stay unmet.
 *
 * <p>Needs: stations to begin with, which may be too many, too few or in each other's way. Gives: the best that it met.
 */
final class SwapAnnealing {
    private static final int TRIES_PER_ADDITION = 24;
    private static final int STEPS_PER_WEIGHING = 12;

    private final SitePool pool;
    private final List<Entry> sites;
    private final Conflicts conflicts;
    private final List<int[]> clashes;
    private final SplittableRandom random;
    private final int capacity;
    private final int fixed;
    private final UnitAssignment assignment;
    private final List<Entry> stations = new ArrayList<>();
    private final int[] shortfalls;
    private final int[] weights;
    /** The rows that have no station to spare. */
    private final BitSet tight = new BitSet();

    private final BitSet scratch = new BitSet();
    private int lacking;
    private int[] best = {};
    private int bestLacking = Integer.MAX_VALUE;
    private int bestUnassigned;
    private long steps;

    /** The clashes are sets of sites that are known not to be buildable, besides the pairs that exclude each other. */
    SwapAnnealing(
            SitePool pool, Conflicts conflicts, List<int[]> clashes, SplittableRandom random, int[] first, int count) {
        this.pool = pool;
        this.conflicts = conflicts;
        this.clashes = clashes;
        this.random = random;
        Arrays.stream(first).forEach(pool::entry);
        sites = List.copyOf(pool.sites());
        capacity = pool.sample().capacity();
        fixed = pool.existing().size();
        assignment = new UnitAssignment(pool.sample().states().length, capacity, fixed + Math.max(count, first.length));
        shortfalls = pool.rows().stream().mapToInt(HallRow::demand).toArray();
        weights = new int[shortfalls.length];
        Arrays.fill(weights, capacity / 8);
        tight.set(0, shortfalls.length);
        lacking = Arrays.stream(shortfalls).sum();
        for (int slot = 0; slot < fixed; slot++) {
            assignment.put(slot, pool.existing().get(slot).units);
        }
        Arrays.stream(first)
                .mapToObj(pool::entry)
                .filter(entry -> fits(entry, -1))
                .forEach(this::append);
        while (stations.size() > count) {
            removeTheLeastUseful();
        }
        for (int left = count - stations.size(); left > 0 && !sites.isEmpty(); left--) {
            addAUsefulOne();
        }
        remember();
    }

    int[] best() {
        return best;
    }

    /** Whether the best stations meet every row, and carry the load as nearly as the sample can tell. */
    boolean isPromising() {
        return bestLacking == 0 && bestUnassigned <= capacity / 16;
    }

    /** In about the time that a search takes for one state. */
    long work() {
        return 6 * steps + assignment.work() / 40;
    }

    /** Cools from a random temperature, and ends early if nothing is left to mend. */
    void run(int length, Deadline deadline) {
        double heat = capacity * 0.002 * Math.pow(30, random.nextDouble());
        for (int step = 1; step <= length && bestLacking + bestUnassigned > 0 && !stations.isEmpty(); step++) {
            deadline.checkAt(step << 4);
            steps++;
            trySwap(
                    random.nextInt(stations.size()),
                    -heat * (length - step) / length * Math.log(1 - random.nextDouble()));
            if (step % (STEPS_PER_WEIGHING * stations.size()) == 0) {
                tight.stream().filter(row -> shortfalls[row] > 0).forEach(row -> weights[row] += 1 + capacity / 32);
            }
        }
    }

    private void trySwap(int index, double allowance) {
        Entry leaving = stations.get(index);
        Entry entering = siteNear(leaving);
        int before = assignment.unassigned();
        long rows = weightOf(leaving.rows, entering.rows, 0) - weightOf(entering.rows, leaving.rows, 1);
        if (rows - before > allowance || !fits(entering, index)) {
            return;
        }
        assignment.put(fixed + index, entering.units);
        if (rows + assignment.unassigned() - before > allowance) {
            assignment.put(fixed + index, leaving.units);
            return;
        }
        count(leaving, 1);
        count(entering, -1);
        stations.set(index, entering);
        remember();
    }

    /** The nearest of a random number of random sites, so that every scale of distance is as likely. */
    private Entry siteNear(Entry station) {
        Entry nearest = sites.get(random.nextInt(sites.size()));
        for (int left = (int) Math.pow(sites.size() / 2.0, random.nextDouble()); left > 1; left--) {
            Entry other = sites.get(random.nextInt(sites.size()));
            if (other != station && station.squaredDistance(other) < station.squaredDistance(nearest)) {
                nearest = other;
            }
        }
        return nearest;
    }

    /** The weight of the rows in one set and not in another that lack at least so many stations. */
    private long weightOf(BitSet rows, BitSet without, int leastShortfall) {
        scratch.clear();
        scratch.or(rows);
        scratch.and(tight);
        scratch.andNot(without);
        long sum = 0;
        for (int row = scratch.nextSetBit(0); row >= 0; row = scratch.nextSetBit(row + 1)) {
            sum += shortfalls[row] >= leastShortfall ? weights[row] : 0;
        }
        return sum;
    }

    /** Whether a site may join the stations, in place of that at an index or else of none. */
    private boolean fits(Entry entering, int replaced) {
        int[] excluded = conflicts.excludedBy(entering.site);
        for (int index = 0; index < stations.size(); index++) {
            Entry other = stations.get(index);
            if (other == entering || index != replaced && Arrays.binarySearch(excluded, other.site) >= 0) {
                return false;
            }
        }
        for (int[] clash : clashes) {
            if (Arrays.binarySearch(clash, entering.site) >= 0
                    && Arrays.stream(clash).allMatch(site -> site == entering.site || stays(site, replaced))) {
                return false;
            }
        }
        return true;
    }

    private boolean stays(int site, int replaced) {
        int index = stations.indexOf(pool.entry(site));
        return index >= 0 && index != replaced;
    }

    private void removeTheLeastUseful() {
        int weakest = 0;
        long least = Long.MAX_VALUE;
        for (int index = 0; index < stations.size(); index++) {
            assignment.put(fixed + index, UnitAssignment.Units.NONE);
            long penalty = assignment.unassigned() + weightOf(stations.get(index).rows, new BitSet(), 0);
            assignment.put(fixed + index, stations.get(index).units);
            if (penalty < least) {
                least = penalty;
                weakest = index;
            }
        }
        int last = stations.size() - 1;
        count(stations.get(weakest), 1);
        assignment.put(fixed + weakest, stations.get(last).units);
        assignment.put(fixed + last, UnitAssignment.Units.NONE);
        stations.set(weakest, stations.get(last));
        stations.remove(last);
    }

    private void addAUsefulOne() {
        int slot = fixed + stations.size();
        int chosen = -1;
        long least = Long.MAX_VALUE;
        for (int tries = 0; tries < TRIES_PER_ADDITION || chosen < 0 && tries < 4 * sites.size(); tries++) {
            int index = random.nextInt(sites.size());
            if (fits(sites.get(index), -1)) {
                assignment.put(slot, sites.get(index).units);
                long penalty = assignment.unassigned() - weightOf(sites.get(index).rows, new BitSet(), 1);
                chosen = penalty < least ? index : chosen;
                least = Math.min(least, penalty);
            }
        }
        if (chosen >= 0) {
            append(sites.get(chosen));
        }
    }

    private void append(Entry station) {
        assignment.put(fixed + stations.size(), station.units);
        stations.add(station);
        count(station, -1);
    }

    private void count(Entry station, int change) {
        for (int row = station.rows.nextSetBit(0); row >= 0; row = station.rows.nextSetBit(row + 1)) {
            lacking -= Math.max(0, shortfalls[row]);
            shortfalls[row] += change;
            lacking += Math.max(0, shortfalls[row]);
            tight.set(row, shortfalls[row] >= 0);
        }
    }

    private void remember() {
        long price = capacity / 8;
        if (price * lacking + assignment.unassigned() < price * bestLacking + bestUnassigned) {
            bestLacking = lacking;
            bestUnassigned = assignment.unassigned();
            best = stations.stream().mapToInt(station -> station.site).toArray();
        }
    }
}
