package org.csp.solver.internal.setcover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.matrix.Cover;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.presolve.Kernel;
import org.csp.solver.internal.util.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a given number of sites can meet some rows, on one thread. Unlike {@link CoverSearch} it spends nothing on
 * other numbers, and it starts from a cover of a similar problem.
 *
 * <p>Needs: rows that each have as many columns as they demand. Gives: in the end such a cover, or that there is none.
 */
public final class CoverDecision {
    private static final int FIRST_PASSES = 100;

    private final int rowCount;
    private final Kernel kernel;
    private final Cover cover;
    private final int size;
    private final Deadline deadline;
    private final List<BitSet> hints;
    private @Nullable RowWeightingSearch search;
    private @Nullable MultiplicativeWeights weights;
    private @Nullable LagrangianBound prices;
    private @Nullable BranchAndBound branching;
    private int @Nullable [] found;

    /** Each hint is the set of rows that one site of the similar cover meets. */
    public CoverDecision(Rows rows, int sites, List<BitSet> hints, Deadline deadline) {
        this.hints = hints;
        this.deadline = deadline;
        rowCount = rows.matrix().rows();
        kernel = Kernel.of(Cover.of(rows, deadline), deadline);
        cover = kernel.rest();
        size = sites - kernel.taken().length;
        found = size >= 0 && cover.rows() == 0 ? new int[0] : null;
    }

    /** The columns of a cover, once one is known. */
    public Optional<int[]> found() {
        return Optional.ofNullable(found)
                .map(rest -> IntStream.concat(Arrays.stream(kernel.taken()), Arrays.stream(rest))
                        .toArray());
    }

    public boolean refuted() {
        return size < 0 || prices != null && prices.bound() > size || branching != null && branching.refuted();
    }

    public boolean decided() {
        return found != null || refuted();
    }

    /** A price for each row, as evidence for a refutation. There are none if that took more than prices. */
    public double[] prices() {
        double[] all = new double[branching == null ? rowCount : 0];
        if (branching == null) {
            Arrays.stream(kernel.forcingRows()).forEach(row -> all[row] = 1);
            double[] own = prices == null ? new double[0] : prices.evidence();
            IntStream.range(0, own.length).forEach(row -> all[cover.rowLabels()[row]] = own[row]);
        }
        return all;
    }

    /** Looks for a cover by local search, for about this much work. */
    public void seek(long budget) {
        if (decided()) {
            return;
        }
        if (search == null) {
            search = new RowWeightingSearch(cover, likeTheHints());
        }
        search.advance(budget, size, deadline);
        if (search.best().length <= size) {
            found = cover.labels(search.best());
        }
    }

    /** Tries to rule out every cover, first by prices and then by branching, which may also find one. */
    public void refute(long budget) {
        if (decided()) {
            return;
        }
        if (prices == null) {
            prices = new LagrangianBound(cover);
            weights = new MultiplicativeWeights(cover);
        } else if (weights != null) {
            spreadPrices(weights, budget);
        } else if (!prices.settled()) {
            prices.advance(budget, size + 1, deadline);
        } else {
            if (branching == null) {
                Cover usable = cover.keepSites(prices.sitesUsableWithin(size), deadline);
                branching = new BranchAndBound(usable, prices.prices(), size, deadline);
            }
            branching.advance(budget);
            found = branching.found().orElse(null);
        }
    }

    /** The first prices are on rows that share no site. That is the shortest proof, but the ascent often stalls there. */
    private void spreadPrices(MultiplicativeWeights first, long budget) {
        for (long spent = 0; spent < budget && first.passes() < FIRST_PASSES; ) {
            deadline.check();
            spent += first.pass();
        }
        if (first.passes() == FIRST_PASSES) {
            prices = new LagrangianBound(cover, first.feasiblePrices(deadline));
            weights = null;
        }
    }

    /** The site that is most like each hint, and then as many more as it takes. */
    private int[] likeTheHints() {
        BitSet chosen = new BitSet();
        int[] lacking = cover.needs().demands().clone();
        for (BitSet hint : hints) {
            BitSet rows = new BitSet();
            IntStream.range(0, cover.rows())
                    .filter(row -> lacking[row] > 0 && hint.get(cover.rowLabels()[row]))
                    .forEach(rows::set);
            int site = mostAlike(Arrays.copyOf(rows.toLongArray(), (cover.rows() + 63) >> 6), chosen);
            if (site >= 0) {
                chosen.set(site);
                Arrays.stream(cover.bySite().members(site)).forEach(row -> lacking[row]--);
            }
        }
        Cover rest =
                cover.withDemands(lacking, deadline).dropSites(chosen.stream().toArray(), deadline);
        Arrays.stream(cover.sitesOf(rest.labels(GreedyCover.of(rest, deadline))))
                .forEach(chosen::set);
        return chosen.stream().toArray();
    }

    /** The site that meets the most of some rows, or -1. */
    private int mostAlike(long[] rows, BitSet chosen) {
        BitMatrix bySite = cover.bySite();
        int best = -1;
        int most = 0;
        for (int site = chosen.nextClearBit(0); site < cover.sites(); site = chosen.nextClearBit(site + 1)) {
            int shared = 0;
            for (int block = bySite.begin(site); block < bySite.end(site); block++) {
                shared += Long.bitCount(bySite.bits(block) & rows[bySite.word(block)]);
            }
            if (shared > most) {
                best = site;
                most = shared;
            }
        }
        return best;
    }
}
