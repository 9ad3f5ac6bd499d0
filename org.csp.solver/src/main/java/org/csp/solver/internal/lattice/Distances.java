package org.csp.solver.internal.lattice;

import java.util.Arrays;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.verify.Policy;
import org.jspecify.annotations.Nullable;

/** Each state's fewest steps to a growing set of stations, by backward search. It doubles as the shortest plans. */
public final class Distances implements Policy {
    /** A limit that no plan reaches. */
    public static final int UNLIMITED = NO_PLAN - 1;

    private static final int FILLED_AT_ONCE = 1 << 22;

    private final Lattice lattice;
    private final int limit;
    private final int[] steps;

    /** States that need more than {@code limit} steps stay at {@link #NO_PLAN}. */
    public Distances(Lattice lattice, int[] stations, int limit) {
        this.lattice = lattice;
        this.limit = limit;
        steps = new int[lattice.stateRange()];
        for (int from = 0; from < steps.length; from += FILLED_AT_ONCE) {
            lattice.deadline().check();
            Arrays.fill(steps, from, Math.min(steps.length, from + FILLED_AT_ONCE), NO_PLAN);
        }
        spread(stations, null);
    }

    public int of(int state) {
        return steps[state];
    }

    /** The most steps that a start state needs. */
    public int worst() {
        int worst = 0;
        for (int state = 0; state < steps.length; state++) {
            lattice.deadline().checkAt(state);
            if (steps[state] > worst && lattice.isStart(state)) {
                worst = steps[state];
            }
        }
        return worst;
    }

    public void add(int station) {
        spread(new int[] {station}, null);
    }

    /** How many more start states would be served with another station. */
    public int gainFrom(int station) {
        IntList undo = new IntList();
        spread(new int[] {station}, undo);
        int gain = 0;
        while (!undo.isEmpty()) {
            int former = undo.removeLast();
            int state = undo.removeLast();
            steps[state] = former;
            gain += former == NO_PLAN && lattice.isStart(state) ? 1 : 0;
        }
        return gain;
    }

    @Override
    public int steps(int x, int y, int configuration) {
        return steps[lattice.state(lattice.cell(x, y), configuration)];
    }

    @Override
    public int next(int x, int y, int configuration) {
        int cell = lattice.cell(x, y);
        int state = lattice.state(cell, configuration);
        for (Move move : lattice.leaving(state)) {
            if (move.canLeave(cell) && steps[move.after(state)] == steps[state] - 1) {
                return move.primitive();
            }
        }
        throw new IllegalStateException("no move leads on from " + lattice.describe(state));
    }

    /** Visits only the states that the new stations bring nearer. */
    private void spread(int[] stations, @Nullable IntList undo) {
        IntList layer = new IntList();
        IntList following = new IntList();
        int visits = 0;
        for (int station : stations) {
            lattice.deadline().checkAt(visits++);
            for (int configuration = 0; configuration < lattice.configurations(); configuration++) {
                if (lattice.canDock(configuration)) {
                    lower(lattice.state(station, configuration), 0, layer, undo);
                }
            }
        }
        for (int taken = 0; taken < limit && !layer.isEmpty(); taken++) {
            for (int i = 0; i < layer.size(); i++) {
                lattice.deadline().checkAt(visits++);
                int state = layer.get(i);
                int cell = lattice.cellOf(state);
                for (Move move : lattice.entering(state)) {
                    if (move.canEnter(cell)) {
                        lower(move.before(state), taken + 1, following, undo);
                    }
                }
            }
            IntList spent = layer;
            layer = following;
            following = spent;
            following.clear();
        }
    }

    private void lower(int state, int value, IntList layer, @Nullable IntList undo) {
        if (value < steps[state]) {
            if (undo != null) {
                undo.add(state);
                undo.add(steps[state]);
            }
            steps[state] = value;
            layer.add(state);
        }
    }
}
