/** Placement questions as Boolean constraints. One encoder serves both printing and solving. */
@NullMarked
package org.csp.solver.internal.encode;

import org.jspecify.annotations.NullMarked;
