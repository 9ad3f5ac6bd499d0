package org.csp.solver.internal.location;

import java.math.BigInteger;
import org.csp.solver.Objective;
import org.csp.solver.Solution;
import org.csp.solver.internal.budget.BudgetSearch;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;

/**
 * The p-median problem: moves stations to shorten the trips to the nearest, while the objective keeps its value.
 *
 * <p>Needs: an incumbent with an answer. Gives: ever shorter trips, and a bound on their sum.
 */
final class PMedian {
    private PMedian() {}

    /** An unproven value may improve by the way, and then the search begins anew. */
    static void shorten(Context context) {
        Incumbent incumbent = context.incumbent();
        long value = Long.MAX_VALUE;
        while (incumbent.value() < value) {
            value = incumbent.value();
            shortenAt(value, context);
        }
    }

    private static void shortenAt(long value, Context context) {
        Lattice lattice = context.lattice();
        Incumbent incumbent = context.incumbent();
        Objective objective = lattice.problem().objective();
        Solution solution = incumbent.best().orElseThrow();
        Range range = objective.threshold().isPresent()
                ? lattice.gauge().given()
                : lattice.gauge().upTo(value);
        Distances everywhere = Distances.to(lattice, lattice.candidates().sites(), range);
        int[] states =
                lattice.starts().filter(state -> everywhere.lacking(state) == 0).toArray();
        // Sums too large for a long are compared in coarser units, rounded down, so that the bound still holds.
        long longest = Math.min(range.longest(), lattice.gauge().longestPlan(lattice.stateCount()));
        int coarsening = Math.max(
                0,
                BigInteger.valueOf(longest)
                                .multiply(BigInteger.valueOf(states.length))
                                .bitLength()
                        - 61);
        int[] built = solution.stations().stream()
                .mapToInt(station -> lattice.cell(station.x(), station.y()))
                .filter(lattice.candidates()::contains)
                .toArray();
        int size = objective.budget().isPresent() ? lattice.stationsToSpare() : built.length;
        BudgetSearch search = SiteCatchments.withTrips(lattice, range, states, coarsening)
                .shortestTrips(built, size, solution.covered(), context.tuning());
        for (long offered = Long.MAX_VALUE; incumbent.value() == value; search.advance()) {
            if (search.loss() < offered) {
                offered = search.loss();
                context.offer(search.best());
            }
            incumbent.raiseTripBound(BigInteger.valueOf(search.bound()).shiftLeft(coarsening));
            if (search.solved() || incumbent.tripsSettled()) {
                return;
            }
        }
    }
}
