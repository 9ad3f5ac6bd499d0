package org.csp.solver.internal.auto;

import org.csp.solver.internal.choice.ChoiceSearch;
import org.csp.solver.internal.lattice.Demand;
import org.csp.solver.internal.lattice.Distances;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.run.Incumbent;

/** Covers the most start states with a number of stations. */
final class BudgetSearch {
    private final Lattice lattice;
    private final Incumbent incumbent;
    private final boolean asIfLarge;
    private final Demand demand;
    private final int size;

    /** The start states that no stations at all would cover. */
    private final long hopeless;

    BudgetSearch(Lattice lattice, Incumbent incumbent, boolean asIfLarge) {
        this.lattice = lattice;
        this.incumbent = incumbent;
        this.asIfLarge = asIfLarge;
        size = lattice.stationsToSpare();
        Range range = lattice.gauge().given();
        Distances everywhere = Distances.to(lattice, lattice.sites(), range);
        Demand whole = Demand.within(lattice, range);
        demand = whole.only(state -> everywhere.lacking(state) == 0 && whole.of(state) <= size);
        hopeless = whole.states().count() - demand.states().count();
    }

    /** Where the budget may cover everything, the search for the fewest stations joins in, as it is better at that. */
    void solve() {
        incumbent.raiseBound(hopeless);
        try (StationSearch complete = new StationSearch(demand, new Findings(), asIfLarge)) {
            if (complete.best().length <= size) {
                AutoPlacer.offer(lattice, incumbent, complete.best());
                return;
            }
            ChoiceSearch choice = SiteCatchments.forCoverage(demand, size, asIfLarge);
            while (true) {
                if (complete.best().length <= size) {
                    AutoPlacer.offer(lattice, incumbent, complete.best());
                } else if (hopeless + choice.loss() < incumbent.value()) {
                    AutoPlacer.offer(lattice, incumbent, choice.best());
                }
                incumbent.raiseBound(hopeless + Math.max(choice.bound(), complete.bound() > size ? 1 : 0));
                if (incumbent.proven()) {
                    return;
                }
                choice.advance();
                if (incumbent.bound() == hopeless && choice.bound() == 0 && choice.loss() * 20 < lattice.startCount()) {
                    complete.advance();
                }
            }
        }
    }
}
