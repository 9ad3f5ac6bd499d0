package org.csp.solver.internal.location;

import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.run.Incumbent;

/**
 * The p-center problem: the least worst case for a number of stations. Few stations are placed from witnesses. Very many would
 * need nearly every start state as a witness, so each limit is then a set covering problem of its own.
 *
 * <p>Needs: findings with stations that do for some range, and a bound within which every start state reaches enough sites.
 * Gives: ever better answers, and in the end the optimum.
 */
final class PCenter {
    private PCenter() {}

    static void solve(Context context) {
        Lattice lattice = context.lattice();
        Incumbent incumbent = context.incumbent();
        if (lattice.stationsToSpare() < context.tuning().manyStations()) {
            new WitnessGeneration(context).solve();
        } else {
            new CoverBisection(context).solve();
        }

        // A run may be cut short at any moment, so each answer has all the stations allowed until one is proven.
        if (incumbent.proven()) {
            int[] fewest =
                    context.cover(lattice.gauge().upTo(incumbent.value())).best();
            if (fewest.length < lattice.stationsToSpare()) {
                context.offer(fewest);
            }
        }
    }
}
