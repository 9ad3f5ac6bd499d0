package org.csp.solver.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Move;
import org.csp.solver.internal.verify.Policy;
import org.jspecify.annotations.Nullable;

/** Joins separate plans into one policy. Where several pass a state, the one with least left to go is followed. */
final class PlanTable implements Policy {
    private final Lattice lattice;
    private final int[] remaining;
    private final @Nullable Move[] moves;

    PlanTable(Lattice lattice) {
        this.lattice = lattice;
        remaining = new int[lattice.stateRange()];
        moves = new Move[lattice.stateRange()];
        Arrays.fill(remaining, NO_PLAN);
    }

    void add(int start, List<Move> plan) {
        int state = start;
        for (int taken = 0; taken < plan.size(); taken++) {
            if (plan.size() - taken < remaining[state]) {
                remaining[state] = plan.size() - taken;
                moves[state] = plan.get(taken);
            }
            state = plan.get(taken).after(state);
        }
        remaining[state] = 0;
        moves[state] = null;
    }

    /** A later plan may have shortened the way on, so the steps are counted and not looked up. */
    @Override
    public int steps(int x, int y, int configuration, int rank) {
        int state = lattice.state(lattice.cell(x, y), configuration);
        int steps = 0;
        for (Move move = moves[state]; move != null; move = moves[state]) {
            state = move.after(state);
            steps++;
        }
        return remaining[state] == NO_PLAN ? NO_PLAN : steps;
    }

    @Override
    public int next(int x, int y, int configuration, int rank) {
        return Objects.requireNonNull(moves[lattice.state(lattice.cell(x, y), configuration)])
                .primitive();
    }
}
