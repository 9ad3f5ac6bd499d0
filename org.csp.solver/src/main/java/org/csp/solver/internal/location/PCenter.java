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
    private static final int DOZENS = 24;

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
        if (lattice.stationsToSpare() >= context.tuning().manyStations()) {
            new CoverBisection(context).solve();
        } else {
            if (matrixAnswersSooner(lattice, context.tuning())) {
                new CoverBisection(context).begin();
            }
            new WitnessGeneration(context).solve(stations -> true);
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

    /** Steps are searched 64 sites at a time, so on a small map a whole matrix takes less time than a thousand witnesses. */
    private static boolean matrixAnswersSooner(Lattice lattice, Tuning tuning) {
        int stations = lattice.stationsToSpare();
        return stations >= DOZENS
                && lattice.gauge().isUniform()
                && tuning.affords(lattice, (long) lattice.startCount() * lattice.freeCount() / stations / Long.SIZE);
    }
}
