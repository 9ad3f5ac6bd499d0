package org.csp.solver.internal.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csp.solver.Objective;
import org.csp.solver.Rules;
import org.csp.solver.State;
import org.csp.solver.internal.lattice.Distances;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.run.Incumbent;
import org.csp.solver.internal.verify.Policy;

/** Puts into words why a problem has no solution. The verdict is recorded before the slower search for remedies. */
public final class Diagnosis {
    private static final int WITNESSES = 5;

    private final Lattice lattice;
    private final Incumbent incumbent;

    Diagnosis(Lattice lattice, Incumbent incumbent) {
        this.lattice = lattice;
        this.incumbent = incumbent;
    }

    /** Says whether the problem has no solution at all, and if so records why. */
    public static boolean refutes(Lattice lattice, Incumbent incumbent) {
        Objective objective = lattice.problem().objective();
        if (new Distances(lattice, lattice.sites(), Distances.UNLIMITED).worst() > stepLimit(objective)) {
            new Diagnosis(lattice, incumbent).explainUnservable();
            return true;
        }
        if (objective instanceof Objective.FewestSteps given) {
            try (StationSearch unlimited = new StationSearch(lattice, Distances.UNLIMITED, new Findings(), false)) {
                return !new Diagnosis(lattice, incumbent).suffice(given.stations(), unlimited);
            }
        }
        return false;
    }

    /** Whether so many stations serve every start state in some number of steps; if not, records why. */
    boolean suffice(int stations, StationSearch unlimited) {
        while (!unlimited.decides(stations)) {
            unlimited.advance();
        }
        if (unlimited.bound() > stations) {
            explainTooFew(stations, unlimited);
        }
        return unlimited.bound() <= stations;
    }

    static int stepLimit(Objective objective) {
        return objective instanceof Objective.FewestStations given
                ? Math.min(given.steps(), Distances.UNLIMITED)
                : Distances.UNLIMITED;
    }

    /** For when some start state reaches no site in time. */
    void explainUnservable() {
        int limit = stepLimit(lattice.problem().objective());
        Distances nearest = new Distances(lattice, lattice.sites(), Distances.UNLIMITED);
        int worst = nearest.worst();
        List<State> witnesses = firstStarts(state -> nearest.of(state) == worst);
        witnesses.forEach(witness -> incumbent.verifier().confirmUnservable(witness, limit));

        long unservable = lattice.starts().filter(s -> nearest.of(s) > limit).count();
        long stranded =
                lattice.starts().filter(s -> nearest.of(s) == Policy.NO_PLAN).count();
        String share = unservable + " of " + count(lattice.startCount(), "start state");
        String tooFar = share + " cannot reach an allowed site within " + count(limit, "step");
        if (stranded == 0) {
            refute(tooFar + "; the furthest needs " + worst, witnesses);
        } else if (stranded < unservable) {
            refute(tooFar + ", and " + stranded + " of them cannot in any number", witnesses);
        } else {
            refute(share + " cannot reach an allowed site in any number of steps: " + whyStranded(), witnesses);
        }
    }

    /** For when every start state reaches a site, but no {@code stations} sites serve them all. */
    private void explainTooFew(int stations, StationSearch unlimited) {
        int[] some = Arrays.copyOf(unlimited.best(), stations);
        Distances served = new Distances(lattice, some, Distances.UNLIMITED);
        String reason = count(stations, "station") + " cannot serve every start state in any number of steps: at least "
                + unlimited.bound() + (unlimited.bound() == 1 ? " is" : " are") + " needed";
        if (stations > 0) {
            reason += ", as the robot cannot travel between some parts of the workspace; the states named here cannot"
                    + " reach " + lattice.describeCell(some[0])
                    + (stations > 1 ? " or " + count(stations - 1, "other station") + " tried" : "");
        }
        refute(reason, firstStarts(state -> served.of(state) == Policy.NO_PLAN));
    }

    private String whyStranded() {
        if (lattice.sites().length == 0) {
            return "no cell is allowed under '" + lattice.problem().rules().sites() + "'";
        }
        if (IntStream.range(0, lattice.configurations()).noneMatch(lattice::canDock)) {
            return "the robot has no stationary configuration to arrive in";
        }
        return lattice.problem().rules().sites() == Rules.Sites.ANYWHERE
                ? "from them the robot can never come to rest"
                : "from them the robot can never dock beside an obstacle";
    }

    private void refute(String reason, List<State> witnesses) {
        incumbent.refute(reason, witnesses, List.of());
        incumbent.refute(reason, witnesses, Remedies.smallest(lattice.problem(), lattice.deadline()));
    }

    private List<State> firstStarts(IntPredicate wanted) {
        return lattice.starts()
                .filter(wanted)
                .limit(WITNESSES)
                .mapToObj(lattice::describe)
                .toList();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
