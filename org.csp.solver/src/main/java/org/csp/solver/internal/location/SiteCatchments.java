package org.csp.solver.internal.location;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.csp.solver.internal.budget.BudgetSearch;
import org.csp.solver.internal.budget.Catchments;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.presolve.WeightedRows;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.reach.Reach;
import org.csp.solver.internal.reach.TileRows;
import org.csp.solver.internal.reach.Tiling;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.IntList;

/**
 * Says which of some states each site serves, for choosing a number of sites. A site's name is its cell. At a level above
 * 0, a few sites of each square stand for all of its sites at once; a square's side is 2 to the power of the level.
 */
final class SiteCatchments {
    private static final long[] NO_TRIPS = {};

    private static final int SAMPLES = 8;

    private final Demand demand;
    private final Lattice lattice;
    private final Catchments.Needs needs;
    private final int coarsening;
    private final int[] rowOf;

    /** Docks stand several cells apart, so the smallest squares would merge too few of them to be worth a level. */
    private int idleLevels;

    private SiteCatchments(Demand demand, int[] states, long[] standing, int coarsening) {
        this.demand = demand;
        this.coarsening = coarsening;
        lattice = demand.lattice();
        int[] weights = new int[states.length];
        Arrays.fill(weights, 1);
        needs = new Catchments.Needs(demand.of(states), weights, standing);
        rowOf = new int[lattice.stateRange()];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < states.length; row++) {
            rowOf[states[row]] = row;
        }
        int docks = lattice.problem().terms().docks().isPresent()
                ? lattice.candidates().sites().length
                : 0;
        while (docks > 2 * lattice.redundancy() && 2 * standIns(squares(1)).length > docks) {
            idleLevels++;
        }
    }

    /** The search for the sites that meet the demand of the most states. */
    static BudgetSearch forCoverage(Demand demand, int size, Tuning tuning) {
        SiteCatchments all = new SiteCatchments(demand, demand.states().toArray(), NO_TRIPS, 0);
        long blocks = TileRows.effort(demand);
        // A site that dominates another may have no room where that one has.
        boolean reducible =
                demand.lattice().candidates().conflicts() == Conflicts.NONE && tuning.affords(demand.lattice(), blocks);
        int firstLevel = reducible && blocks <= tuning.instantMatrixBlocks() ? 0 : all.affordableLevel(tuning);
        return all.search(
                new int[0], size, 0, firstLevel, level -> level == 0 && reducible ? all.reduced() : all.at(level));
    }

    /** Each trip loses its last {@code coarsening} bits. */
    static SiteCatchments withTrips(Lattice lattice, Range range, int[] states, int coarsening) {
        Distances existing = Distances.to(lattice, new int[0], range);
        long[] standing = Arrays.stream(states)
                .mapToLong(existing::nearest)
                .map(trip -> trip == Distances.NEVER ? Catchments.FAR : trip >> coarsening)
                .toArray();
        return new SiteCatchments(Demand.tabulated(lattice, range, existing::lacking), states, standing, coarsening);
    }

    /** The search for sites that serve as many states as the given ones, with the shortest trips. */
    BudgetSearch shortestTrips(int[] given, int size, int served, Tuning tuning) {
        return search(given, size, needs.demands().length - served, affordableLevel(tuning), this::at);
    }

    private BudgetSearch search(
            int[] given, int size, int allowance, int firstLevel, IntFunction<Catchments> forBound) {
        BudgetSearch.Task task = new BudgetSearch.Task(
                size, allowance, new GridNearness(lattice), lattice.candidates().conflicts(), forBound, firstLevel);
        return new BudgetSearch(at(0), task, given, lattice.deadline());
    }

    private int affordableLevel(Tuning tuning) {
        int[] sites = lattice.candidates().sites();
        Reach reach = new Reach(lattice);
        double visits = IntStream.range(0, Math.min(SAMPLES, sites.length))
                .map(sample -> reach.statesTo(
                                sites[(int) ((2L * sample + 1) * sites.length / (2 * SAMPLES))], demand.range())
                        .length)
                .average()
                .orElse(0);
        int level = 0;
        for (long count = sites.length; count * visits > tuning.catchmentVisits() && count > lattice.redundancy(); ) {
            count = standIns(squares(++level)).length;
        }
        return level;
    }

    private Catchments at(int level) {
        Reach reach = new Reach(lattice);
        if (level == 0) {
            return new Catchments(needs, lattice.candidates().sites(), site -> catchment(reach, new int[] {site}));
        }
        Map<Integer, IntList> squares = squares(level);
        return new Catchments(
                needs,
                standIns(squares),
                site -> catchment(
                        reach,
                        Objects.requireNonNull(squares.get(square(site, level))).toArray()));
    }

    private Map<Integer, IntList> squares(int level) {
        Map<Integer, IntList> squares = new HashMap<>();
        for (int site : lattice.candidates().sites()) {
            squares.computeIfAbsent(square(site, level), corner -> new IntList())
                    .add(site);
        }
        return squares;
    }

    private int square(int site, int level) {
        return lattice.cell(lattice.x(site) >> level + idleLevels, lattice.y(site) >> level + idleLevels);
    }

    /** A state needs no more sites of one square than the redundancy. */
    private int[] standIns(Map<Integer, IntList> squares) {
        return squares.values().stream()
                .flatMapToInt(sites -> Arrays.stream(sites.toArray()).limit(lattice.redundancy()))
                .sorted()
                .toArray();
    }

    private Catchments.Catchment catchment(Reach reach, int[] sites) {
        int[] states = reach.statesTo(sites, demand.range(), needs.hasTrips());
        int[] rows = new int[states.length];
        long[] trips = new long[needs.hasTrips() ? states.length : 0];
        int count = 0;
        for (int state : states) {
            if (rowOf[state] >= 0) {
                if (needs.hasTrips()) {
                    trips[count] = reach.distance(state) >> coarsening;
                }
                rows[count++] = rowOf[state];
            }
        }
        return new Catchments.Catchment(
                Arrays.copyOf(rows, count), Arrays.copyOf(trips, Math.min(trips.length, count)));
    }

    /** From the whole matrix, with fewer rows and sites but the same best coverage. */
    private Catchments reduced() {
        Tiling tiling = new Tiling(lattice);
        WeightedRows rows = new WeightedRows(TileRows.all(demand), lattice.deadline());
        return new Catchments(
                new Catchments.Needs(rows.demands(), rows.weights(), NO_TRIPS),
                Arrays.stream(tiling.cells(rows.columns())).sorted().toArray(),
                site -> new Catchments.Catchment(rows.rowsOf(tiling.column(site)), NO_TRIPS));
    }
}
