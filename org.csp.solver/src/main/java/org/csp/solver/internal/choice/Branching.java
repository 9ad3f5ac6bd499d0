package org.csp.solver.internal.choice;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.internal.cover.Ascent;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the loss by branch and bound. Prices bound each branch and rule sites out of it. A branch then splits on a
 * neighbourhood that the prices are in two minds about: a site is chosen there, or none is. The branch with the lowest
 * bound goes first, so that the bound rises all the time.
 *
 * <p>Gives: a bound after each round, and in the end the least loss.
 */
final class Branching {
    private static final int STEPS_PER_BRANCH = 150;
    private static final int MOST_STEPS_AT_THE_ROOT = 5_000;

    /** As a share of the sums, far above their rounding error, so rounding never raises a bound. */
    private static final double MARGIN = 1e-10;

    /** A branch that loses more than this share of its sites to prices is priced again before it is split. */
    private static final double WORTH_REPRICING = 0.25;

    /** With this many numbers stored, the search goes depth first, which needs no more room. */
    private static final long MOST_STORED = 30_000_000;

    private final Catchments catchments;
    private final Pricing pricing;
    private final Nearness nearness;
    private final Ledger ledger;
    private final double[] caps;
    private final PriorityQueue<Branch> byBound = new PriorityQueue<>(Comparator.comparingDouble(Branch::value));
    private final Deque<Branch> byDepth = new ArrayDeque<>();
    private @Nullable Visit visit;
    private long stored;
    private long overhead;
    private boolean atTheRoot = true;
    private long bestLoss;
    private int[] best = {};

    /** The sites to choose from, the prices to start from, and a bound on its loss. */
    private record Branch(Pool pool, double[] prices, double value) {
        long size() {
            return pool.sites().length + prices.length + 16;
        }
    }

    Branching(Catchments catchments, Nearness nearness, int size, int allowance, long lossToBeat) {
        this.catchments = catchments;
        this.nearness = nearness;
        Catchments.Needs needs = catchments.needs();
        pricing = needs.hasTrips() ? new TripPricing(needs, allowance) : new MissedPricing(needs);
        ledger = new Ledger(catchments, allowance);
        caps = pricing.caps();
        bestLoss = lossToBeat;
        schedule(new Branch(Pool.all(catchments.sites(), size), pricing.firstPrices(lossToBeat), 0));
    }

    /** No choice has a lower loss. */
    long bound() {
        double least = Stream.of(Stream.ofNullable(byBound.peek()), byDepth.stream())
                .flatMap(branches -> branches)
                .mapToDouble(Branch::value)
                .reduce(visit == null ? Double.MAX_VALUE : visit.value(), Math::min);
        return Math.min(bestLoss, (long) Math.ceil(least));
    }

    long bestLoss() {
        return bestLoss;
    }

    /** The names of the sites with that loss, if they were found here. */
    int[] best() {
        return catchments.names(best);
    }

    /** Goes on for about this much work, knowing that some sites have a given loss. Returns the work done. */
    long advance(long budget, long known, Deadline deadline) {
        bestLoss = Math.min(bestLoss, known);
        long begun = work();
        while (work() < begun + budget && (visit != null || !byDepth.isEmpty() || !byBound.isEmpty())) {
            deadline.check();
            if (visit == null) {
                Branch branch = byDepth.isEmpty() ? byBound.remove() : byDepth.pop();
                stored -= branch.size();
                visit = isHopeless(branch.value()) ? null : new Visit(branch, deadline);
            } else if (!visit.step()) {
                visit = null;
            }
        }
        return work() - begun;
    }

    private long work() {
        return catchments.work() + overhead;
    }

    private boolean isHopeless(double value) {
        return (long) Math.ceil(value) >= bestLoss;
    }

    private void schedule(Branch branch) {
        if (branch.pool().isDecided()) {
            consider(branch.pool().sites());
        } else {
            stored += branch.size();
            if (stored > MOST_STORED) {
                byDepth.push(branch);
            } else {
                byBound.add(branch);
            }
        }
    }

    private void consider(int[] sites) {
        long loss = ledger.lossWith(sites);
        if (loss < bestLoss) {
            bestLoss = loss;
            best = sites;
        }
    }

    /** The pricing of one branch, a step at a time. */
    private final class Visit {
        private final Branch branch;
        private final Pool pool;
        private final Deadline deadline;
        private final Ascent ascent;
        private int stepsLeft = atTheRoot ? MOST_STEPS_AT_THE_ROOT : STEPS_PER_BRANCH;

        Visit(Branch branch, Deadline deadline) {
            this.branch = branch;
            this.deadline = deadline;
            pool = branch.pool();
            ascent = new Ascent(this::evaluate, branch.prices().clone(), caps, pool.sites().length);
            atTheRoot = false;
        }

        double value() {
            return Math.max(branch.value(), ascent.value());
        }

        /** Says whether there is more to do. */
        boolean step() {
            if (!isHopeless(value()) && stepsLeft-- > 0 && !ascent.settled()) {
                ascent.step(bestLoss + Math.max(1, bestLoss / 500.0));
                return true;
            }
            if (!isHopeless(value())) {
                consider(IntList.pick(pool.sites(), pool.richest(ascent.usage())));
                consider(IntList.pick(pool.sites(), pool.richest(ascent.loads())));
            }
            if (!isHopeless(value())) {
                divide();
            }
            return false;
        }

        private void divide() {
            double[] prices = ascent.prices();
            Pool affordable = pool.affordable(ascent.loads(), bestLoss - 1 - ascent.value());
            if (affordable.isDecided() || affordable.sites().length < (1 - WORTH_REPRICING) * pool.sites().length) {
                schedule(new Branch(affordable, prices, value()));
                return;
            }
            double[] usage = ascent.usage();
            BitSet doubtful = neighbourhood(
                    affordable,
                    Arrays.stream(affordable.sites())
                            .mapToDouble(site -> usage[Arrays.binarySearch(pool.sites(), site)])
                            .toArray());
            schedule(new Branch(affordable.without(doubtful), prices, value()));
            schedule(new Branch(affordable.requiring(doubtful), prices, value()));
        }

        private double evaluate(double[] prices, double[] slope, double[] loads, boolean[] taken) {
            overhead += 8L * prices.length + 4L * loads.length;
            double paid = pricing.paid(prices, slope);
            for (int i = 0; i < loads.length; i++) {
                deadline.checkAt(i);
                loads[i] = pricing.earned(catchments.of(pool.sites()[i]), prices);
            }
            Arrays.fill(taken, false);
            double earned = 0;
            for (int pick : pool.richest(loads)) {
                taken[pick] = true;
                earned += loads[pick];
                pricing.choose(catchments.of(pool.sites()[pick]), prices, slope);
            }
            return paid - earned - MARGIN * (1 + prices.length / 1e5) * (paid + earned);
        }
    }

    /** The most doubtful site, and its companions from the nearest on, until about half a site is used there. */
    private BitSet neighbourhood(Pool pool, double[] usage) {
        boolean[] fixed = pool.fixed();
        int seed = IntStream.range(0, usage.length)
                .filter(i -> !fixed[i])
                .reduce((one, other) -> Math.abs(usage[other] - 0.5) < Math.abs(usage[one] - 0.5) ? other : one)
                .orElseThrow();
        int[] companions = pool.companions(seed);
        int[] separations = Arrays.stream(companions)
                .map(i -> nearness.separation(catchments.name(pool.sites()[seed]), catchments.name(pool.sites()[i])))
                .toArray();
        BitSet near = new BitSet();
        near.set(seed);
        double used = usage[seed];
        int left = companions.length - 1;
        for (int index : IntList.indexesByValue(separations)) {
            int position = companions[index];
            if (position != seed) {
                if (--left == 0 || used + usage[position] > Math.max(0.55, Math.min(0.9, 1.05 - used))) {
                    break;
                }
                near.set(position);
                used += usage[position];
            }
        }
        return near;
    }
}
