/** What every algorithm shares: the deadline, the checked best answer, progress and the result. */
@NullMarked
package org.csp.solver.internal.run;

import org.jspecify.annotations.NullMarked;
