package org.csp.solver.internal.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/** Dinic's maximum flow in whole numbers of any size, and the minimum cut that is nearest to the source. */
final class MinimumCut {
    static final int SOURCE = 0;
    static final int SINK = 1;

    private static final int NONE = -1;

    private final IntList firstArc = new IntList();
    /** An arc's reverse is the one whose number differs in the last bit. */
    private final IntList heads = new IntList();

    private final IntList nextArc = new IntList();
    private final List<BigInteger> residual = new ArrayList<>();
    private int[] level = {};
    private int[] current = {};

    MinimumCut() {
        firstArc.addAll(new int[] {NONE, NONE});
    }

    int addNode() {
        firstArc.add(NONE);
        return firstArc.size() - 1;
    }

    void connect(int from, int to, BigInteger capacity) {
        addArc(from, to, capacity);
        addArc(to, from, BigInteger.ZERO);
    }

    /** Sends all that can be sent, which must be no more than an amount. */
    void saturate(BigInteger most, Deadline deadline) {
        while (findLevels()) {
            deadline.check();
            current = firstArc.toArray();
            push(SOURCE, most);
        }
    }

    /** After {@link #saturate}. */
    boolean isOnSourceSide(int node) {
        return level[node] != NONE;
    }

    private void addArc(int from, int to, BigInteger capacity) {
        nextArc.add(firstArc.get(from));
        firstArc.set(from, heads.size());
        heads.add(to);
        residual.add(capacity);
    }

    private boolean findLevels() {
        level = new int[firstArc.size()];
        Arrays.fill(level, NONE);
        level[SOURCE] = 0;
        IntList queue = new IntList();
        queue.add(SOURCE);
        for (int head = 0; head < queue.size(); head++) {
            int node = queue.get(head);
            for (int arc = firstArc.get(node); arc != NONE; arc = nextArc.get(arc)) {
                if (level[heads.get(arc)] == NONE && residual.get(arc).signum() > 0) {
                    level[heads.get(arc)] = level[node] + 1;
                    queue.add(heads.get(arc));
                }
            }
        }
        return level[SINK] != NONE;
    }

    /** Returns how much of an amount got through. */
    private BigInteger push(int node, BigInteger amount) {
        if (node == SINK) {
            return amount;
        }
        BigInteger left = amount;
        for (; current[node] != NONE; current[node] = nextArc.get(current[node])) {
            int arc = current[node];
            if (level[heads.get(arc)] == level[node] + 1 && residual.get(arc).signum() > 0) {
                BigInteger sent = push(heads.get(arc), left.min(residual.get(arc)));
                residual.set(arc, residual.get(arc).subtract(sent));
                residual.set(arc ^ 1, residual.get(arc ^ 1).add(sent));
                left = left.subtract(sent);
                if (left.signum() == 0) {
                    break;
                }
            }
        }
        return amount.subtract(left);
    }
}
