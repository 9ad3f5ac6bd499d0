package org.csp.results;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.State;

/** Finds the station where a state's plan ends. Plans merge, so each is followed only until it meets a known one. */
final class Destinations {
    private final Plans plans;
    private final Problem problem;

    /** For each robot that has been asked about, each state's station plus 1. */
    private final int[][] known;

    /** The states on the way that is being followed. */
    private int[] passed = new int[16];

    Destinations(Problem problem, Plans plans) {
        this.problem = problem;
        this.plans = plans;
        known = new int[problem.fleet().size()][0];
    }

    /** The station's index. The state must have a plan. */
    int of(State start) {
        StateTable table = new StateTable(problem, start.member());
        if (known[start.member()].length == 0) {
            known[start.member()] = new int[table.size()];
        }
        int[] stations = known[start.member()];
        int length = 0;
        State state = start;
        int found = 0;
        while (found == 0) {
            int number = table.number(state);
            passed = length < passed.length ? passed : Arrays.copyOf(passed, 2 * length);
            passed[length++] = number;
            found = stations[number];
            Optional<Primitive> next = found == 0 ? plans.next(state) : Optional.empty();
            if (next.isPresent()) {
                state = state.after(next.get());
            } else if (found == 0) {
                found = Collections.binarySearch(plans.stations(), state.cell()) + 1;
            }
        }
        while (length > 0) {
            stations[passed[--length]] = found;
        }
        return found - 1;
    }
}
