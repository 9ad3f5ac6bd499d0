package org.csp.solver.internal.location;

import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.run.Incumbent;
import org.csp.solver.internal.util.Deadline;

/**
 * Hands a problem to the model for its objective.
 *
 * <p>Needs: a problem that has a solution, unless for the fewest docks, which may have no room. Gives: in the end, the optimum.
 */
public final class AutoPlacer {
    private AutoPlacer() {}

    public static void solve(Context context) {
        Lattice lattice = context.lattice();
        if (!lattice.problem().terms().shortTrips()) {
            meetObjective(context);
            return;
        }
        Deadline early = lattice.deadline()
                .sparingAQuarter(() -> context.incumbent().best().isPresent());
        try {
            meetObjective(new Context(
                    lattice.reusedFor(lattice.problem().objective(), early),
                    context.incumbent(),
                    context.findings(),
                    context.tuning()));
        } catch (Deadline.Stopped unproven) {
            lattice.deadline().check();
            PMedian.shorten(context);
            throw unproven;
        }
        PMedian.shorten(context);
    }

    private static void meetObjective(Context context) {
        switch (context.lattice().problem().objective().quantity()) {
            case STATIONS -> fewestStations(context);
            case COVERAGE -> new MaximalCovering(context).solve();
            default -> PCenter.solve(context);
        }
    }

    private static void fewestStations(Context context) {
        Incumbent incumbent = context.incumbent();
        int existing = context.lattice().existingCount();
        try (BuildableCovering search = context.cover(context.lattice().gauge().given())) {
            while (search.bound() < BuildableCovering.IMPOSSIBLE) {
                incumbent.raiseBound(existing + search.bound(), search.evidence());
                if (search.size() < Math.min(BuildableCovering.IMPOSSIBLE, incumbent.value() - existing)) {
                    context.offer(search.best());
                }
                if (search.solved() || incumbent.settled()) {
                    return;
                }
                search.advance();
            }
        }
    }
}
