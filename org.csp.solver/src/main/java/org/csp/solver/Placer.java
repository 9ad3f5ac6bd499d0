package org.csp.solver;

import java.util.Collection;
import java.util.List;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Deadline;

/** The solver's entry. It keeps no state, so several threads may call it at once. */
public final class Placer {
    private Placer() {}

    /** Solves a problem with no time limit. */
    public static Result place(Problem problem) {
        return place(problem, Options.DEFAULT);
    }

    /**
     * Solves a problem. A run that no limit cuts short always gives the same result. Interrupting the calling thread
     * cancels the run.
     *
     * @throws RefusedProblemException if a robot has no start state, or the problem is too large for the algorithm or beyond it
     */
    public static Result place(Problem problem, Options options) {
        return new Sweep(problem).place(problem.objective(), options);
    }

    /**
     * Finds a problem's start states without solving it.
     *
     * @throws RefusedProblemException if there are none
     */
    public static StartStates startStates(Problem problem) {
        return Lattice.withoutSites(problem).startStates();
    }

    /** The cells where the rules and terms allow a new station, by y and then x. */
    public static List<Cell> sites(Problem problem) {
        Lattice lattice = new Lattice(problem.with(problem.rules().with(Rules.Start.ALL)), Deadline.never());
        return lattice.describeCells(lattice.candidates().sites());
    }

    /**
     * Judges given stations together with the existing ones, wherever the problem would allow them. It never needs Z3.
     *
     * @throws IllegalArgumentException if no robot can be on a station's cell
     * @throws RefusedProblemException if the start rule leaves nothing to serve
     */
    public static Assessment assess(Problem problem, Collection<Cell> stations) {
        return new Assessor(problem).assess(stations);
    }
}
