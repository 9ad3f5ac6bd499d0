/** Small tools that know nothing of robots. */
@NullMarked
package org.csp.solver.internal.util;

import org.jspecify.annotations.NullMarked;
