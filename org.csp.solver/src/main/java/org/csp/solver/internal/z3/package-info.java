/** The only code that calls Z3. */
@NullMarked
package org.csp.solver.internal.z3;

import org.jspecify.annotations.NullMarked;
