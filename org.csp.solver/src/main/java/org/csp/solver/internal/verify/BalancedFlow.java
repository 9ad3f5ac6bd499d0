package org.csp.solver.internal.verify;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.util.Deadline;

/**
 * Shares supplies among stations as evenly as can be, in whole numbers, by Fujishige's decomposition. A maximum flow tries to
 * give every station the mean. If it cannot, its minimum cut parts the stations above the mean from the rest, and each side is
 * shared by itself.
 *
 * <p>Needs: supplies that each reach a station. Gives: the one lexicographically least vector of loads.
 */
final class BalancedFlow {
    /** An amount that may go to any of some stations. */
    record Supply(BigInteger amount, int[] stations) {}

    /** The load of a station that shares a total equally with others, so many in all. */
    record Share(BigInteger total, int among) {}

    private record Part(List<Supply> supplies, int[] stations) {}

    private BalancedFlow() {}

    static Share[] of(List<Supply> supplies, int stations, Deadline deadline) {
        Share[] shares = new Share[stations];
        int[] node = new int[stations];
        Deque<Part> open = new ArrayDeque<>();
        open.push(new Part(supplies, IntStream.range(0, stations).toArray()));
        while (!open.isEmpty()) {
            Part part = open.pop();
            BigInteger total = part.supplies().stream().map(Supply::amount).reduce(BigInteger.ZERO, BigInteger::add);
            MinimumCut cut = network(part, total, node, deadline);
            int[] above = Arrays.stream(part.stations())
                    .filter(station -> cut.isOnSourceSide(node[station]))
                    .toArray();
            if (above.length == 0) {
                Arrays.stream(part.stations())
                        .forEach(station -> shares[station] = new Share(total, part.stations().length));
                continue;
            }
            List<Supply> confined = part.supplies().stream()
                    .filter(supply -> Arrays.stream(supply.stations()).allMatch(to -> cut.isOnSourceSide(node[to])))
                    .toList();
            List<Supply> others = part.supplies().stream()
                    .map(supply -> new Supply(supply.amount(), below(supply.stations(), cut, node)))
                    .filter(supply -> supply.stations().length > 0)
                    .toList();
            open.push(new Part(confined, above));
            open.push(new Part(others, below(part.stations(), cut, node)));
        }
        return shares;
    }

    private static int[] below(int[] stations, MinimumCut cut, int[] node) {
        return Arrays.stream(stations)
                .filter(station -> !cut.isOnSourceSide(node[station]))
                .toArray();
    }

    /** All amounts are multiplied by the number of stations, so that the mean is whole. Fills in each station's node. */
    private static MinimumCut network(Part part, BigInteger total, int[] node, Deadline deadline) {
        BigInteger among = BigInteger.valueOf(part.stations().length);
        BigInteger unlimited = total.multiply(among).add(BigInteger.ONE);
        MinimumCut cut = new MinimumCut();
        for (int station : part.stations()) {
            node[station] = cut.addNode();
            cut.connect(node[station], MinimumCut.SINK, total);
        }
        for (Supply supply : part.supplies()) {
            int from = cut.addNode();
            cut.connect(MinimumCut.SOURCE, from, supply.amount().multiply(among));
            Arrays.stream(supply.stations()).forEach(station -> cut.connect(from, node[station], unlimited));
        }
        cut.saturate(unlimited, deadline);
        return cut;
    }
}
