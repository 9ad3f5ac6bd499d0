package org.csp.solver.internal.capacity;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.csp.solver.Cell;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;
import org.csp.solver.internal.util.Amounts;
import org.csp.solver.internal.verify.Policy;

/**
 * The plans to the nearest stations, with what the search claims about the load.
 *
 * @param stations the existing ones and the new
 * @param plans the best
 * @param limit as {@link Policy#limit()}
 * @param rangeAlone may still fall after the plans are offered
 */
record LoadedPlans(List<Cell> stations, Policy plans, Optional<BigDecimal> limit, Supplier<OptionalInt> rangeAlone)
        implements Policy {
    /** New stations that keep to the thresholds. */
    static LoadedPlans of(Lattice lattice, int[] stations, Supplier<OptionalInt> rangeAlone) {
        return new LoadedPlans(cells(lattice, stations), Distances.to(lattice, stations), Optional.empty(), rangeAlone);
    }

    /** New stations that do within so many units. */
    static LoadedPlans within(Lattice lattice, int[] stations, long units) {
        BigDecimal limit = Amounts.plain(lattice.gauge().unit(0).multiply(BigDecimal.valueOf(units)));
        return new LoadedPlans(
                cells(lattice, stations), Distances.to(lattice, stations), Optional.of(limit), OptionalInt::empty);
    }

    void offerTo(Incumbent incumbent) {
        incumbent.offer(stations, this);
    }

    @Override
    public int steps(int x, int y, int configuration, int rank) {
        return plans.steps(x, y, configuration, rank);
    }

    @Override
    public int next(int x, int y, int configuration, int rank) {
        return plans.next(x, y, configuration, rank);
    }

    @Override
    public int station(int x, int y, int configuration, int rank) {
        return plans.station(x, y, configuration, rank);
    }

    @Override
    public OptionalInt forRangeAlone() {
        return rangeAlone.get();
    }

    private static List<Cell> cells(Lattice lattice, int[] stations) {
        return lattice.describeCells(lattice.candidates().withExisting(stations));
    }
}
