package org.csp.solver.internal.capacity;

import java.util.List;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Parallel;

/** What the two threads of a run work with: one looks for answers, and the other for proofs. They meet between rounds. */
final class Workers {
    /** Work is counted in states searched. */
    private static final long FIRST_ROUND = 100_000;

    private static final long LONGEST_ROUND = 16_000_000;

    final Lattice lattice;
    final StateLoads loads;
    final LoadSample sample;
    final Separation answering;
    final Separation proving;
    private long budget;

    Workers(Lattice lattice) {
        this.lattice = lattice;
        loads = new StateLoads(lattice);
        sample = LoadSample.of(loads);
        answering = new Separation(loads);
        proving = new Separation(loads);
        budget = Math.max(FIRST_ROUND, 8L * lattice.stateCount());
    }

    /** The work that each thread does in this round. */
    long budget() {
        return budget;
    }

    void round(Runnable answer, Runnable proof) {
        Parallel.run(List.of(answer, proof));
        budget = Math.max(budget, Math.min(LONGEST_ROUND, budget + budget / 2));
    }
}
