package org.csp.solver.internal.lattice;

import java.util.Arrays;
import java.util.BitSet;
import org.csp.solver.internal.util.IntList;

/** Finds the largest set of states that each robot can travel between, by Tarjan's method without recursion. */
final class StrongComponents {
    private static final int ASSIGNED = Integer.MAX_VALUE;

    private final Lattice lattice;
    private final int[] lowest;
    private final IntList unassigned = new IntList();
    private final IntList path = new IntList();
    private final IntList numbers = new IntList();
    private final IntList nextMoves = new IntList();
    private int visited;
    private final int[][] largest;
    private final int[] firstOfLargest;

    private StrongComponents(Lattice lattice) {
        this.lattice = lattice;
        lowest = new int[lattice.stateRange()];
        largest = new int[lattice.members()][0];
        firstOfLargest = new int[lattice.members()];
    }

    /** A state alone is no such set. Of equally large ones, that with the lowest state wins. */
    static BitSet largest(Lattice lattice) {
        StrongComponents search = new StrongComponents(lattice);
        for (int state = 0; state < lattice.stateRange(); state++) {
            if (search.lowest[state] == 0 && lattice.fits(state)) {
                search.enter(state);
                while (!search.path.isEmpty()) {
                    search.continueFromTop();
                }
            }
        }
        BitSet states = new BitSet(lattice.stateRange());
        Arrays.stream(search.largest).flatMapToInt(Arrays::stream).forEach(states::set);
        return states;
    }

    private void enter(int state) {
        lattice.deadline().checkAt(++visited);
        lowest[state] = visited;
        unassigned.add(state);
        path.add(state);
        numbers.add(visited);
        nextMoves.add(0);
    }

    private void continueFromTop() {
        int top = path.size() - 1;
        int state = path.get(top);
        int cell = lattice.cellOf(state);
        Move[] moves = lattice.leaving(state);
        for (int i = nextMoves.get(top); i < moves.length; i++) {
            if (moves[i].canLeave(cell)) {
                int after = moves[i].after(state);
                if (lowest[after] == 0) {
                    nextMoves.set(top, i);
                    enter(after);
                    return;
                }
                lowest[state] = Math.min(lowest[state], lowest[after]);
            }
        }
        path.removeLast();
        nextMoves.removeLast();
        if (numbers.removeLast() == lowest[state]) {
            assignDownTo(state);
        }
    }

    private void assignDownTo(int root) {
        IntList members = new IntList();
        int first = root;
        int member;
        do {
            member = unassigned.removeLast();
            lowest[member] = ASSIGNED;
            members.add(member);
            first = Math.min(first, member);
        } while (member != root);
        int robot = lattice.memberOf(root);
        if (members.size() > Math.max(1, largest[robot].length)
                || members.size() == largest[robot].length && first < firstOfLargest[robot]) {
            largest[robot] = members.toArray();
            firstOfLargest[robot] = first;
        }
    }
}
