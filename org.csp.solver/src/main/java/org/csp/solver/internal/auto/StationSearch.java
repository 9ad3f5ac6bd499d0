package org.csp.solver.internal.auto;

import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.cover.BitMatrix;
import org.csp.solver.internal.cover.CoverSearch;
import org.csp.solver.internal.cover.Prover;
import org.csp.solver.internal.lattice.Distances;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Move;
import org.csp.solver.internal.z3.Z3Prover;
import org.jspecify.annotations.Nullable;

/**
 * Seeks the fewest stations for one limit on steps, a round at a time, with an answer and a bound after each.
 *
 * <p>Where the whole cover matrix is too large, it holds some rows only and adds those of the states that a cover
 * misses. A bound for some rows holds for all.
 *
 * <p>Needs: every start state reaches some site within the limit.
 */
final class StationSearch implements AutoCloseable {
    private static final int FEWEST_NEW_ROWS = 32;

    private final Lattice lattice;
    private final int limit;
    private final Findings findings;
    private final boolean alwaysPartial;
    private final Tiling tiling;
    private final CoverRows rows;
    private final Prover prover;
    private final int[] firstCauses;
    private @Nullable BitMatrix someRows;
    private @Nullable CoverSearch search;
    private int[] best;
    private int bound;

    /** Finds a first answer. With {@code alwaysPartial}, small maps take the path of large ones. */
    StationSearch(Lattice lattice, int limit, Findings findings, boolean alwaysPartial) {
        this.findings = findings;
        this.lattice = lattice;
        this.limit = limit;
        this.alwaysPartial = alwaysPartial;
        tiling = new Tiling(lattice);
        rows = new CoverRows(lattice, tiling, limit);
        prover = new Z3Prover(lattice.deadline());
        Completion first = Completion.of(lattice, new int[0], limit);
        firstCauses = first.causes();
        findings.recordStations(limit, first.stations());
        findings.recordBound(limit, first.bound());
        best = findings.stationsFor(limit).orElseThrow();
        bound = findings.boundFor(limit);
    }

    /** The cells of the fewest stations so far. */
    int[] best() {
        return best;
    }

    int bound() {
        return bound;
    }

    boolean solved() {
        return bound == best.length;
    }

    /** Whether it is known if this many stations will do. */
    boolean decides(int stations) {
        return best.length <= stations || bound > stations;
    }

    void advance() {
        if (search == null) {
            someRows = alwaysPartial || !rows.allAreAffordable() ? rows.of(firstCauses) : null;
            search = new CoverSearch(someRows == null ? rows.all() : someRows, prover, lattice.deadline());
        } else {
            search.advance();
        }
        bound = Math.max(bound, search.bound());
        if (search.size() < best.length) {
            int[] stations = tiling.cells(search.best());
            if (someRows == null) {
                best = stations;
            } else {
                completeAndLearn(stations, someRows);
            }
        }
        findings.recordStations(limit, best);
        findings.recordBound(limit, bound);
    }

    @Override
    public void close() {
        prover.close();
    }

    private void completeAndLearn(int[] stations, BitMatrix known) {
        Completion completion = Completion.of(lattice, stations, limit);
        if (completion.stations().length < best.length) {
            best = completion.stations();
        }
        if (completion.causes().length > 0) {
            List<BitMatrix> all = List.of(known, rows.of(completion.causes()), rows.of(hardestMissed(stations)));
            someRows = BitMatrix.stack(tiling.columns(), all);
            search = new CoverSearch(someRows, prover, lattice.deadline());
        }
    }

    /** Missed states that are further from the stations than any state next to them, evenly sampled. */
    private int[] hardestMissed(int[] stations) {
        Distances distances = new Distances(lattice, stations, Distances.UNLIMITED);
        int[] peaks = lattice.starts()
                .filter(state -> distances.of(state) > limit && isPeak(distances, state))
                .toArray();
        int wanted = Math.min(peaks.length, Math.max(FEWEST_NEW_ROWS, 4 * stations.length));
        return IntStream.range(0, wanted)
                .map(i -> peaks[(int) ((long) i * peaks.length / wanted)])
                .toArray();
    }

    private boolean isPeak(Distances distances, int state) {
        for (Move move : lattice.entering(state)) {
            if (move.canEnter(lattice.cellOf(state))
                    && lattice.isStart(move.before(state))
                    && distances.of(move.before(state)) > distances.of(state)) {
                return false;
            }
        }
        return true;
    }
}
