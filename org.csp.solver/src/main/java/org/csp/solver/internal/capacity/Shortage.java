package org.csp.solver.internal.capacity;

import static org.csp.solver.internal.util.Amounts.count;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.Cell;
import org.csp.solver.State;
import org.csp.solver.Workload;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Tiling;

/**
 * Why no stations carry the load, told by the area that is worst off.
 *
 * @param reason in words
 * @param witnesses start states from all over that area
 */
public record Shortage(String reason, List<State> witnesses) {
    private static final int WITNESSES = 5;

    /** Where the budget is too small for the rows, and so many stations do. */
    static Shortage ofStations(Workers workers, List<HallRow> rows, int enough) {
        Lattice lattice = workers.lattice;
        Range range = lattice.gauge().unlimited();
        HallRow whole = workers.proving.whole(range);
        boolean everywhere = whole.demand() > lattice.stationsToSpare();
        HallRow row = everywhere
                ? whole
                : widened(
                        workers,
                        range,
                        rows.stream()
                                .max(Comparator.comparingDouble(each ->
                                        each.demand() / (double) each.sites().size(0)))
                                .orElse(whole));
        return new Shortage(
                count(lattice.problem().objective().budget().orElseThrow(), "station") + " cannot carry the load: "
                        + needs(workers, row) + (everywhere ? "" : " within their reach") + "; " + enough
                        + " would do",
                witnesses(lattice, row));
    }

    /** Where the rows cannot be met at all. */
    static Shortage ofSites(Workers workers, List<HallRow> rows, Range range) {
        HallRow row = widened(
                workers,
                range,
                rows.stream()
                        .max(Comparator.comparingDouble(each -> each.demand() / (workers.room(each) + 1e-3)))
                        .orElseThrow());
        int places = workers.room(row) + row.stations() - row.demand();
        boolean docks = workers.lattice.problem().terms().docks().isPresent();
        return new Shortage(
                "no stations can carry the load: " + needs(workers, row)
                        + (places < row.stations()
                                ? (docks
                                        ? ", but within their reach there is room for at most " + count(places, "dock")
                                        : ", but they reach only " + count(places, "place") + " for one")
                                : ", and the docks that they and the others need do not fit side by side"),
                witnesses(workers.lattice, row));
    }

    /** A cut was narrowed for the search's sake. This gives back all states that reach none but its sites. */
    private static HallRow widened(Workers workers, Range range, HallRow row) {
        Tiling tiling = new Tiling(workers.lattice);
        int[] others = Arrays.stream(workers.lattice.candidates().sites())
                .filter(site -> !row.has(tiling.column(site)))
                .toArray();
        BitSet escaping = new BitSet();
        Arrays.stream(workers.proving.reach().statesTo(others, range, false)).forEach(escaping::set);
        int[] area = Arrays.stream(workers.loads.loaded())
                .filter(state -> !escaping.get(state))
                .toArray();
        HallRow wider = area.length == 0 ? row : workers.proving.row(area, range);
        return wider.demand() >= row.demand()
                        && wider.sites().size(0) == row.sites().size(0)
                ? wider
                : row;
    }

    private static String needs(Workers workers, HallRow row) {
        Lattice lattice = workers.lattice;
        Workload workload = lattice.problem().terms().workload().orElseThrow();
        int[] states = row.states().members(0);
        IntSummaryStatistics xs =
                Arrays.stream(states).map(lattice::cellOf).map(lattice::x).summaryStatistics();
        IntSummaryStatistics ys =
                Arrays.stream(states).map(lattice::cellOf).map(lattice::y).summaryStatistics();
        BigDecimal load = BigDecimal.valueOf(
                        Arrays.stream(states).mapToDouble(workers.loads::of).sum())
                .multiply(workload.utilization())
                .setScale(9, RoundingMode.HALF_EVEN)
                .setScale(2, RoundingMode.CEILING);
        return "the robots "
                + (states.length == workers.loads.loaded().length
                        ? "of the whole floor"
                        : "in the area from " + new Cell(xs.getMin(), ys.getMin()) + " to "
                                + new Cell(xs.getMax(), ys.getMax()))
                + " bring a load of " + plain(load) + ", and at "
                + plain(workload.utilization().movePointRight(2))
                + " percent utilization need " + count(row.stations(), "station");
    }

    private static List<State> witnesses(Lattice lattice, HallRow row) {
        int[] states = row.states().members(0);
        return IntStream.range(0, WITNESSES)
                .map(index -> states[(int) ((long) index * (states.length - 1) / (WITNESSES - 1))])
                .distinct()
                .mapToObj(lattice::describe)
                .toList();
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
