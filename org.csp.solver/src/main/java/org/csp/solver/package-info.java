/**
 * Places charging stations so that a robot can reach one from every start state.
 *
 * <p>Describe a {@link org.csp.solver.Problem} and pass it to {@link org.csp.solver.Placer#place}. Values here are
 * immutable, and their constructors throw {@link java.lang.IllegalArgumentException} for anything inconsistent or past
 * the {@link org.csp.solver.Limits}. This package is the whole API; those below {@code internal} may change.
 */
@NullMarked
package org.csp.solver;

import org.jspecify.annotations.NullMarked;
