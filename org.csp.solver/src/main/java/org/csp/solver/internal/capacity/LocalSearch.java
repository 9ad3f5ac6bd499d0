package org.csp.solver.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Tiling;
import org.csp.solver.internal.util.Conflicts;

/**
 * Looks for a given number of stations that do within a range. It anneals on a sample of the load and a pool of sites, checks what
 * looks promising on all states, and learns the rows that it violates. Between runs the pool grows around the stations.
 *
 * <p>Needs: a thread of its own with its separation. Gives: answers, but no proof.
 */
final class LocalSearch {
    private static final int STEPS_PER_STATION = 400;
    private static final int FIRST_SITES_PER_STATION = 6;
    /** The pool begins with as many sites as so many searched states pay for, if that is more. */
    private static final int FIRST_POOL_WORK = 1_000_000;

    private static final int RUN_WORK = 2_000;
    private static final int MOST_SITES = 6_000;
    private static final int ROWS_TO_AID = 3;

    private final Lattice lattice;
    private final Separation separation;
    private final Conflicts conflicts;
    private final Tiling tiling;
    private final int[] sites;
    private final SitePool pool;
    private final List<int[]> clashes = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private int[] current = {};

    /** No range will be wider than this one. */
    LocalSearch(Separation separation, LoadSample sample, Range widest) {
        this.separation = separation;
        lattice = separation.lattice();
        conflicts = lattice.candidates().conflicts();
        tiling = new Tiling(lattice);
        sites = lattice.candidates().sites();
        pool = new SitePool(lattice, sample, separation.reach(), widest);
    }

    /** Where the search stands. These stations may fail in any way. */
    int[] current() {
        return current;
    }

    void restartFrom(int[] stations) {
        current = stations;
    }

    long work() {
        return pool.work() + separation.work();
    }

    /** Goes on until {@link #work()} reaches an amount. It adds the rows that it learns to those given, which are for the range. */
    Optional<int[]> find(int count, Range range, Range widestFromNow, List<HallRow> rows, long until) {
        pool.aim(range, widestFromNow);
        if (pool.sites().isEmpty()) {
            spread(count);
        }
        do {
            rows.subList(pool.rows().size(), rows.size()).forEach(pool::add);
            SwapAnnealing annealing = new SwapAnnealing(pool, conflicts, clashes, random, current, count);
            annealing.run(STEPS_PER_STATION * Math.min(count, 100), lattice.deadline());
            separation.charge(RUN_WORK + pool.sites().size() / 8 + annealing.work());
            current = annealing.best();
            if (!annealing.isPromising()) {
                refine();
                continue;
            }
            List<HallRow> violated = separation.violated(current, range);
            rows.addAll(violated);
            if (violated.isEmpty() && isBuildable()) {
                return Optional.of(current);
            }
        } while (work() < until);
        return Optional.empty();
    }

    /** Whether the current stations can be built. If not, the search keeps clear of that clash from now on. */
    boolean isBuildable() {
        int[] clash = conflicts.clash(current);
        if (clash.length > 0) {
            clashes.add(Arrays.stream(clash).sorted().toArray());
        }
        return clash.length == 0;
    }

    private void spread(int count) {
        int[] inTileOrder = Arrays.stream(sites).map(tiling::column).sorted().toArray();
        long wanted = Math.max((long) FIRST_SITES_PER_STATION * count, FIRST_POOL_WORK / lattice.stateCount());
        long taken = Math.min(sites.length, Math.min(MOST_SITES / 2, wanted));
        for (long i = 0; i < taken; i++) {
            pool.entry(tiling.cell(inTileOrder[(int) ((2 * i + 1) * sites.length / (2 * taken))]));
        }
    }

    /** Adds sites near some stations, and for some unmet rows the site that is nearest to a station outside them. */
    private void refine() {
        if (pool.sites().size() >= Math.min(sites.length, MOST_SITES) || current.length == 0) {
            return;
        }
        int[] columns = Arrays.stream(current).map(tiling::column).toArray();
        List<HallRow> unmet = pool.rows().stream()
                .filter(row -> row.shortfall(columns) > 0 && !row.isHopeless())
                .toList();
        for (int left = Math.min(ROWS_TO_AID, unmet.size()); left > 0; left--) {
            aid(unmet.get(random.nextInt(unmet.size())));
        }
        for (int left = 2 + current.length / 2; left > 0; left--) {
            int draws = (int) Math.pow(Math.min(sites.length, 100_000), 0.3 + 0.7 * random.nextDouble());
            pool.entry(nearest(current[random.nextInt(current.length)], sites, draws));
        }
    }

    private void aid(HallRow row) {
        int[] own = tiling.cells(row.sites().members(0));
        int draws = Math.min(2 * own.length, 20_000);
        int chosen = own[0];
        double least = Double.MAX_VALUE;
        for (int station : current) {
            int site = row.has(tiling.column(station)) ? station : nearest(station, own, draws);
            double distance = squaredDistance(station, site) * (1 + 3 * random.nextDouble());
            if (site != station && distance < least) {
                least = distance;
                chosen = site;
            }
        }
        pool.entry(chosen);
    }

    private int nearest(int station, int[] among, int draws) {
        int nearest = among[random.nextInt(among.length)];
        for (int left = draws; left > 1; left--) {
            int other = among[random.nextInt(among.length)];
            nearest = other != station && squaredDistance(station, other) < squaredDistance(station, nearest)
                    ? other
                    : nearest;
        }
        separation.charge(draws / 4);
        return nearest;
    }

    private int squaredDistance(int cell, int other) {
        int across = lattice.x(cell) - lattice.x(other);
        int up = lattice.y(cell) - lattice.y(other);
        return across * across + up * up;
    }
}
