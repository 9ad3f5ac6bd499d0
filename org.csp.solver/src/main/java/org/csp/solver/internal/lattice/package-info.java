/** The graph of a robot's states on a grid, and searches in it. */
@NullMarked
package org.csp.solver.internal.lattice;

import org.jspecify.annotations.NullMarked;
