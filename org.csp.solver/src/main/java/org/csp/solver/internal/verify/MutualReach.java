package org.csp.solver.internal.verify;

import java.util.Arrays;
import java.util.BitSet;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/** The largest set of states that can all reach each other, by Kosaraju's two passes. */
final class MutualReach {
    private final Dynamics dynamics;
    private final Deadline deadline;
    private final IntList finished = new IntList();
    private int visits;

    private MutualReach(Dynamics dynamics, Deadline deadline) {
        this.dynamics = dynamics;
        this.deadline = deadline;
    }

    /** A state alone is no such set. Of equally large ones, that with the lowest state wins. */
    static BitSet largest(Dynamics dynamics, BitSet states, Deadline deadline) {
        MutualReach search = new MutualReach(dynamics, deadline);
        BitSet seen = new BitSet(states.length());
        states.stream().filter(state -> !seen.get(state)).forEach(state -> search.explore(state, seen));
        seen.clear();
        int[] largest = {};
        int lowest = 0;
        while (!search.finished.isEmpty()) {
            int root = search.finished.removeLast();
            if (!seen.get(root)) {
                int[] members = search.leadingTo(root, seen);
                int first = Arrays.stream(members).min().orElseThrow();
                if (members.length > Math.max(1, largest.length)
                        || members.length == largest.length && first < lowest) {
                    largest = members;
                    lowest = first;
                }
            }
        }
        BitSet chosen = new BitSet();
        Arrays.stream(largest).forEach(chosen::set);
        return chosen;
    }

    private void explore(int root, BitSet seen) {
        IntList path = new IntList();
        seen.set(root);
        path.add(root);
        while (!path.isEmpty()) {
            deadline.checkAt(visits++);
            int next = unseenSuccessor(path.get(path.size() - 1), seen);
            if (next < 0) {
                finished.add(path.removeLast());
            } else {
                seen.set(next);
                path.add(next);
            }
        }
    }

    private int unseenSuccessor(int state, BitSet seen) {
        for (Dynamics.Step step : dynamics.leaving(dynamics.configuration(state))) {
            int after = state + step.shift();
            if (after >= 0 && !seen.get(after) && dynamics.fits(step, dynamics.x(state), dynamics.y(state))) {
                return after;
            }
        }
        return -1;
    }

    private int[] leadingTo(int root, BitSet seen) {
        IntList members = new IntList();
        seen.set(root);
        members.add(root);
        for (int i = 0; i < members.size(); i++) {
            deadline.checkAt(visits++);
            int state = members.get(i);
            int x = dynamics.x(state);
            int y = dynamics.y(state);
            for (Dynamics.Step step : dynamics.entering(dynamics.configuration(state))) {
                int before = state - step.shift();
                if (before >= 0 && !seen.get(before) && dynamics.fits(step, x - step.dx(), y - step.dy())) {
                    seen.set(before);
                    members.add(before);
                }
            }
        }
        return members.toArray();
    }
}
