package org.csp.solver;

import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import org.csp.solver.internal.capacity.CapacitatedPlacer;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.verify.Verifier;

/** Judges one set of stations after another for one problem, whose states it lays out once. Not for use by two threads. */
public final class Assessor {
    private final Problem problem;
    private final Lattice lattice;
    private final Verifier verifier;

    /**
     * Finds the start states.
     *
     * @throws RefusedProblemException if the start rule leaves nothing to serve
     */
    public Assessor(Problem problem) {
        this.problem = problem;
        lattice = Lattice.withoutSites(problem);
        verifier = new Verifier(problem, lattice.startStates(), lattice.deadline());
    }

    /**
     * As {@link Placer#assess}.
     *
     * @throws IllegalArgumentException if no robot can be on a station's cell
     */
    public Assessment assess(Collection<Cell> stations) {
        int[] cells = stations.stream()
                .distinct()
                .filter(Predicate.not(Set.copyOf(problem.terms().existing())::contains))
                .mapToInt(station -> {
                    int cell = lattice.cell(station.x(), station.y());
                    Limits.require(
                            problem.grid().contains(station.x(), station.y()) && lattice.isFree(cell),
                            "the robot cannot be at " + station);
                    return cell;
                })
                .toArray();
        return verifier.assess(
                lattice.describeCells(lattice.candidates().withExisting(cells)),
                CapacitatedPlacer.plansTo(lattice, cells));
    }
}
