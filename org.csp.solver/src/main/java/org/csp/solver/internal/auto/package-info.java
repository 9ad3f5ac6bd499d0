/** The default algorithm: reachability turns a placement into a covering problem. */
@NullMarked
package org.csp.solver.internal.auto;

import org.jspecify.annotations.NullMarked;
