package org.csp.solver.internal.location;

import java.util.function.UnaryOperator;
import org.csp.solver.Rules;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;

/**
 * What the models of one run share.
 *
 * @param lattice the problem, laid out
 * @param incumbent takes the answers and bounds
 * @param findings what earlier searches showed
 * @param tuning chooses among the methods
 * @param topUp gives an answer's new stations with any more that are to be built, though the objective does without them
 */
public record Context(
        Lattice lattice, Incumbent incumbent, Findings findings, Tuning tuning, UnaryOperator<int[]> topUp) {
    /** Answers are offered as they are found. */
    public Context(Lattice lattice, Incumbent incumbent, Findings findings, Tuning tuning) {
        this(lattice, incumbent, findings, tuning, UnaryOperator.identity());
    }

    public Context withTopUp(UnaryOperator<int[]> value) {
        return new Context(lattice, incumbent, findings, tuning, value);
    }

    /** Begins the search for the fewest stations within a range. */
    public BuildableCovering cover(Range range) {
        return new BuildableCovering(Demand.within(lattice, range), findings, tuning);
    }

    /** Where all start states reach each other, a station on one of them serves all. Says whether that spared a search. */
    public boolean recordOneForAll() {
        if (lattice.problem().rules().start() != Rules.Start.CONNECTED
                || lattice.members() > 1
                || lattice.redundancy() > 1) {
            return false;
        }
        int[] site = {lattice.candidates().arrivedAt(lattice.nextStart(0))};
        boolean found = site[0] >= 0 && lattice.candidates().conflicts().allows(site);
        if (found) {
            findings.recordStations(lattice.gauge().unlimited(), site);
        }
        return found;
    }

    /** Offers new stations together with the existing ones, and the best plans to them. */
    void offer(int[] stations) {
        offer(stations, Distances.to(lattice, stations));
    }

    void offer(int[] stations, Distances plans) {
        int[] built = topUp.apply(stations);
        incumbent.offer(
                lattice.describeCells(lattice.candidates().withExisting(built)),
                built.length == stations.length ? plans : Distances.to(lattice, built));
    }
}
