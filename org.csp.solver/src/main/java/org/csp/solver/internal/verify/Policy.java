package org.csp.solver.internal.verify;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The plans from all states, as a table. A state has a plan for each rank below the redundancy, the nearest station's
 * first. Configurations are numbered through the fleet, one robot's after another's.
 */
public interface Policy {
    /** What {@link #steps} gives where there is no plan. */
    int NO_PLAN = Integer.MAX_VALUE;

    /** The length of a plan from a state on the grid. */
    int steps(int x, int y, int configuration, int rank);

    /** The first primitive of a plan that is not empty, as an index into its robot's list. */
    int next(int x, int y, int configuration, int rank);

    /** Where a plan ends, as an index into the stations. It is asked only with a redundancy above 1. */
    default int station(int x, int y, int configuration, int rank) {
        throw new IllegalStateException("this policy has one plan per state");
    }

    /** Where a measure is minimised under a load, the limit within which that is carried, if it may be more than the plans take. */
    default Optional<BigDecimal> limit() {
        return Optional.empty();
    }

    /** What the search says of the stations that would do without the load. It is passed on unchecked. */
    default OptionalInt forRangeAlone() {
        return OptionalInt.empty();
    }
}
