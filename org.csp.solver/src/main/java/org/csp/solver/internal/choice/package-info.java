/**
 * Covering with a fixed number of sites, to miss the fewest rows or to have the shortest trips. Nothing here knows of
 * robots or grids.
 */
@NullMarked
package org.csp.solver.internal.choice;

import org.jspecify.annotations.NullMarked;
