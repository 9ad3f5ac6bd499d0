package org.csp.solver;

/** Stations that meet a problem's objective, with a plan from every start state. */
public interface Solution extends Plans {
    /** The length of the longest plan from a start state. */
    int steps();

    /** The first start state whose plan takes {@link #steps()} steps. */
    State worstStart();
}
