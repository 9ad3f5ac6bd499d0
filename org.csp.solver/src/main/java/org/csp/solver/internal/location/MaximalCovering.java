package org.csp.solver.internal.location;

import org.csp.solver.internal.budget.BudgetSearch;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;
import org.jspecify.annotations.Nullable;

/**
 * The maximal covering location problem: the most start states that a number of stations can serve.
 *
 * <p>Needs: no more existing stations than are allowed. Gives: ever better answers, and in the end the optimum.
 */
final class MaximalCovering {
    /** Coverage is nearly complete when fewer than one start state in so many is missed. */
    private static final int NEARLY_ALL = 20;

    private final Context context;
    private final Incumbent incumbent;
    private final Demand demand;
    private final int size;

    /** The start states that no stations at all would cover. */
    private final long hopeless;

    private @Nullable BuildableCovering complete;

    MaximalCovering(Context context) {
        this.context = context;
        incumbent = context.incumbent();
        Lattice lattice = context.lattice();
        size = lattice.stationsToSpare();
        Range range = lattice.gauge().given();
        Distances everywhere = Distances.to(lattice, lattice.candidates().sites(), range);
        Demand whole = Demand.within(lattice, range);
        demand = whole.only(state -> everywhere.lacking(state) == 0 && whole.of(state) <= size);
        hopeless = whole.states().count() - demand.states().count();
    }

    void solve() {
        incumbent.raiseBound(hopeless);
        context.offer(context.lattice().candidates().conflicts().buildablePart(GreedyCompletion.begin(demand, size)));
        if (incumbent.settled()) {
            return;
        }
        BudgetSearch choice = SiteCatchments.forCoverage(demand, size, context.tuning());
        try {
            while (true) {
                if (hopeless + choice.loss() < incumbent.value()) {
                    context.offer(choice.best());
                }
                incumbent.raiseBound(hopeless + choice.bound());
                if (!incumbent.settled()
                        && incumbent.bound() == hopeless
                        && choice.loss() * NEARLY_ALL < context.lattice().startCount()) {
                    tryToCoverAll();
                }
                if (incumbent.settled()) {
                    return;
                }
                choice.advance();
            }
        } finally {
            if (complete != null) {
                complete.close();
            }
        }
    }

    /** Where the budget may cover everything, the search for the fewest stations joins in, as it is better at that. */
    private void tryToCoverAll() {
        if (complete == null) {
            complete = new BuildableCovering(demand, new Findings(), context.tuning());
        } else {
            complete.advance();
        }
        if (complete.size() < BuildableCovering.IMPOSSIBLE && complete.size() <= size) {
            context.offer(complete.best());
        } else if (complete.decides(size)) {
            incumbent.raiseBound(hopeless + 1);
        }
    }
}
