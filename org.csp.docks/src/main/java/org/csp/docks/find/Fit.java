package org.csp.docks.find;

import org.csp.solver.Cell;

/**
 * A dock at a pose.
 *
 * @param stand that pose
 * @param site its staging cell
 */
record Fit(Stand stand, Cell site) {}
