package org.csp.solver.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.lattice.Distances;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Parallel;

/**
 * Seeks the fewest stations for one limit on steps, a round at a time, with an answer and a bound after each. It picks
 * its strategies by the size of the cover matrix. Those of one round run side by side, and meet only afterwards.
 *
 * <p>Needs: every start state reaches some site within the limit.
 */
final class StationSearch implements AutoCloseable {
    /** Up to this size, the whole matrix beats windows. */
    private static final long SMALL_MATRIX_BLOCKS = 6_000_000;

    /** Up to this share of the matrix per station, a window takes a fraction of a second. */
    private static final long WINDOW_BLOCKS_PER_STATION = 150_000;

    private static final int STEPS_PER_MARGIN = 8;

    private final Lattice lattice;
    private final int limit;
    private final Findings findings;
    private final boolean asIfLarge;
    private final int[] firstCauses;
    private final List<Strategy> strategies = new ArrayList<>();
    private int[] best;
    private int bound;

    /** Finds a first answer. With {@code asIfLarge}, a small map gets all the strategies of large ones. */
    StationSearch(Lattice lattice, int limit, Findings findings, boolean asIfLarge) {
        this.lattice = lattice;
        this.limit = limit;
        this.findings = findings;
        this.asIfLarge = asIfLarge;
        Completion first = Completion.of(lattice, limit);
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
        if (strategies.isEmpty()) {
            chooseStrategies();
        }
        int[][] answers = new int[strategies.size()][];
        Parallel.run(IntStream.range(0, answers.length)
                .<Runnable>mapToObj(i -> () -> answers[i] = strategies.get(i).advance(best))
                .toList());
        for (int i = 0; i < answers.length; i++) {
            best = answers[i].length < best.length ? answers[i] : best;
            bound = Math.max(bound, strategies.get(i).bound());
        }
        findings.recordStations(limit, best);
        findings.recordBound(limit, bound);
    }

    @Override
    public void close() {
        strategies.forEach(Strategy::close);
    }

    private void chooseStrategies() {
        long blocks = StateRows.estimateBlocks(lattice, limit);
        boolean byTiles = lattice.stateRange() <= TileRows.AFFORDABLE_STATES;
        boolean windows = byTiles && blocks / best.length <= WINDOW_BLOCKS_PER_STATION;
        if (byTiles && !asIfLarge && blocks <= (windows ? SMALL_MATRIX_BLOCKS : TileRows.AFFORDABLE_BLOCKS)) {
            strategies.add(new WholeMatrix(lattice, limit));
            return;
        }
        strategies.add(new SampledRows(lattice, limit, 0, firstCauses));
        if (windows) {
            strategies.add(new Windows(lattice, limit));
        }
        if (asIfLarge || !windows && limit < Distances.UNLIMITED) {
            strategies.add(new SampledRows(lattice, limit, Math.min(limit, 1 + limit / STEPS_PER_MARGIN), firstCauses));
        }
    }
}
