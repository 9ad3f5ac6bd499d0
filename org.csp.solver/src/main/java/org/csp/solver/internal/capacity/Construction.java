package org.csp.solver.internal.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.csp.solver.Cell;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Tiling;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.IntList;

/** First answers: stations amid equal shares of the load, and more wherever given ones fall short. All can be built together. */
final class Construction {
    /** The most stations that the heuristics handle, however many are allowed. */
    static final int MOST_SPREAD = 2_000;

    private static final int LEAST_UNITS_PER_SHARE = 16;

    /** Asking whether docks clash is slow, so a place is given up after so many noes. */
    private static final int MOST_CLASHES = 40;

    private final Lattice lattice;
    private final Conflicts conflicts;
    private final IntList stations = new IntList();
    private final BitSet barred = new BitSet();

    private Construction(Lattice lattice) {
        this.lattice = lattice;
        conflicts = lattice.candidates().conflicts();
    }

    /** At most so many new stations, by recursive coordinate bisection. Each existing one takes the nearest share. */
    static int[] amidEqualShares(Workers workers, int count) {
        return amidEqualShares(workers, count, new int[0]);
    }

    /** Likewise, but among them some given ones that can be built, which take the nearest shares too. */
    static int[] amidEqualShares(Workers workers, int count, int[] given) {
        Lattice lattice = workers.lattice;
        int[] units = workers.sample.states();
        // Where stations far outnumber the load, they are spread over the floor.
        int[] states = count <= units.length / LEAST_UNITS_PER_SHARE
                ? units
                : lattice.someStarts(LEAST_UNITS_PER_SHARE * MOST_SPREAD);
        Construction construction = new Construction(lattice);
        int[] sites = lattice.candidates().sites();
        List<Cell> centres = new ArrayList<>();
        construction.bisect(
                states, Math.min(Math.min(count, MOST_SPREAD), sites.length) + lattice.existingCount(), centres);
        Arrays.stream(given).forEach(construction::add);
        List<Cell> standing = new ArrayList<>(lattice.problem().terms().existing());
        standing.addAll(lattice.describeCells(given));
        for (Cell built : standing) {
            centres.stream()
                    .min(Comparator.comparingLong(centre -> squaredDistance(built, centre.x(), centre.y())))
                    .ifPresent(centres::remove);
        }
        centres.forEach(centre -> construction.addNear(centre, sites));
        return construction.stations.toArray();
    }

    /** Adds to given stations until they do, and to a list the rows that it meets. Without docks it fails only if nothing does. */
    static Optional<int[]> completed(int[] given, Separation separation, Range range, List<HallRow> rows) {
        Construction construction = new Construction(separation.lattice());
        Arrays.stream(construction.conflicts.buildablePart(given)).forEach(construction::add);
        while (true) {
            List<HallRow> violated = separation.violated(construction.stations.toArray(), range);
            rows.addAll(violated);
            if (violated.isEmpty()) {
                return Optional.of(construction.stations.toArray());
            }
            if (!violated.stream().allMatch(construction::meet)) {
                return Optional.empty();
            }
        }
    }

    private boolean meet(HallRow row) {
        Tiling tiling = new Tiling(lattice);
        int shortfall = row.shortfall(
                Arrays.stream(stations.toArray()).map(tiling::column).toArray());
        if (shortfall <= 0 || row.isHopeless()) {
            return shortfall <= 0;
        }
        int[] sites = tiling.cells(row.sites().members(0));
        List<Cell> centres = new ArrayList<>();
        bisect(row.states().members(0), shortfall, centres);
        return centres.stream().allMatch(centre -> addNear(centre, sites));
    }

    /** Adds the centres of so many parts with as many states each. */
    private void bisect(int[] states, int parts, List<Cell> centres) {
        if (parts == 0 || states.length == 0) {
            return;
        }
        int[] xs = Arrays.stream(states)
                .map(state -> lattice.x(lattice.cellOf(state)))
                .toArray();
        int[] ys = Arrays.stream(states)
                .map(state -> lattice.y(lattice.cellOf(state)))
                .toArray();
        IntSummaryStatistics across = Arrays.stream(xs).summaryStatistics();
        IntSummaryStatistics up = Arrays.stream(ys).summaryStatistics();
        if (parts == 1) {
            int x = (int) Math.round(across.getAverage());
            int y = (int) Math.round(up.getAverage());
            // The mean of a scattered part may be far from all of it.
            centres.add(Arrays.stream(states)
                    .mapToObj(state -> lattice.describeCell(lattice.cellOf(state)))
                    .min(Comparator.comparingLong(cell -> squaredDistance(cell, x, y)))
                    .orElseThrow());
            return;
        }
        boolean wide = across.getMax() - across.getMin() > up.getMax() - up.getMin();
        int[] sorted = IntList.pick(states, IntList.indexesByValue(wide ? xs : ys));
        int middle = (int) ((long) sorted.length * (parts / 2) / parts);
        bisect(Arrays.copyOf(sorted, Math.max(1, middle)), parts / 2, centres);
        bisect(Arrays.copyOfRange(sorted, middle, sorted.length), parts - parts / 2, centres);
    }

    private boolean addNear(Cell centre, int[] sites) {
        for (int clashes = 0; clashes < MOST_CLASHES; clashes++) {
            lattice.deadline().check();
            int nearest = -1;
            long least = Long.MAX_VALUE;
            for (int site : sites) {
                long distance = squaredDistance(centre, lattice.x(site), lattice.y(site));
                if (distance < least && !barred.get(site)) {
                    least = distance;
                    nearest = site;
                }
            }
            if (nearest < 0) {
                return false;
            }
            if (conflicts.allows(stations.toArray(), nearest)) {
                add(nearest);
                return true;
            }
            barred.set(nearest);
        }
        return false;
    }

    private void add(int site) {
        stations.add(site);
        barred.set(site);
        Arrays.stream(conflicts.excludedBy(site)).forEach(barred::set);
    }

    private static long squaredDistance(Cell cell, long x, long y) {
        return (cell.x() - x) * (cell.x() - x) + (cell.y() - y) * (cell.y() - y);
    }
}
