package org.csp.solver.internal.lattice;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * Which moves are worth trying after which on open floor, as in jump point search, but for any
 * robot. A pair of moves is needless if at most two others lead to the same state and weigh less, or as much with a last
 * move that comes earlier in a fixed order. The earliest last move of the shortest paths to a state is then never left out,
 * so every distance stays exact. A robot on a grid tries about one move per state in place of eight.
 */
final class CanonicalOrder {
    private static final Comparator<Path> BEST_FIRST = Comparator.comparingLong(Path::weight)
            .thenComparingLong(Path::lastWeight)
            .thenComparingInt(Path::lastEdge);

    private record Path(long weight, long lastWeight, int lastEdge) {}

    private CanonicalOrder() {}

    /**
     * For each edge, a bit for each that may follow it. Needs: weights above 0, and one group of edges for each configuration.
     *
     * @param first by configuration, its first edge
     */
    static int[] sequels(int[] first, int[] shifts, long[] weights) {
        int configurations = first.length - 1;
        int[] sequels = new int[shifts.length];
        for (int from = 0; from < configurations; from++) {
            Map<Integer, Path> best = new HashMap<>(Map.of(0, new Path(0, 0, -1)));
            // The first pass finds the best path to each state, and the second the pairs that are as good.
            for (int pass = 0; pass < 2; pass++) {
                for (int edge = first[from]; edge < first[from + 1]; edge++) {
                    isBest(best, shifts[edge], new Path(weights[edge], weights[edge], edge));
                    int via = Math.floorMod(from + shifts[edge], configurations);
                    sequels[edge] = 0;
                    for (int next = first[via]; next < first[via + 1]; next++) {
                        Path pair = new Path(weights[edge] + weights[next], weights[next], next);
                        sequels[edge] |= isBest(best, shifts[edge] + shifts[next], pair) ? 1 << next - first[via] : 0;
                    }
                }
            }
        }
        return sequels;
    }

    private static boolean isBest(Map<Integer, Path> best, int shift, Path path) {
        return path.equals(best.merge(shift, path, BinaryOperator.minBy(BEST_FIRST)));
    }
}
