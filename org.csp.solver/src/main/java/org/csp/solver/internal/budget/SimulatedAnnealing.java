package org.csp.solver.internal.budget;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.util.KnownClashes;
import org.jspecify.annotations.Nullable;

/**
 * Looks for better sites by simulated annealing. A move lifts one site out and puts it back on the best of a few places,
 * most of them nearby, judged with some noise. Each cycle cools down from the best sites so far, more slowly than the last.
 *
 * <p>Sites that are known to clash are never chosen together, so a slot may stay empty for lack of room.
 *
 * <p>Needs: no more sites to choose than there are. Gives: ever better sites, the same ones for the same work.
 */
final class SimulatedAnnealing {
    private static final int PLACES_PER_MOVE = 6;
    private static final int PLACES_PER_FIRST_SITE = 12;
    private static final int FIRST_MOVES_PER_SITE = 20;

    /** Temperatures, as shares of what one site achieves. The first cycle is cold throughout. */
    private static final double[] HOTTEST = {0.002, 0.03, 0.01, 0.06, 0.02};

    private static final double COLDEST = 0.0005;
    private static final double HARD = 1e30;
    private static final int EMPTY = -1;

    private final Catchments catchments;
    private final Nearness nearness;
    private final @Nullable KnownClashes clashes;
    private final IncrementalLoss ledger;
    private final SplittableRandom random = new SplittableRandom(1);
    private final BitSet chosen = new BitSet();
    private final int[] current;
    private final int team;
    private int[] best;
    private long bestLoss;
    private int cycle = -1;
    private long cycleMoves;
    private long movesLeft;
    private double temperature;
    private double cooling;
    private double penalty = HARD;

    /** Starts from some sites, by name, and adds to them until there are {@code size}. */
    SimulatedAnnealing(Catchments catchments, BudgetSearch.Task task, int size, int[] given) {
        this.catchments = catchments;
        nearness = task.nearness();
        clashes = task.conflicts() == Conflicts.NONE ? null : new KnownClashes(task.conflicts());
        ledger = new IncrementalLoss(catchments, task.allowance());
        current = new int[size];
        team = Math.min(size, Arrays.stream(catchments.needs().demands()).max().orElse(1));
        Arrays.fill(current, EMPTY);
        IntStream.range(0, given.length).forEach(slot -> put(slot, catchments.siteNamed(given[slot])));
        best = current.clone();
        bestLoss = ledger.loss();
        IntStream.range(given.length, size).forEach(slot -> put(slot, furtherSite(slot)));
        keepIfBuildable();
    }

    /** The names of the best sites so far. */
    int[] best() {
        return catchments.names(
                Arrays.stream(best).filter(site -> site != EMPTY).toArray());
    }

    long bestLoss() {
        return bestLoss;
    }

    /** Takes better sites that were found elsewhere, for the next cycle. */
    void adopt(int[] names, long loss) {
        int[] sites = Arrays.stream(names).map(catchments::siteNamed).toArray();
        IntStream known =
                IntStream.concat(Arrays.stream(sites), clashes == null ? Arrays.stream(best) : IntStream.empty());
        best = IntStream.concat(known.distinct(), IntStream.generate(() -> EMPTY))
                .limit(best.length)
                .toArray();
        bestLoss = loss;
    }

    /** Searches for about this much work, or until the loss is down to a bound. */
    void advance(long budget, long bound, Deadline deadline) {
        long end = catchments.work() + budget;
        while (catchments.work() < end && bestLoss > bound) {
            deadline.check();
            if (movesLeft-- == 0) {
                beginCycle();
            }
            if (team > 1 && random.nextInt(8) == 0 && chosen.cardinality() == current.length) {
                moveTeam(random.nextInt(current.length));
            } else {
                move(random.nextInt(current.length));
            }
            temperature *= cooling;
            if (ledger.loss() < bestLoss) {
                keepIfBuildable();
            }
            if (penalty < HARD) {
                penalty = Math.max(
                        1e-3, penalty * (1 + (ledger.loss() == IncrementalLoss.BARRED ? 0.1 : -0.1) / current.length));
            }
        }
    }

    /** If the present sites clash, one of them goes instead. */
    private void keepIfBuildable() {
        int[] clash = clashes == null
                ? new int[0]
                : clashes.find(catchments.names(chosen.stream().toArray()));
        if (clash.length == 0) {
            bestLoss = ledger.loss();
            best = current.clone();
            return;
        }
        int site = catchments.siteNamed(clash[random.nextInt(clash.length)]);
        IntStream.range(0, current.length).filter(slot -> current[slot] == site).forEach(this::lift);
    }

    /** Which sites are known to have no room beside those chosen. */
    private IntPredicate blocked() {
        if (clashes == null) {
            return site -> false;
        }
        int[] names = clashes.blockedBy(catchments.names(chosen.stream().toArray()));
        catchments.charge(1_000 + 20L * names.length);
        return site -> Arrays.binarySearch(names, catchments.name(site)) >= 0;
    }

    /** Every other cycle may pass through sites that miss too much, at a penalty that rises while they do. */
    private void beginCycle() {
        cycle++;
        IntStream.range(0, current.length).forEach(this::lift);
        for (int slot = 0; slot < current.length; slot++) {
            put(slot, best[slot]);
        }
        cycleMoves = Math.max((long) FIRST_MOVES_PER_SITE * current.length, cycleMoves + cycleMoves / 4);
        movesLeft = cycleMoves;
        double hottest = HOTTEST[cycle % HOTTEST.length];
        temperature = hottest * Math.max(1, ledger.magnitude()) / current.length;
        cooling = StrictMath.pow(COLDEST / hottest, 1.0 / cycleMoves);
        penalty = cycle % 2 == 0
                ? HARD
                : 1 + 4 * ledger.magnitude() / catchments.needs().rows();
    }

    private void move(int slot) {
        int from = current[slot];
        lift(slot);
        int pick = from;
        double least = from == EMPTY ? Double.MAX_VALUE : noisyChange(from);
        IntPredicate blocked = blocked();
        for (int place = 0; place < PLACES_PER_MOVE; place++) {
            int site = place == 0 ? random.nextInt(catchments.sites()) : near(from);
            double change =
                    site == from || chosen.get(site) || blocked.test(site) ? Double.MAX_VALUE : noisyChange(site);
            if (change < least) {
                least = change;
                pick = site;
            }
        }

        put(slot, pick);
    }

    /** Where rows need several sites, one that moves alone gains nothing, so it takes its nearest along. */
    private void moveTeam(int leader) {
        int[] slots = Arrays.copyOf(
                IntList.indexesByValue(Arrays.stream(current)
                        .map(site -> nearness.separation(catchments.name(current[leader]), catchments.name(site)))
                        .toArray()),
                team);
        int[] from = IntList.pick(current, slots);
        double before = ledger.strain(penalty);
        int target = random.nextBoolean() ? near(current[leader]) : random.nextInt(catchments.sites());
        Arrays.stream(slots).forEach(this::lift);
        for (int slot : slots) {
            put(
                    slot,
                    slot == slots[0]
                            ? withRoom(unchosen(target))
                            : bestOf(() -> near(current[slots[0]]), PLACES_PER_MOVE, penalty));
        }
        if (ledger.strain(penalty) > before - temperature * StrictMath.log(random.nextDouble(1e-12, 1))) {
            Arrays.stream(slots).forEach(this::lift);
            for (int i = 0; i < team; i++) {
                put(slots[i], from[i]);
            }
        }
    }

    /** With Gumbel noise, taking the least draws each place by its Boltzmann weight. */
    private double noisyChange(int site) {
        return ledger.change(site, penalty)
                + temperature * StrictMath.log(-StrictMath.log(random.nextDouble(1e-12, 1)));
    }

    /** Places near the last site are tried too, since with redundancy a site alone achieves nothing. */
    private int furtherSite(int slot) {
        return bestOf(
                () -> slot > 0 && random.nextInt(4) == 0 ? near(current[slot - 1]) : random.nextInt(catchments.sites()),
                PLACES_PER_FIRST_SITE,
                0);
    }

    private int bestOf(IntSupplier places, int count, double price) {
        int pick = EMPTY;
        double least = Double.MAX_VALUE;
        IntPredicate blocked = blocked();
        for (int place = 0; place < count; place++) {
            int site = unchosen(places.getAsInt());
            double change = blocked.test(site) ? Double.MAX_VALUE : ledger.change(site, price);
            if (change < least) {
                least = change;
                pick = site;
            }
        }
        return pick;
    }

    private int withRoom(int site) {
        return blocked().test(site) ? EMPTY : site;
    }

    private int unchosen(int site) {
        return chosen.nextClearBit(site) < catchments.sites() ? chosen.nextClearBit(site) : chosen.nextClearBit(0);
    }

    /** Where sites are sparse, any will do. */
    private int near(int site) {
        for (int attempt = 0; attempt < 8 && site != EMPTY; attempt++) {
            int other = catchments.siteNamed(nearness.near(catchments.name(site), random));
            if (other >= 0 && other != site) {
                return other;
            }
        }
        return random.nextInt(catchments.sites());
    }

    private void lift(int slot) {
        if (current[slot] != EMPTY) {
            chosen.clear(current[slot]);
            ledger.remove(current[slot]);
            current[slot] = EMPTY;
        }
    }

    private void put(int slot, int site) {
        current[slot] = site;
        if (site != EMPTY) {
            chosen.set(site);
            ledger.add(site);
        }
    }
}
