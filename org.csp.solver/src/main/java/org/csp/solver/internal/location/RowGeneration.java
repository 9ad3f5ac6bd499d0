package org.csp.solver.internal.location;

import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.reach.MissedStates;
import org.csp.solver.internal.reach.StateRows;
import org.csp.solver.internal.reach.Tiling;
import org.csp.solver.internal.setcover.CoverSearch;
import org.csp.solver.internal.setcover.Prover;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.z3.Z3Prover;
import org.jspecify.annotations.Nullable;

/**
 * Row generation: solves the covering problem of some start states only, and adds those that its covers miss by the most.
 *
 * <p>Needs: some states to begin with. Gives: a bound, since one for some rows holds for all, and in the end the optimum.
 */
final class RowGeneration implements Strategy {
    private static final int FEWEST_NEW_ROWS = 24;
    private static final int ROUNDS_PER_COVER = 5;
    private static final int MOST_PRICING_ROUNDS = 4;

    private final Lattice lattice;
    private final Demand demand;
    private final Tiling tiling;
    private final Prover prover;
    private final IntList states = new IntList();
    private Rows rows;

    private @Nullable CoverSearch search;
    private int pricingRounds;
    private Bound bound = Bound.NONE;
    private Optional<Map.Entry<Range, int[]>> nearMiss = Optional.empty();

    RowGeneration(Demand demand, int[] firstStates) {
        this.demand = demand;
        lattice = demand.lattice();

        tiling = new Tiling(lattice);
        prover = new Z3Prover(lattice.deadline());
        states.addAll(firstStates);
        rows = StateRows.of(demand, firstStates);
    }

    @Override
    public int[] advance(int[] best) {
        if (search == null) {
            search = new CoverSearch(rows, lattice.deadline());
        }
        for (int round = 0; round < ROUNDS_PER_COVER; round++) {
            search.advance(prover);
        }

        bound = bound.max(search, states.toArray());
        boolean stillPricing = !search.priced() && ++pricingRounds < MOST_PRICING_ROUNDS;
        return stillPricing || search.size() >= best.length ? best : learnFrom(tiling.cells(search.best()), best);
    }

    @Override
    public Bound bound() {
        return bound;
    }

    @Override
    public void report(Findings findings) {
        nearMiss.ifPresent(found -> findings.recordNearMiss(found.getKey(), found.getValue()));
    }

    @Override
    public void close() {
        prover.close();
    }

    private int[] learnFrom(int[] stations, int[] best) {
        Distances distances = Distances.to(lattice, stations);
        if (lattice.problem().objective().threshold().isEmpty()) {
            nearMiss = Optional.of(Map.entry(Distances.worst(lattice, distances), stations));
        }
        int[] missed = hardestMissed(demand, distances, stations.length);
        if (missed.length == 0) {
            return stations;
        }
        states.addAll(missed);
        rows = rows.plus(StateRows.of(demand, missed));
        search = null;
        pricingRounds = 0;
        prover.close();
        // Completing the stations takes at least one more of them.
        return stations.length + 1 == best.length
                ? best
                : GreedyCompletion.within(demand, stations, distances, best.length - 1)
                        .orElse(best);
    }

    static int[] hardestMissed(Demand demand, Distances distances, int stations) {
        Lattice lattice = demand.lattice();
        int wanted = Math.max(FEWEST_NEW_ROWS, 3 * stations);
        IntPredicate isMissed =
                state -> distances.of(state) > demand.range().of(lattice.memberOf(state)) && demand.of(state) > 0;
        return MissedStates.worstBySquare(lattice, distances, 8 * wanted, isMissed)
                .limit(wanted)
                .sorted()
                .toArray();
    }
}
