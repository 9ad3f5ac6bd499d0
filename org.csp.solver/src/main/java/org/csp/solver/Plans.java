package org.csp.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Stations and the plans that lead to them, checked by the verifier. */
public interface Plans {
    /** The stations, sorted. */
    List<Cell> stations();

    /** The start states. */
    StartStates starts();

    /** The length of the plan from a state, if it has one. Any state may, not only a start state. */
    OptionalInt stepsFrom(State from);

    /** The first primitive of the plan from a state; empty on a station and where there is no plan. */
    Optional<Primitive> next(State from);

    /** The primitives that take the robot from a state to a station, if it has a plan. */
    default Optional<List<Primitive>> plan(State from) {
        if (stepsFrom(from).isEmpty()) {
            return Optional.empty();
        }
        List<Primitive> plan = new ArrayList<>();
        State state = from;
        for (Optional<Primitive> next = next(state); next.isPresent(); next = next(state)) {
            plan.add(next.get());
            state = state.after(next.get());
        }
        return Optional.of(List.copyOf(plan));
    }
}
