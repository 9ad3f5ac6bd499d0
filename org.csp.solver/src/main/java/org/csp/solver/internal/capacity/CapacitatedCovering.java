package org.csp.solver.internal.capacity;

import static org.csp.solver.internal.setcover.ConflictCoverSearch.IMPOSSIBLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.solver.internal.lattice.Range;
import org.jspecify.annotations.Nullable;

/**
 * The capacitated set covering problem: the fewest new stations that every start state reaches within a range, and that carry
 * the load. A {@link LocalSearch} lowers the answer, a {@link CutGeneration} raises the bound, and each learns the other's rows.
 *
 * <p>Gives: a bound at once, an answer where a {@link Construction} finds one, and in the end the optimum, or that there is none.
 */
final class CapacitatedCovering implements AutoCloseable {
    private final Workers workers;
    private final Range range;
    private final List<HallRow> rows = new ArrayList<>();
    private final CutGeneration cuts;
    private @Nullable LocalSearch search;
    private int @Nullable [] best;
    private int bound;
    private int rounds;
    /** How many stations fewer than the best the local search tries. */
    private int stride = Integer.MAX_VALUE;

    CapacitatedCovering(Workers workers, Range range) {
        this.workers = workers;
        this.range = range;
        HallRow whole = workers.proving.whole(range);
        bound = workers.room(whole) < whole.demand() ? IMPOSSIBLE : Math.max(0, whole.demand());
        if (whole.demand() > 0) {
            rows.add(whole);
        }
        cuts = new CutGeneration(workers.proving, range, rows);
    }

    Optional<int[]> best() {
        return Optional.ofNullable(best);
    }

    /** {@code IMPOSSIBLE} while there is no answer. */
    int size() {
        return best == null ? IMPOSSIBLE : best.length;
    }

    /** {@code IMPOSSIBLE} once there can be none. */
    int bound() {
        return bound;
    }

    boolean solved() {
        return bound == size();
    }

    List<HallRow> rows() {
        return cuts.rows();
    }

    /** Takes in a bound that is known from elsewhere. */
    void raiseBound(int proven) {
        bound = Math.max(bound, proven);
    }

    /** Adds to some stations until they do, and keeps them if they are the fewest so far. */
    void complete(int[] stations) {
        if (bound < IMPOSSIBLE && stations.length < size()) {
            int known = rows.size();
            Construction.completed(stations, workers.answering, range, rows).ifPresent(this::adopt);
            cuts.rows().addAll(rows.subList(known, rows.size()));
            if (best == null && rows.stream().anyMatch(row -> workers.room(row) < row.demand())) {
                bound = IMPOSSIBLE;
            }
        }
    }

    /** Likewise, from so many stations that are spread like the load. */
    void spread(int count) {
        if (count < size()) {
            complete(Construction.amidEqualShares(workers, count));
        }
    }

    void advance() {
        int most = size() - 1;
        int learnt = rows.size();
        int generated = cuts.rows().size();
        List<int[]> found = new ArrayList<>();
        workers.round(
                this::improve, () -> cuts.find(most, workers.provingUntil()).ifPresent(found::add));
        found.forEach(this::adopt);
        raiseBound(cuts.bound());
        List<HallRow> theirs =
                List.copyOf(cuts.rows().subList(generated, cuts.rows().size()));
        cuts.rows().addAll(rows.subList(learnt, rows.size()));
        rows.addAll(theirs);
        rounds++;
    }

    @Override
    public void close() {
        cuts.close();
    }

    /** Without an answer, it is not known how many stations to try, so that number goes up and down. */
    private void improve() {
        LocalSearch local = search == null ? new LocalSearch(workers.answering, workers.sample, range) : search;
        if (search == null && best != null) {
            local.restartFrom(best);
        }
        search = local;
        long until = local.work() + workers.budget();
        while (!solved() && local.work() < until) {
            stride = Math.max(1, Math.min(stride, (size() - bound) / 3));
            int count = best == null ? bound + rounds % (2 + bound) : best.length - stride;
            long end = Math.max(until, local.work() + workers.budget() / 2);
            Optional<int[]> found = local.find(count, range, range, rows, end);
            found.ifPresent(this::adopt);
            stride = found.isPresent() || best == null ? stride : (2 * stride) / 3;
        }
    }

    private void adopt(int[] stations) {
        if (stations.length < size()) {
            best = stations;
            if (search != null) {
                search.restartFrom(stations);
            }
        }
    }
}
