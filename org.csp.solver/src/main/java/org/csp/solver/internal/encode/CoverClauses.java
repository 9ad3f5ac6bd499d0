package org.csp.solver.internal.encode;

import java.util.Arrays;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Reach;

/** The covering form: each start state lists the sites that it reaches, and one of them has a station. */
public final class CoverClauses {
    private CoverClauses() {}

    public static void add(Lattice lattice, Formula formula, Stations stations, int steps) {
        Reach reach = new Reach(lattice);
        lattice.starts().forEach(start -> {
            formula.comment(() -> "The sites that " + lattice.describe(start) + " reaches.");
            formula.requireAny(
                    Formula.ALWAYS,
                    Arrays.stream(reach.sitesFrom(start, steps))
                            .sorted()
                            .map(stations::at)
                            .toArray());
        });
    }
}
