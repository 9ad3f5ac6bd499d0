package org.csp.solver.internal.auto;

import java.util.Arrays;
import org.csp.solver.internal.choice.Catchments;
import org.csp.solver.internal.cover.WeightedRows;
import org.csp.solver.internal.lattice.Demand;
import org.csp.solver.internal.lattice.Distances;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Reach;
import org.csp.solver.internal.util.IntList;

/** Says which states each site serves, for choosing a number of them. A site's name is its cell. */
final class SiteCatchments {
    private static final long[] NO_TRIPS = {};

    private SiteCatchments() {}

    /** One row for each of some states, found by a search from each site. */
    static Catchments forCoverage(Demand demand, int[] states) {
        Lattice lattice = demand.lattice();
        Reach reach = new Reach(lattice);
        int[] rowOf = rowsOf(lattice, states);
        return new Catchments(needs(demand, states, NO_TRIPS), lattice.sites(), site -> {
            int[] rows = Arrays.stream(reach.statesTo(site, demand.range()))
                    .map(state -> rowOf[state])
                    .filter(row -> row >= 0)
                    .toArray();
            return new Catchments.Catchment(rows, NO_TRIPS);
        });
    }

    /** The same with each trip, less its last {@code coarsening} bits. */
    static Catchments forTrips(Demand demand, int[] states, int coarsening) {
        Lattice lattice = demand.lattice();
        Reach reach = new Reach(lattice);
        int[] rowOf = rowsOf(lattice, states);
        Distances existing = Distances.to(lattice, new int[0], demand.range());
        long[] standing = Arrays.stream(states)
                .mapToLong(existing::nearest)
                .map(trip -> trip == Distances.NEVER ? Catchments.FAR : trip >> coarsening)
                .toArray();
        return new Catchments(needs(demand, states, standing), lattice.sites(), site -> {
            int[] served = Arrays.stream(reach.measuredStatesTo(site, demand.range()))
                    .filter(state -> rowOf[state] >= 0)
                    .toArray();
            long[] trips = new long[served.length];
            Arrays.setAll(trips, i -> reach.distance(served[i]) >> coarsening);
            return new Catchments.Catchment(IntList.pick(rowOf, served), trips);
        });
    }

    /** From the whole matrix, with fewer rows and sites but the same best coverage. */
    static Catchments reduced(Demand demand) {
        Tiling tiling = new Tiling(demand.lattice());
        WeightedRows rows =
                new WeightedRows(TileRows.all(demand), demand.lattice().deadline());
        return new Catchments(
                new Catchments.Needs(rows.demands(), rows.weights(), NO_TRIPS),
                Arrays.stream(tiling.cells(rows.columns())).sorted().toArray(),
                site -> new Catchments.Catchment(rows.rowsOf(tiling.column(site)), NO_TRIPS));
    }

    private static Catchments.Needs needs(Demand demand, int[] states, long[] standing) {
        int[] weights = new int[states.length];
        Arrays.fill(weights, 1);
        return new Catchments.Needs(demand.of(states), weights, standing);
    }

    private static int[] rowsOf(Lattice lattice, int[] states) {
        int[] rowOf = new int[lattice.stateRange()];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < states.length; row++) {
            rowOf[states[row]] = row;
        }
        return rowOf;
    }
}
