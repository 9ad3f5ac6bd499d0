package org.csp.solver.internal.setcover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import org.csp.solver.internal.matrix.Cover;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.KnownClashes;
import org.jspecify.annotations.Nullable;

/**
 * Set multicover with conflicts, by branch and cut. A {@link CoverSearch} solves each branch as if nothing clashed, which is
 * a relaxation, so its presolve and bounds hold. A cover that clashes is repaired if it can be. If not, {@link CliqueCuts}
 * rule it out, or else the branch splits on which of the clashing sites to do without.
 *
 * <p>Needs: any rows. Gives: a bound at once and after each round, and in the end the optimum, or that there is no cover.
 */
public final class ConflictCoverSearch {
    /** The size while no cover is known, and the bound once none exists. A count may be added to it. */
    public static final int IMPOSSIBLE = Integer.MAX_VALUE / 2;

    private static final long FIRST_REPAIR = 2_000_000;
    private static final long LONGEST_REPAIR = 64_000_000;

    private final Conflicts conflicts;
    private final Deadline deadline;
    private final KnownClashes knownClashes;
    private final PriorityQueue<Branch> open = new PriorityQueue<>(Comparator.comparingInt(Branch::bound)
            .thenComparingInt(branch -> -branch.dropped().cardinality()));
    private Rows rows;
    private Rows cuts;
    private Branch branch = new Branch(new BitSet(), 0);
    private @Nullable CoverSearch search;
    private @Nullable ConflictRepair repair;
    private int @Nullable [] best;
    private int rounds;
    private int patience = 4;

    /** The covers that have none of some columns, and a bound on their size. */
    private record Branch(BitSet dropped, int bound) {}

    /** The conflicts speak of columns. */
    public ConflictCoverSearch(Rows rows, Conflicts conflicts, Deadline deadline) {
        this.rows = rows;
        this.conflicts = conflicts;
        this.deadline = deadline;
        knownClashes = new KnownClashes(conflicts);
        cuts = rows.select(new int[0]);
        begin();
    }

    /** Starts again with more rows. The bound and the cuts still hold. */
    public void add(Rows more) {
        branch = new Branch(new BitSet(), bound());
        open.clear();
        rows = rows.plus(more);
        best = null;
        repair = null;
        begin();
    }

    /** The columns of the smallest cover so far that can be built. */
    public Optional<int[]> best() {
        return Optional.ofNullable(best);
    }

    public int size() {
        return best == null ? IMPOSSIBLE : best.length;
    }

    /** No smaller cover can be built. */
    public int bound() {
        return Math.min(
                Math.min(size(), branch.bound()),
                open.isEmpty() ? IMPOSSIBLE : open.element().bound());
    }

    public boolean solved() {
        return bound() == size();
    }

    /** As {@link CoverSearch#prices()}. There are none once the bound rests on conflicts. */
    public double[] prices() {
        return search == null
                        || search.bound() < bound()
                        || cuts.matrix().rows() > 0
                        || !branch.dropped().isEmpty()
                ? new double[0]
                : search.prices();
    }

    /** Runs one round. */
    public void advance(Prover prover) {
        if (solved()) {
            return;
        }
        CoverSearch relaxed = search;
        if (relaxed == null || !open.isEmpty() && open.element().bound() < branch.bound()) {
            open.add(branch);
            branch = open.remove();
        } else if (!(relaxed.size() == relaxed.bound() || rounds >= patience) || !separate(relaxed)) {
            if (rounds++ == 0) {
                prover.close();
            }
            relaxed.advance(prover);
            learnFrom(relaxed);
            return;
        }
        begin();
    }

    private void begin() {
        Rows all = rows.plus(cuts).without(branch.dropped());
        rounds = 0;
        if (all.isHopeless()) {
            search = null;
            branch = new Branch(branch.dropped(), IMPOSSIBLE);
        } else {
            search = new CoverSearch(all, deadline);
            learnFrom(search);
        }
    }

    private void learnFrom(CoverSearch relaxed) {
        branch = new Branch(branch.dropped(), Math.max(branch.bound(), relaxed.bound()));
        if (relaxed.size() >= size()) {
            return;
        }
        int[] cover = relaxed.best();
        if (conflicts.allows(cover)) {
            best = cover;
            return;
        }
        if (repair == null) {
            repair = new ConflictRepair(
                    Cover.of(rows, rows.matrix().usedColumns(), deadline), conflicts, knownClashes, deadline);
        }
        long work = Math.min(LONGEST_REPAIR, FIRST_REPAIR * (1 + rounds));
        int least = Math.max(cover.length, branch.bound());
        if (least < size()) {
            best = repair.within(cover, least, work).orElse(best);
        }
        if (least + 1 < size()) {
            best = repair.within(best == null ? cover : best, size() - 1, work).orElse(best);
        }
    }

    /** Rules out the relaxation's cover, and says whether it has. Only a relaxation that is solved is worth a split. */
    private boolean separate(CoverSearch relaxed) {
        boolean solved = relaxed.size() == relaxed.bound();
        patience *= solved ? 1 : 2;
        int[] cover = relaxed.best();
        Rows violated = CliqueCuts.against(cover, rows.plus(cuts), conflicts);
        if (violated.matrix().rows() > 0) {
            cuts = cuts.plus(violated);
            return true;
        }
        if (solved) {
            split(conflicts.clash(cover));
        }
        return solved;
    }

    /** Of two sites that exclude each other, either the first is not built, or none that it excludes is. */
    private void split(int[] clash) {
        boolean pair = clash.length == 2 && conflicts.excludes(clash[0], clash[1]);
        for (int site : clash) {
            BitSet dropped = (BitSet) branch.dropped().clone();
            Arrays.stream(pair && site == clash[1] ? conflicts.excludedBy(clash[0]) : new int[] {site})
                    .forEach(dropped::set);
            open.add(new Branch(dropped, branch.bound()));
        }
        branch = open.remove();
    }
}
