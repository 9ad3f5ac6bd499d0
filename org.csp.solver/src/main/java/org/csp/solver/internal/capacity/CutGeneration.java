package org.csp.solver.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.reach.Tiling;
import org.csp.solver.internal.setcover.ConflictCoverSearch;
import org.csp.solver.internal.setcover.Prover;
import org.csp.solver.internal.z3.Z3Prover;
import org.jspecify.annotations.Nullable;

/**
 * Benders' decomposition with Hall's conditions as its cuts: solves the set multicover problem of some rows, and adds those that
 * its cover violates. By Hall's theorem, stations that meet all rows carry the load.
 *
 * <p>Needs: a thread of its own with its separation. Gives: a bound, since one for some rows holds for all, and in the end an
 * answer or the proof that there is none.
 */
final class CutGeneration implements AutoCloseable {
    private static final int ROUNDS_PER_COVER = 3;
    private static final long FIRST_ROUND_WORK = 25_000;

    private final Separation separation;
    private final Lattice lattice;
    private final Range range;
    private final Tiling tiling;
    private final Prover prover;
    private final List<HallRow> rows;
    private @Nullable ConflictCoverSearch search;
    private int taken;
    private int rounds;

    /** The rows are for this range. */
    CutGeneration(Separation separation, Range range, List<HallRow> first) {
        this.separation = separation;
        this.range = range;
        rows = new ArrayList<>(first);
        lattice = separation.lattice();
        tiling = new Tiling(lattice);
        prover = new Z3Prover(lattice.deadline());
    }

    /** Others may add to them between rounds. Theirs wait until a cover is cut off, so that no proof is started over. */
    List<HallRow> rows() {
        return rows;
    }

    /** On the new stations, or {@link ConflictCoverSearch#IMPOSSIBLE}. */
    int bound() {
        return search == null ? 0 : search.bound();
    }

    /** Goes on until the separation's work reaches an amount, until it has at most so many new stations that do, or until the bound is above that. */
    Optional<int[]> find(int most, long until) {
        if (search == null && separation.work() < until) {
            takeRows();
        }
        while (bound() <= most && separation.work() < until) {
            ConflictCoverSearch master = search;
            if (master != null && !master.solved() && (master.size() > most || rounds < ROUNDS_PER_COVER)) {
                master.advance(prover);
                separation.charge(FIRST_ROUND_WORK << Math.min(6, rounds++));
                continue;
            }
            int[] stations =
                    master == null ? new int[0] : tiling.cells(master.best().orElseThrow());
            List<HallRow> violated = new ArrayList<>(separation.missed(stations, range));
            violated.addAll(separation.overloaded(stations, range));
            if (violated.isEmpty()) {
                return Optional.of(stations);
            }
            rows.addAll(violated);
            takeRows();
        }
        return Optional.empty();
    }

    @Override
    public void close() {
        prover.close();
    }

    private void takeRows() {
        if (taken == rows.size()) {
            return;
        }
        Rows more = HallRow.stack(rows.subList(taken, rows.size()));
        taken = rows.size();
        rounds = 0;
        separation.charge(
                rows.stream().mapToLong(row -> row.sites().size(0) + 16).sum());
        if (search == null) {
            search = new ConflictCoverSearch(more, tiling.conflicts(), lattice.deadline());
        } else {
            search.add(more);
        }
    }
}
