/** Capacitated location: stations that every start state reaches, and that carry a counted fleet's load. */
@NullMarked
package org.csp.solver.internal.capacity;

import org.jspecify.annotations.NullMarked;
