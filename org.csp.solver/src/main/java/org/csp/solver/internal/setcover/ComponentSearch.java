package org.csp.solver.internal.setcover;

import java.util.stream.IntStream;
import org.csp.solver.internal.matrix.Cover;
import org.csp.solver.internal.presolve.Kernel;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap of one connected component from both sides. {@link #improve} and {@link #prove} touch different state and
 * may run side by side; they learn of each other only in {@link #settle}, so timing never changes the outcome.
 *
 * <p>Needs: a component of a {@link Kernel}. Gives: a cover and a bound, which meet in the end.
 */
final class ComponentSearch {
    /** Handing the prover one matrix entry takes about as long as this much of our own work. */
    private static final long PROVER_COST_PER_ENTRY = 2_000;

    /** Starting the prover at all takes about this much. */
    private static final long PROVER_START_COST = 200_000_000;

    /** Up to this size the prover is as strong as branching and gets every second turn; above it, every fourth. */
    private static final long SMALL_ENTRIES = 10_000;

    /** From this size on, the volume algorithm settles sooner if multiplicative weights give it its first prices. */
    private static final long LARGE_ENTRIES = 6_000_000;

    private static final int PASSES_PER_BOUND = 50;

    private final Cover cover;
    private final Deadline deadline;
    private final long entries;
    private final int neediest;
    private int[] best;
    private int bound;
    private int turn;
    private @Nullable RowWeightingSearch search;
    private long credit;
    private @Nullable MultiplicativeWeights firstPrices;
    private @Nullable LagrangianBound prices;
    private @Nullable BranchAndBound branching;
    private @Nullable SmallerCoverProof proof;

    ComponentSearch(Cover cover, Deadline deadline) {
        this.cover = cover;
        this.deadline = deadline;
        entries = cover.byRow().entries();
        neediest = IntStream.range(0, cover.rows())
                .reduce((one, other) -> cover.demand(other) > cover.demand(one) ? other : one)
                .orElseThrow();
        bound = cover.demand(neediest);
        best = GreedyCover.of(cover, deadline);
        firstPrices = entries >= LARGE_ENTRIES ? new MultiplicativeWeights(cover) : null;
    }

    int[] bestLabels() {
        return cover.labels(best);
    }

    long entries() {
        return entries;
    }

    int size() {
        return best.length;
    }

    int bound() {
        return bound;
    }

    /** Whether prices alone will raise the bound no further. */
    boolean priced() {
        return solved() || prices != null && prices.settled();
    }

    boolean restsOnPrices() {
        return bound == cover.demand(neediest) || prices != null && prices.bound() == bound;
    }

    /** Sets the prices that give the bound, by the rows' labels. */
    void fillIn(double[] all) {
        if (prices == null || bound == cover.demand(neediest)) {
            all[cover.rowLabels()[neediest]] = 1;
            return;
        }
        double[] own = prices.evidence();
        IntStream.range(0, own.length).forEach(row -> all[cover.rowLabels()[row]] = own[row]);
    }

    boolean solved() {
        return bound == best.length;
    }

    void improve(long budget) {
        if (search == null) {
            search = new RowWeightingSearch(cover, best);
        }
        search.advance(budget, bound, deadline);
    }

    /** Prices come first, then branching. The prover joins once the work spent so far justifies its cost. */
    void prove(long budget, long spent, Prover prover) {
        if (firstPrices != null) {
            findFirstPrices(firstPrices, budget);
            return;
        }
        if (prices == null) {
            prices = new LagrangianBound(cover);
        }
        if (!prices.settled()) {
            prices.advance(budget, best.length, deadline);
        } else if (++turn % (entries <= SMALL_ENTRIES ? 2 : 4) != 0
                || spent < PROVER_START_COST + PROVER_COST_PER_ENTRY * entries
                || !prover.isAvailable()) {
            if (branching == null || branching.size() < bound) {
                branching = new BranchAndBound(usable(prices, bound), prices.prices(), bound, deadline);
            }
            branching.advance(budget);
        } else {
            if (proof == null || proof.sizeToBeat() > best.length) {
                proof = new SmallerCoverProof(usable(prices, best.length - 1), best.length, prover, deadline);
            }
            proof.advance(budget);
        }
    }

    void settle() {
        if (search != null && search.best().length < best.length) {
            best = search.best();
        }
        if (prices != null) {
            bound = Math.max(bound, prices.bound());
        }
        if (branching != null) {
            bound = Math.max(bound, branching.refuted() ? branching.size() + 1 : 0);
            branching.found().ifPresent(this::adopt);
        }
        if (proof != null) {
            bound = Math.max(bound, proof.bound());
            proof.smallerCover().ifPresent(this::adopt);
        }
    }

    private void findFirstPrices(MultiplicativeWeights weights, long budget) {
        for (credit += budget; credit > 0 && !weights.settled(); ) {
            deadline.check();
            credit -= weights.pass();
            if (weights.passes() % PASSES_PER_BOUND == 0) {
                LagrangianBound latest = new LagrangianBound(cover, weights.feasiblePrices(deadline));
                prices = prices == null || latest.value() > prices.value() ? latest : prices;
            }
        }
        firstPrices = weights.settled() ? null : weights;
    }

    private Cover usable(LagrangianBound settled, int size) {
        return cover.keepSites(settled.sitesUsableWithin(size), deadline);
    }

    private void adopt(int[] labels) {
        if (labels.length < best.length) {
            best = cover.sitesOf(labels);
        }
    }
}
