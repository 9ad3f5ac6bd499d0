package org.csp.solver.internal.location;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.setcover.CoverSearch;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.verify.Price;

/**
 * No fewer new stations will do, with the evidence: prices on some states. A bound that rests on the search has none.
 *
 * @param stations the bound
 * @param states those that have a price
 * @param prices theirs
 */
record Bound(int stations, int[] states, double[] prices) {
    static final Bound NONE = packing(0, new int[0]);

    /** From states that share no site. */
    static Bound packing(int stations, int[] states) {
        return new Bound(
                stations, states, Arrays.stream(states).mapToDouble(state -> 1).toArray());
    }

    /** From a price for each of some states, or from none. */
    static Bound priced(int stations, int[] states, double[] prices) {
        int[] rows =
                IntStream.range(0, prices.length).filter(row -> prices[row] > 0).toArray();
        return new Bound(
                stations,
                IntList.pick(states, rows),
                Arrays.stream(rows).mapToDouble(row -> prices[row]).toArray());
    }

    Bound max(Bound other) {
        return yieldsTo(other.stations) ? other : this;
    }

    /** The better of this bound and that of a search, whose rows are those of some states. */
    Bound max(CoverSearch search, int[] stateOfRow) {
        return yieldsTo(search.bound()) ? priced(search.bound(), stateOfRow, search.prices()) : this;
    }

    /** In the verifier's terms. */
    Supplier<List<Price>> evidence(Lattice lattice) {
        return () -> IntStream.range(0, states.length)
                .mapToObj(i -> new Price(lattice.describe(states[i]), prices[i]))
                .toList();
    }

    private boolean yieldsTo(int other) {
        return other > stations || other == stations && states.length == 0;
    }
}
