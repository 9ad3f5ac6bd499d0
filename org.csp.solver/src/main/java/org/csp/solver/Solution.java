package org.csp.solver;

/** Stations that meet a problem's objective. Unless that maximises coverage, they serve every start state. */
public interface Solution extends Plans {
    @Override
    int steps();

    /** The {@link #furthest()} state. There is none, and this throws, only where a budget covers no state at all. */
    State worstStart();
}
