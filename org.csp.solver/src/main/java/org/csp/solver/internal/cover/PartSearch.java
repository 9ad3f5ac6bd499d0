package org.csp.solver.internal.cover;

import java.util.Arrays;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Closes the gap of one independent part from both sides. {@link #improve} and {@link #prove} touch different state and
 * may run side by side; they learn of each other only in {@link #settle}, so timing never changes the outcome.
 */
final class PartSearch {
    /** Handing the prover one matrix entry takes about as long as this much of our own work. */
    private static final long PROVER_COST_PER_ENTRY = 500;

    /** Starting the prover at all takes about this much. */
    private static final long PROVER_START_COST = 30_000_000;

    private final Cover cover;
    private final Deadline deadline;
    private final long entries;
    private int[] best;
    private int bound = 1;
    private @Nullable SwapSearch search;
    private @Nullable LagrangianBound prices;
    private @Nullable SmallerCoverProof proof;

    PartSearch(Cover cover, Deadline deadline) {
        this.cover = cover;
        this.deadline = deadline;
        entries = cover.byRow().entries();
        best = GreedyCover.of(cover, deadline);
    }

    int[] bestLabels() {
        return cover.labels(best);
    }

    int size() {
        return best.length;
    }

    int bound() {
        return bound;
    }

    boolean solved() {
        return bound == best.length;
    }

    void improve(long budget) {
        if (search == null) {
            search = new SwapSearch(cover, best);
        }
        search.advance(budget, bound, deadline);
    }

    /** Prices come first. The prover joins once they have settled and the work spent so far justifies its cost. */
    void prove(long budget, long spent, Prover prover) {
        if (prices == null) {
            prices = new LagrangianBound(cover);
        }
        if (!prices.settled()) {
            prices.advance(budget, best.length, deadline);
        } else if (spent >= PROVER_START_COST + PROVER_COST_PER_ENTRY * entries) {
            if (proof == null || proof.sizeToBeat() > best.length) {
                Cover usable = cover.keepSites(prices.sitesUsableWithin(best.length - 1), deadline);
                proof = new SmallerCoverProof(usable, best.length, prover, deadline);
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
        if (proof != null) {
            bound = Math.max(bound, proof.bound());
            proof.smallerCover()
                    .filter(labels -> labels.length < best.length)
                    .ifPresent(labels ->
                            best = Arrays.stream(labels).map(cover::siteOf).toArray());
        }
    }
}
