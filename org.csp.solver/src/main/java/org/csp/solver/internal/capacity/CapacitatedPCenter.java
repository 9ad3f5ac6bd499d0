package org.csp.solver.internal.capacity;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.location.Context;
import org.csp.solver.internal.location.PCenter;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * The capacitated p-center problem: the least limit within which a number of stations serve every start state and carry the load.
 * A {@link LocalSearch} tries limits below the answer, and a {@link CutGeneration} refutes limits above the bound. Both leap, and
 * their leaps shorten while nothing is decided.
 *
 * <p>Needs: first stations that do within some limit. Gives: ever better answers, and in the end the optimum.
 */
final class CapacitatedPCenter {
    /** Limits that differ by less than this share are much alike. */
    private static final int RESOLUTION = 400;

    /** A row costs a search at each new limit, so only the latest are carried over. */
    private static final int INHERITED_ROWS = 120;

    private static final int ROUNDS_PER_LEAP = 3;

    /** After each so many rounds without the load, the load must lengthen the best answer by no more than a share. */
    private static final int RELAXED_ROUNDS = 10;

    private static final int LIGHT_LOAD = 50;

    /** With more, a round without the load takes long, and is of little use unless many stations are to spare. */
    private static final int FEW_STATIONS = 40;

    private final Workers workers;
    private final Lattice lattice;
    private final Context context;
    private final Incumbent incumbent;
    private final int stations;
    private int[] best = {};
    private long value = Long.MAX_VALUE;

    CapacitatedPCenter(Workers workers, Context context) {
        this.workers = workers;
        this.context = context;
        incumbent = context.incumbent();
        lattice = workers.lattice;
        stations = Math.min(lattice.stationsToSpare(), lattice.candidates().sites().length);
    }

    /** Says whether stations that can be built do within some limit, and are the best so far. */
    boolean begin(int[] first) {
        boolean better = consider(first);
        offerBest();
        return better;
    }

    /** After {@link #begin} has said yes. */
    void solve() {
        if (stations <= FEW_STATIONS || stations > 1.5 * workers.loads.total()) {
            followTheRelaxation();
        }
        Descent descent = new Descent();
        try (Ascent ascent = new Ascent()) {
            while (!incumbent.settled()) {
                List<HallRow> learnt = List.copyOf(descent.rows);
                workers.round(descent::advance, () -> ascent.advance(learnt));
                if (ascent.stumbledOn != null && consider(ascent.stumbledOn)) {
                    descent.search.restartFrom(best);
                }
                offerBest();
                if (ascent.bound > incumbent.bound()) {
                    incumbent.raiseBound(ascent.bound);
                }
            }
        }
    }

    /** The search without the load is much the quicker. Its bound holds, and while the load is light its answers do too. */
    private void followTheRelaxation() {
        Incumbent relaxed = incumbent.withoutLoad();
        AtomicInteger rounds = new AtomicInteger();
        PCenter.approach(new Context(lattice, relaxed, context.findings(), context.tuning()), found -> {
            incumbent.raiseBoundTo(relaxed);
            if (rounds.incrementAndGet() % RELAXED_ROUNDS != 0) {
                return !incumbent.settled();
            }
            begin(found);
            long nearest =
                    Distances.worst(lattice, Distances.to(lattice, found)).longest();
            return !incumbent.settled() && value <= nearest + nearest / LIGHT_LOAD;
        });
        incumbent.raiseBoundTo(relaxed);
        relaxed.best()
                .ifPresent(solution -> begin(solution.stations().stream()
                        .filter(cell -> !lattice.problem().terms().existing().contains(cell))
                        .mapToInt(cell -> lattice.cell(cell.x(), cell.y()))
                        .toArray()));
    }

    /** Takes stations that can be built if they are better. Any to spare are built too, since each shortens the queues. */
    private boolean consider(int[] found) {
        boolean better = takeIfBelow(value, found);
        if (better && found.length < Math.min(stations, Construction.MOST_SPREAD)) {
            takeIfBelow(value + 1, Construction.amidEqualShares(workers, stations, found));
        }
        return better;
    }

    private boolean takeIfBelow(long ceiling, int[] found) {
        OptionalLong limit = workers.answering.flow().leastLimit(found, Distances.to(lattice, found), ceiling);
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

    /** Lowers the answer. */
    private final class Descent {
        private final LocalSearch search = new LocalSearch(
                workers.answering, workers.sample, lattice.gauge().upTo(value));
        private List<HallRow> rows = new ArrayList<>();
        private long target = Long.MAX_VALUE;
        private long stride = value / 8;

        Descent() {
            search.restartFrom(best);
        }

        void advance() {
            long until = search.work() + workers.budget();
            while (value > incumbent.bound() && search.work() < until) {
                long next = value - Math.max(1, Math.min(stride, (value - incumbent.bound()) / 2));
                Range range = lattice.gauge().upTo(next);
                if (next != target) {
                    target = next;
                    rows = inherit(rows, workers.answering, range);
                }
                long end = Math.max(until, search.work() + workers.budget() / 2);
                if (search.find(
                                Math.min(stations, Construction.MOST_SPREAD),
                                range,
                                lattice.gauge().upTo(value),
                                rows,
                                end)
                        .isEmpty()) {
                    stride = stride > value / RESOLUTION ? stride / 2 : value / 32;
                }
                if (search.isBuildable() && !consider(search.current())) {
                    search.restartFrom(best);
                }
            }
        }
    }

    /** Raises the bound. It goes by the incumbent, which changes only between rounds. */
    private final class Ascent implements AutoCloseable {
        private long bound = incumbent.bound();
        private long leap = Long.MAX_VALUE;
        private long probed = -1;
        private int turns;
        private @Nullable CutGeneration cuts;
        private int @Nullable [] stumbledOn;

        void advance(List<HallRow> learnt) {
            long highest = incumbent.boundToSettle(incumbent.value()) - 1;
            long fine = incumbent.value() / RESOLUTION;
            boolean tired = ++turns > ROUNDS_PER_LEAP && probed - bound > fine;
            leap = tired ? (probed - bound) / 2 : leap;
            stumbledOn = null;
            long until = workers.provingUntil();
            while (bound <= highest && stumbledOn == null && workers.proving.work() < until) {
                CutGeneration probe = cuts;
                if (probe == null || tired || probed < bound || probed > highest) {
                    probed = Math.min(highest, bound + Math.max(fine, Math.min(leap, (highest + 1 - bound) / 2)));
                    probe = turnTo(lattice.gauge().upTo(probed), learnt);
                    tired = false;
                }
                stumbledOn = probe.find(stations, until).orElse(null);
                bound = probe.bound() > stations ? probed + 1 : bound;
            }
        }

        @Override
        public void close() {
            if (cuts != null) {
                cuts.close();
            }
        }

        private CutGeneration turnTo(Range range, List<HallRow> learnt) {
            List<HallRow> known = cuts == null ? List.of(workers.proving.whole(range)) : cuts.rows();
            List<HallRow> first = inherit(turns > 0 ? learnt : List.of(), workers.proving, range);
            first.addAll(inherit(known, workers.proving, range));
            close();
            turns = 0;
            cuts = new CutGeneration(workers.proving, range, first);
            return cuts;
        }
    }
}
