package org.csp.solver.internal.lattice;

import org.csp.solver.internal.util.IntList;

/** Finds the sites that one state reaches, by forward search. Not for use by two threads. */
public final class Reach {
    private final Lattice lattice;
    private final int limit;
    private final long[] seenStates;
    private final long[] seenCells;
    private final IntList queue = new IntList();

    public Reach(Lattice lattice, int limit) {
        this.lattice = lattice;
        this.limit = limit;
        seenStates = new long[lattice.stateRange() >> 6];
        seenCells = new long[lattice.cellRange() >> 6];
    }

    /** The cells of the sites within the limit, nearest first. */
    public int[] sitesFrom(int start) {
        IntList sites = new IntList();
        queue.clear();
        queue.add(start);
        markNew(seenStates, start);
        int head = 0;
        for (int taken = 0; head < queue.size(); taken++) {
            for (int layerEnd = queue.size(); head < layerEnd; head++) {
                lattice.deadline().checkAt(head);
                int state = queue.get(head);
                int cell = lattice.cellOf(state);
                if (lattice.canDock(lattice.configurationOf(state))
                        && lattice.isSite(cell)
                        && markNew(seenCells, cell)) {
                    sites.add(cell);
                }
                if (taken < limit) {
                    enqueueSuccessors(state, cell);
                }
            }
        }
        for (int i = 0; i < queue.size(); i++) {
            seenStates[queue.get(i) >> 6] = 0;
            seenCells[lattice.cellOf(queue.get(i)) >> 6] = 0;
        }
        return sites.toArray();
    }

    /** How many states the last search visited. */
    public int visited() {
        return queue.size();
    }

    private void enqueueSuccessors(int state, int cell) {
        for (Move move : lattice.leaving(state)) {
            if (move.canLeave(cell) && markNew(seenStates, move.after(state))) {
                queue.add(move.after(state));
            }
        }
    }

    private static boolean markNew(long[] marks, int index) {
        long former = marks[index >> 6];
        marks[index >> 6] = former | 1L << index;
        return (former >>> index & 1) == 0;
    }
}
