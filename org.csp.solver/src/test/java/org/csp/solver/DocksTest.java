package org.csp.solver;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.testing.Combinations;
import org.csp.solver.testing.RandomDocks;
import org.csp.solver.testing.Verdicts;

/** Stations that are docks, against brute force. */
class DocksTest {
    @Property(seed = "51", tries = 300)
    void autoIsExactWithDocksThatNeverClash(@ForAll long seed) {
        Verdicts.assertSolves(RandomDocks.addTo(Combinations.random(seed), seed, 0), Placer::place, true);
    }
}
