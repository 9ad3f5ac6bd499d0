package org.csp.solver.internal.center;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.matrix.Transposer;
import org.csp.solver.internal.setcover.ConflictCoverSearch;
import org.csp.solver.internal.setcover.CoverDecision;
import org.csp.solver.internal.setcover.Prover;
import org.csp.solver.internal.util.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The set covering problem of some witnesses at one limit. It is first solved as if no docks could clash, which few do. Only
 * if they cannot be moved apart does the slower search over all sites begin.
 *
 * <p>Needs: a limit within which every start state reaches enough sites. Gives: stations that can be built and serve these
 * witnesses, or that so many are too few.
 */
public final class Trial {
    private static final long FIRST_SLICE = 250_000;

    private final Lattice lattice;
    private final Sites sites;
    private final int count;
    private final long limit;
    private final List<Witness> rows;
    private final int[] columns;
    private final CoverDecision relaxed;
    private @Nullable ConflictCoverSearch strict;
    private int @Nullable [] found;

    Trial(Lattice lattice, Sites sites, List<Witness> witnesses, int count, long limit, int[] like) {
        this.lattice = lattice;
        this.sites = sites;
        this.count = count;
        this.limit = limit;
        rows = witnesses.stream()
                .filter(witness -> witness.demand(lattice.redundancy(), limit) > 0)
                .toList();
        MaximalSites maximal = new MaximalSites(rows, limit, sites.byTile(), lattice.redundancy(), lattice.deadline());
        columns = maximal.columns();
        relaxed = new CoverDecision(
                withDemands(Transposer.transpose(maximal.bySite(), lattice.deadline())),
                count,
                Arrays.stream(sites.columns(like)).mapToObj(this::servedBy).toList(),
                lattice.deadline());
    }

    /** Goes on for about so much work, of which a share looks for stations and the rest for a proof that there are none. */
    public void advance(long budget, double seeking) {
        if (strict != null) {
            strict.advance(Prover.NONE);
            found = strict.best().filter(best -> best.length <= count).orElse(null);
            return;
        }
        for (long spent = 0; spent < budget && !relaxed.decided(); ) {
            long slice = Math.min(budget / 8, FIRST_SLICE + spent);
            relaxed.seek((long) (slice * seeking));
            relaxed.refute((long) (slice * (1 - seeking)));
            spent += slice;
        }
        relaxed.found().ifPresent(cover -> makeRoom(IntList.pick(columns, cover)));
    }

    public Optional<int[]> stations() {
        return Optional.ofNullable(found).map(sites.tiling()::cells);
    }

    public boolean refuted() {
        return strict == null ? relaxed.refuted() : strict.bound() > count;
    }

    /** The start states of the rows. */
    public int[] states() {
        return rows.stream().mapToInt(Witness::state).toArray();
    }

    /** A price for each of those, as evidence for a refutation. There are none if that took more than prices. */
    public double[] prices() {
        return strict == null ? relaxed.prices() : strict.prices();
    }

    private void makeRoom(int[] cover) {
        int[] apart = sites.conflicts().allows(cover) ? cover : Recentring.of(lattice, sites, rows, cover);
        if (sites.conflicts().allows(apart)
                && rows.stream().allMatch(row -> row.need(lattice.redundancy(), apart) <= limit)) {
            found = apart;
        } else {
            int width = sites.byTile().length << 6;
            BitMatrix all = BitMatrix.stack(
                    width,
                    rows.stream().map(row -> row.sitesWithin(limit, width)).toList());
            strict = new ConflictCoverSearch(withDemands(all), sites.conflicts(), lattice.deadline());
        }
    }

    private Rows withDemands(BitMatrix matrix) {
        return new Rows(
                matrix,
                rows.stream()
                        .mapToInt(row -> row.demand(lattice.redundancy(), limit))
                        .toArray());
    }

    private BitSet servedBy(int column) {
        BitSet served = new BitSet();
        IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).distance(column) <= limit)
                .forEach(served::set);
        return served;
    }
}
