package org.csp.solver;

import java.util.stream.Stream;

/** The states that must reach a station, and the other states on free cells. Streams run by y, x, robot, configuration. */
public interface StartStates {
    /** The number of start states. */
    int count();

    /** The number of states that the start rule left out. */
    int leftOutCount();

    /** Whether the state is a start state. */
    boolean contains(State state);

    /** The start states. */
    Stream<State> stream();

    /** The states that the start rule left out. */
    Stream<State> leftOut();
}
