/** The four algorithms of Kundu and Saha, on the trajectory constraints. */
@NullMarked
package org.csp.solver.internal.paper;

import org.jspecify.annotations.NullMarked;
