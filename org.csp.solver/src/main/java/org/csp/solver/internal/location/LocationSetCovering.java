package org.csp.solver.internal.location;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.csp.solver.Objective;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.TileRows;
import org.csp.solver.internal.util.Parallel;
import org.csp.solver.internal.verify.Price;

/**
 * The location set covering problem: the fewest new stations that meet one demand. It picks its strategies by the size of
 * the cover matrix. Those of one round run side by side, and meet only afterwards.
 *
 * <p>Needs: every state reaches as many sites as it demands. Gives: an answer and a bound at once, and after each round.
 */
public final class LocationSetCovering implements AutoCloseable {

    private final Demand demand;
    private final Findings findings;
    private final Tuning tuning;
    private final boolean byWitnesses;
    private final int[] firstCauses;
    private final List<Strategy> strategies = new ArrayList<>();
    private int[] best;
    private Bound bound;

    /** Finds a first answer. */
    public LocationSetCovering(Demand demand, Findings findings, Tuning tuning) {
        this.demand = demand;
        this.findings = findings;
        this.tuning = tuning;
        byWitnesses = WitnessCovering.suits(demand, tuning);
        GreedyCompletion first = byWitnesses ? WitnessCovering.firstAnswer(demand) : GreedyCompletion.of(demand);
        firstCauses = first.causes();
        findings.recordStations(demand.range(), first.stations());
        findings.recordBound(demand.range(), first.bound());
        best = findings.stationsFor(demand.range()).orElseThrow();
        bound = findings.boundFor(demand.range());
    }

    /** The cells of the fewest stations so far. */
    public int[] best() {
        return best;
    }

    public int bound() {
        return bound.stations();
    }

    Supplier<List<Price>> evidence() {
        return bound.evidence(demand.lattice());
    }

    public boolean solved() {
        return bound() == best.length;
    }

    /** Whether it is known if this many stations will do. */
    public boolean decides(int stations) {
        return best.length <= stations || bound() > stations;
    }

    public void advance() {
        if (strategies.isEmpty()) {
            chooseStrategies();
        }
        int[][] answers = new int[strategies.size()][];
        Parallel.run(IntStream.range(0, answers.length)
                .<Runnable>mapToObj(i -> () -> answers[i] = strategies.get(i).advance(best))
                .toList());
        for (int i = 0; i < answers.length; i++) {
            best = answers[i].length < best.length ? answers[i] : best;
            bound = bound.max(strategies.get(i).bound());
            strategies.get(i).report(findings);
        }
        findings.recordStations(demand.range(), best);
        findings.recordBound(demand.range(), bound);
    }

    @Override
    public void close() {
        strategies.forEach(Strategy::close);
    }

    private void chooseStrategies() {
        Lattice lattice = demand.lattice();
        if (byWitnesses) {
            strategies.add(new WitnessCovering(lattice, demand.range().longest(), bound));
            return;
        }
        long blocks = TileRows.effort(demand);
        boolean windows = lattice.stateRange() <= tuning.tileSearchStates()
                && blocks / best.length <= tuning.windowBlocksPerStation();
        // A matrix gives the better answer and bound in the end, but pays for its building only where one limit is
        // asked of.
        boolean pays = !windows
                || blocks <= tuning.quickMatrixBlocks()
                || lattice.problem().objective().quantity() == Objective.Quantity.STATIONS;
        if (pays && tuning.affords(lattice, blocks)) {
            strategies.add(new WholeMatrix(demand));
            return;
        }
        strategies.add(new RowGeneration(demand, firstCauses));
        if (windows) {
            strategies.add(new LargeNeighbourhoodSearch(demand));
        }
    }
}
