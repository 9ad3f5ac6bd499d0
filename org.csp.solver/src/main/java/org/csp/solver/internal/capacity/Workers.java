package org.csp.solver.internal.capacity;

import java.util.List;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Tiling;
import org.csp.solver.internal.util.Conflicts;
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
    private final Conflicts byColumn;
    private long budget;
    private long provingUntil;

    Workers(Lattice lattice) {
        this.lattice = lattice;
        loads = new StateLoads(lattice);
        sample = LoadSample.of(loads);
        answering = new Separation(loads);
        proving = new Separation(loads);
        byColumn = new Tiling(lattice).conflicts();
        budget = Math.max(FIRST_ROUND, 8L * lattice.stateCount());
    }

    /** No more of a row's sites can be built. */
    int room(HallRow row) {
        return lattice.candidates().conflicts() == Conflicts.NONE ? row.sites().size(0) : row.room(byColumn);
    }

    /** The work that each thread does in this round. */
    long budget() {
        return budget;
    }

    /** Whether the rounds have grown as long as one of the search without the load takes. */
    boolean haveLongRounds() {
        return budget >= Math.min(LONGEST_ROUND, 200L * lattice.stateCount());
    }

    /** The work at which the proof pauses. Its steps can be long, so one that overruns is paid for in later rounds. */
    long provingUntil() {
        return provingUntil;
    }

    void round(Runnable answer, Runnable proof) {
        provingUntil = (provingUntil == 0 ? proving.work() : Math.min(provingUntil, proving.work())) + budget;
        Parallel.run(List.of(answer, proof));
        budget = Math.max(budget, Math.min(LONGEST_ROUND, 2 * budget));
    }
}
