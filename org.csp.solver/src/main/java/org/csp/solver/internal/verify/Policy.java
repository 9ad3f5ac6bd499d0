package org.csp.solver.internal.verify;

/** The plans from all states, as a table. Configurations and primitives are indexes into the robot's lists. */
public interface Policy {
    /** What {@link #steps} gives for a state without a plan. */
    int NO_PLAN = Integer.MAX_VALUE;

    /** The length of the plan from a state on the grid. */
    int steps(int x, int y, int configuration);

    /** The first primitive of a plan that is not empty. */
    int next(int x, int y, int configuration);
}
