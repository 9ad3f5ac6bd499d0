package org.csp.solver.internal.lattice;

import org.csp.solver.internal.util.IntList;

/** Searches out from one state or one site, in time proportional to what it finds. Not for use by two threads. */
public final class Reach {
    private final Lattice lattice;
    private final long[] seenStates;
    private final long[] seenCells;
    private final IntList queue = new IntList();

    public Reach(Lattice lattice) {
        this.lattice = lattice;
        seenStates = new long[lattice.stateRange() >> 6];
        seenCells = new long[lattice.cellRange() >> 6];
    }

    /** The cells of the sites that a state reaches within a limit, nearest first. */
    public int[] sitesFrom(int start, int limit) {
        queue.clear();
        enqueue(start);
        spread(limit, true);
        IntList sites = new IntList();
        for (int i = 0; i < queue.size(); i++) {
            int cell = lattice.cellOf(queue.get(i));
            if (lattice.canDock(lattice.configurationOf(queue.get(i)))
                    && lattice.isSite(cell)
                    && markNew(seenCells, cell)) {
                sites.add(cell);
            }
        }
        for (int i = 0; i < sites.size(); i++) {
            seenCells[sites.get(i) >> 6] = 0;
        }
        return sites.toArray();
    }

    /** The states that reach a site within a limit. */
    public int[] statesTo(int site, int limit) {
        queue.clear();
        for (int configuration = 0; configuration < lattice.configurations(); configuration++) {
            if (lattice.canDock(configuration)) {
                enqueue(lattice.state(site, configuration));
            }
        }
        spread(limit, false);
        return queue.toArray();
    }

    /** How many states the last search visited. */
    public int visited() {
        return queue.size();
    }

    private void spread(int limit, boolean forward) {
        int head = 0;
        for (int taken = 0; taken < limit && head < queue.size(); taken++) {
            for (int layerEnd = queue.size(); head < layerEnd; head++) {
                lattice.deadline().checkAt(head);
                int state = queue.get(head);
                int cell = lattice.cellOf(state);
                for (Move move : forward ? lattice.leaving(state) : lattice.entering(state)) {
                    if (forward ? move.canLeave(cell) : move.canEnter(cell)) {
                        enqueue(forward ? move.after(state) : move.before(state));
                    }
                }
            }
        }
        for (int i = 0; i < queue.size(); i++) {
            seenStates[queue.get(i) >> 6] = 0;
        }
    }

    private void enqueue(int state) {
        if (markNew(seenStates, state)) {
            queue.add(state);
        }
    }

    private static boolean markNew(long[] marks, int index) {
        if ((marks[index >> 6] >>> index & 1) != 0) {
            return false;
        }
        marks[index >> 6] |= 1L << index;
        return true;
    }
}
