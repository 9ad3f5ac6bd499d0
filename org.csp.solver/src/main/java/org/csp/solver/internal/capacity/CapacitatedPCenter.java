package org.csp.solver.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * The capacitated p-center problem: the least limit within which a number of stations serve every start state and carry the load.
 * A {@link LocalSearch} tries limits below the answer, and a {@link CutGeneration} refutes limits above the bound. Both leap, and
 * their leaps shorten while nothing is decided.
 *
 * <p>Needs: stations that do within some limit. Gives: ever better answers, and in the end the optimum.
 */
final class CapacitatedPCenter {
    /** Limits that differ by less than this share are much alike. */
    private static final int RESOLUTION = 400;

    /** A row costs a search at each new limit, so only the latest are carried over. */
    private static final int INHERITED_ROWS = 120;

    private static final int ROUNDS_PER_LEAP = 3;

    private final Workers workers;
    private final Lattice lattice;
    private final Incumbent incumbent;
    private final int stations;
    private int[] best = {};
    private long value = Long.MAX_VALUE;

    private List<HallRow> rows = new ArrayList<>();
    private long target = Long.MAX_VALUE;
    private long stride;

    private @Nullable CutGeneration cuts;
    private long probed = -1;
    private long leap;
    private int turns;
    private Optional<int[]> stumbledOn = Optional.empty();

    CapacitatedPCenter(Workers workers, Incumbent incumbent) {
        this.workers = workers;
        this.incumbent = incumbent;
        lattice = workers.lattice;
        stations = Math.min(lattice.stationsToSpare(), lattice.candidates().sites().length);
    }

    void solve(int[] first) {
        consider(first);
        offerBest();
        LocalSearch search = new LocalSearch(
                workers.answering, workers.sample, lattice.gauge().upTo(value));
        search.restartFrom(first);
        stride = value / 8;
        leap = (value - incumbent.bound()) / 2;
        try {
            while (!incumbent.settled()) {
                round(search);
            }
        } finally {
            if (cuts != null) {
                cuts.close();
            }
        }
    }

    private void round(LocalSearch search) {
        long former = probed;
        aimTheProof();
        List<HallRow> learnt = List.copyOf(rows);
        boolean moved = probed != former;
        workers.round(() -> descend(search), () -> refute(moved, learnt));
        stumbledOn.filter(this::consider).ifPresent(search::restartFrom);
        offerBest();
        if (cuts != null && cuts.bound() > stations) {
            incumbent.raiseBound(probed + 1);
        }
    }

    private void aimTheProof() {
        long highest = incumbent.boundToSettle(value) - 1;
        boolean decided = probed < incumbent.bound() || probed > highest;
        boolean tired = !decided && ++turns >= ROUNDS_PER_LEAP && probed - incumbent.bound() > value / RESOLUTION;
        if (tired) {
            leap = (probed - incumbent.bound()) / 2;
        }
        if (decided || tired) {
            long room = highest - incumbent.bound();
            probed = incumbent.bound() + Math.min(room, Math.max(value / RESOLUTION, Math.min(leap, (room + 1) / 2)));
            turns = 0;
        }
    }

    private void refute(boolean moved, List<HallRow> learnt) {
        CutGeneration generation = cuts;
        if (generation == null || moved) {
            Range range = lattice.gauge().upTo(probed);
            List<HallRow> first = generation == null
                    ? inherit(List.of(workers.proving.whole(range)), workers.proving, range)
                    : inherit(generation.rows(), workers.proving, range);
            first.addAll(inherit(learnt, workers.proving, range));
            if (generation != null) {
                generation.close();
            }
            generation = new CutGeneration(workers.proving, range, first);
            cuts = generation;
        }
        stumbledOn = generation.find(stations, workers.budget());
    }

    private void descend(LocalSearch search) {
        long until = search.work() + workers.budget();
        while (value > incumbent.bound() && search.work() < until) {
            long next =
                    Math.max(incumbent.bound(), value - Math.max(1, Math.min(stride, (value - incumbent.bound()) / 2)));
            Range range = lattice.gauge().upTo(next);
            if (next != target) {
                target = next;
                rows = inherit(rows, workers.answering, range);
            }
            long end = Math.max(until, search.work() + workers.budget() / 2);
            if (search.find(stations, range, lattice.gauge().upTo(value), rows, end)
                    .isEmpty()) {
                stride = stride > value / RESOLUTION ? stride / 2 : value / 32;
            }
            if (search.isBuildable() && !consider(search.current())) {
                search.restartFrom(best);
            }
        }
    }

    /** Takes stations that can be built if they are better. */
    private boolean consider(int[] found) {
        OptionalLong limit = workers.answering.flow().leastLimit(found, Distances.to(lattice, found), value);
        if (limit.isPresent()) {
            best = found;
            value = limit.getAsLong();
        }
        return limit.isPresent();
    }

    private void offerBest() {
        if (value < incumbent.value()) {
            LoadedPlans.within(lattice, best, value).offerTo(incumbent);
        }
    }

    private static List<HallRow> inherit(List<HallRow> known, Separation separation, Range range) {
        return new ArrayList<>(known.subList(Math.max(0, known.size() - INHERITED_ROWS), known.size()).stream()
                .map(row -> separation.row(row.states().members(0), range))
                .filter(row -> row.demand() > 0)
                .toList());
    }
}
