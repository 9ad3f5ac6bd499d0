package org.csp.solver.internal.auto;

import org.csp.solver.Objective;
import org.csp.solver.internal.lattice.Distances;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.run.Incumbent;

/** Solves either problem exactly, or shows why it has no solution. */
public final class AutoPlacer {
    private final Lattice lattice;
    private final Incumbent incumbent;
    private final Findings findings;
    private final boolean asIfLarge;

    public AutoPlacer(Lattice lattice, Incumbent incumbent, Findings findings) {
        this(lattice, incumbent, findings, false);
    }

    AutoPlacer(Lattice lattice, Incumbent incumbent, Findings findings, boolean asIfLarge) {
        this.lattice = lattice;
        this.incumbent = incumbent;
        this.findings = findings;
        this.asIfLarge = asIfLarge;
    }

    public void solve() {
        int nearestSites = new Distances(lattice, lattice.sites(), Distances.UNLIMITED).worst();
        Objective objective = lattice.problem().objective();
        if (nearestSites > Diagnosis.stepLimit(objective)) {
            new Diagnosis(lattice, incumbent).explainUnservable();
        } else if (objective instanceof Objective.FewestSteps given) {
            incumbent.raiseBound(nearestSites);
            fewestSteps(given.stations());
        } else {
            fewestStations(Diagnosis.stepLimit(objective));
        }
    }

    private void fewestStations(int limit) {
        try (StationSearch search = probe(limit)) {
            while (true) {
                incumbent.raiseBound(search.bound());
                if (search.best().length < incumbent.value()) {
                    offer(search.best());
                }
                if (search.solved()) {
                    return;
                }
                search.advance();
            }
        }
    }

    private void fewestSteps(int stations) {
        try (StationSearch unlimited = probe(Distances.UNLIMITED)) {
            if (!new Diagnosis(lattice, incumbent).suffice(stations, unlimited)) {
                return;
            }
            offer(findings.quickestWith(stations).orElseThrow());
        }
        new StepSearch(incumbent, stations, this::probe, this::offer).solve();
    }

    private StationSearch probe(int limit) {
        return new StationSearch(lattice, limit, findings, asIfLarge);
    }

    /** Offers stations together with the shortest plans to them. */
    private void offer(int[] stations) {
        Distances plans = new Distances(lattice, stations, Distances.UNLIMITED);
        findings.recordStations(
                incumbent.offer(lattice.describeCells(stations), plans).steps(), stations);
    }
}
