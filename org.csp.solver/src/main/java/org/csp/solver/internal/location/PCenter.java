package org.csp.solver.internal.location;

import java.util.function.Predicate;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.run.Incumbent;

/**
 * The p-center problem: the least worst case for a number of stations. Few stations are placed from witnesses. Very many would
 * need nearly every start state as a witness, so each limit is then a set covering problem of its own.
 *
 * <p>Needs: findings with stations that do for some range, and a bound within which every start state reaches enough sites.
 * Gives: ever better answers, and in the end the optimum.
 */
public final class PCenter {
    private PCenter() {}

    /** Works on few stations for as long as a caller wants, who is shown the best new ones before each round. */
    public static void approach(Context context, Predicate<int[]> goOn) {
        if (context.lattice().stationsToSpare() < context.tuning().manyStations()) {
            new WitnessGeneration(context).solve(goOn);
        }
    }

    static void solve(Context context) {
        Lattice lattice = context.lattice();
        Incumbent incumbent = context.incumbent();
        if (lattice.stationsToSpare() < context.tuning().manyStations()) {
            new WitnessGeneration(context).solve(stations -> true);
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
