package org.csp.solver.internal.budget;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the loss by branch and bound. Prices bound each branch and rule sites out of it. A branch then splits on a
 * neighbourhood that the prices favour: a site is chosen there, or none is. The branch with the lowest bound goes first,
 * so that the bound rises all the time.
 *
 * <p>Where trips matter and some weight may be missed, few choices miss little enough. So a branch is first screened by
 * prices on the weight missed.
 *
 * <p>Gives: a bound after each round, and in the end the least loss.
 */
final class BestFirstBranchAndBound {
    /** A branch that loses more than this share of its sites to prices is priced again before it is split. */
    private static final double WORTH_REPRICING = 0.25;

    /** With this many numbers stored, the search goes depth first, which needs no more room. */
    private static final long MOST_STORED = 30_000_000;

    /** A neighbourhood grows until the prices use this much of a site in it. */
    private static final double FULLEST = 0.7;

    private final Catchments catchments;
    private final Nearness nearness;
    private final Conflicts conflicts;
    private final int allowance;
    private final LagrangianRelaxation pricing;
    private final Optional<LagrangianRelaxation> screen;
    private final IncrementalLoss ledger;
    private final PriorityQueue<Branch> byBound = new PriorityQueue<>(Comparator.comparingDouble(Branch::value));
    private final Deque<Branch> byDepth = new ArrayDeque<>();
    private @Nullable Visit visit;
    private long stored;
    private boolean atTheRoot = true;
    private long bestLoss;
    private int[] best = {};

    /** The sites to choose from, hints for the prices of the screen and of the loss, and a bound on that loss. */
    private record Branch(Pool pool, double[] screenHints, double[] hints, double value) {
        long size() {
            return 16L + pool.sites().length + screenHints.length + hints.length;
        }

        Branch with(Pool other) {
            return new Branch(other, screenHints, hints, value);
        }
    }

    private record Visit(Branch branch, NodeBound appraisal, boolean screening) {
        double value() {
            return screening ? branch.value() : Math.max(branch.value(), appraisal.value());
        }
    }

    BestFirstBranchAndBound(
            Catchments catchments, Nearness nearness, Conflicts conflicts, int size, int allowance, long lossToBeat) {
        this.catchments = catchments;
        this.nearness = nearness;
        this.conflicts = conflicts;
        this.allowance = allowance;
        Catchments.Needs needs = catchments.needs();
        pricing = needs.hasTrips() ? new PMedianRelaxation(needs, allowance) : new MaximalCoveringRelaxation(needs);
        screen = needs.hasTrips() && allowance > 0
                ? Optional.of(new MaximalCoveringRelaxation(needs))
                : Optional.empty();
        ledger = new IncrementalLoss(catchments, allowance);
        bestLoss = lossToBeat;
        schedule(new Branch(
                Pool.of(IntStream.range(0, catchments.sites()).toArray(), size),
                screen.map(missed -> missed.firstHints(allowance)).orElse(new double[0]),
                pricing.firstHints(lossToBeat),
                0));
    }

    /** No choice has a lower loss. */
    long bound() {
        double least = Stream.concat(Stream.ofNullable(byBound.peek()), byDepth.stream())
                .mapToDouble(Branch::value)
                .reduce(visit == null ? Double.MAX_VALUE : visit.value(), Math::min);
        return Math.min(bestLoss, (long) Math.ceil(least));
    }

    long bestLoss() {
        return bestLoss;
    }

    /** Whether the bound has little room left to rise here, beside its distance from a loss. */
    boolean hasLittleToAdd(long loss) {
        return bestLoss - bound() <= (loss - bound()) / 4;
    }

    /** The names of the sites with that loss, if they were found here. */
    int[] best() {
        return catchments.names(best);
    }

    /** Goes on for about this much work, knowing that some sites have a given loss. Returns the work done. */
    long advance(long budget, long known, Deadline deadline) {
        bestLoss = Math.min(bestLoss, known);
        long begun = catchments.work();
        while (catchments.work() < begun + budget && (visit != null || !byDepth.isEmpty() || !byBound.isEmpty())) {
            deadline.check();
            Visit current = visit;
            if (current == null) {
                Branch branch = byDepth.isEmpty() ? byBound.remove() : byDepth.pop();
                stored -= branch.size();
                if (branch.pool().isDecided()) {
                    schedule(branch);
                } else if (!isHopeless(branch.value())) {
                    visit = begin(branch, screen.isPresent(), deadline);
                }
            } else if (!current.appraisal().step(current.screening() ? allowance + 1 : bestLoss)) {
                visit = current.screening() ? afterScreening(current, deadline) : null;
                if (!current.screening()) {
                    divide(current);
                }
            }
        }
        return catchments.work() - begun;
    }

    private Visit begin(Branch branch, boolean screening, Deadline deadline) {
        NodeBound appraisal = screening
                ? new NodeBound(
                        catchments, screen.orElseThrow(), branch.pool(), branch.screenHints(), atTheRoot, deadline)
                : new NodeBound(catchments, pricing, branch.pool(), branch.hints(), atTheRoot, deadline);
        atTheRoot &= screening;
        return new Visit(branch, appraisal, screening);
    }

    private @Nullable Visit afterScreening(Visit screened, Deadline deadline) {
        NodeBound appraisal = screened.appraisal();
        if (appraisal.value() > allowance) {
            return null;
        }
        Branch left = new Branch(
                appraisal.affordable(allowance + 1),
                appraisal.hints(),
                screened.branch().hints(),
                screened.value());
        if (left.pool().isDecided()) {
            schedule(left);
            return null;
        }
        return begin(left, false, deadline);
    }

    private void divide(Visit priced) {
        NodeBound appraisal = priced.appraisal();
        if (!isHopeless(priced.value())) {
            appraisal.suggestions().forEach(sites -> consider(sites, false));
        }
        if (isHopeless(priced.value())) {
            return;
        }
        Pool pool = appraisal.affordable(bestLoss);
        Branch left = new Branch(pool, priced.branch().screenHints(), appraisal.hints(), priced.value());
        if (pool.isDecided()
                || pool.sites().length
                        < (1 - WORTH_REPRICING) * priced.branch().pool().sites().length) {
            schedule(left);
        } else {
            BitSet favoured = neighbourhood(pool, appraisal.usageIn(pool));
            withRoom(pool.without(favoured)).map(left::with).ifPresent(this::schedule);
            withRoom(pool.requiring(favoured)).map(left::with).ifPresent(this::schedule);
        }
    }

    private boolean isHopeless(double value) {
        return (long) Math.ceil(value) >= bestLoss;
    }

    private void schedule(Branch branch) {
        if (branch.pool().isDecided()) {
            consider(branch.pool().sites(), true);
            return;
        }
        stored += branch.size();
        if (stored > MOST_STORED) {
            byDepth.push(branch);
        } else {
            byBound.add(branch);
        }
    }

    /** Without the sites that those which are certain exclude, unless that empties a group. */
    private Optional<Pool> withRoom(Pool pool) {
        if (conflicts == Conflicts.NONE) {
            return Optional.of(pool);
        }
        int[] names = catchments.names(pool.sites());
        boolean[] fixed = pool.fixed();
        BitSet excluded = new BitSet();
        IntStream.range(0, names.length)
                .filter(i -> fixed[i])
                .flatMap(i -> Arrays.stream(conflicts.excludedBy(names[i])))
                .map(name -> Arrays.binarySearch(names, name))
                .filter(position -> position >= 0)
                .forEach(excluded::set);
        return Optional.of(pool.without(excluded)).filter(Pool::hasEveryGroup);
    }

    /** Sites that clash are passed over or, {@code thoroughly}, searched for their best part that can be built. */
    private void consider(int[] sites, boolean thoroughly) {
        long loss = ledger.lossWith(sites);
        if (loss >= bestLoss) {
            return;
        }
        int[] clash = conflicts.clash(catchments.names(sites));
        if (clash.length == 0) {
            bestLoss = loss;
            best = sites;
        }
        for (int name : thoroughly ? clash : new int[0]) {
            int[] fewer = Arrays.stream(sites)
                    .filter(site -> catchments.name(site) != name)
                    .toArray();
            Branch part = new Branch(
                    Pool.of(fewer, fewer.length), new double[0], new double[0], Math.nextDown((double) loss));
            stored += part.size();
            byDepth.push(part);
        }
    }

    /** The most used site that is not yet certain, and the nearest others of its group, but never all of them. */
    private BitSet neighbourhood(Pool pool, double[] usage) {
        boolean[] fixed = pool.fixed();
        int seed = IntStream.range(0, usage.length)
                .filter(i -> !fixed[i])
                .reduce((one, other) -> usage[other] > usage[one] ? other : one)
                .orElseThrow();
        int[] others = Arrays.stream(pool.positionsIn(pool.groupOf()[seed]))
                .filter(i -> i != seed)
                .toArray();
        int[] nearestFirst = IntList.indexesByValue(Arrays.stream(others)
                .map(i -> nearness.separation(catchments.name(pool.sites()[seed]), catchments.name(pool.sites()[i])))
                .toArray());
        BitSet near = new BitSet();
        near.set(seed);
        double used = usage[seed];
        for (int i = 0; i < others.length - 1 && used + usage[others[nearestFirst[i]]] <= FULLEST; i++) {
            near.set(others[nearestFirst[i]]);
            used += usage[others[nearestFirst[i]]];
        }
        return near;
    }
}
