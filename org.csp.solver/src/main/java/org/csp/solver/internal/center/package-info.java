/**
 * The p-center problem of a few start states, the witnesses. Each keeps its distance to every site, so one search serves
 * every limit. Sites are known here by their columns in a tiling.
 */
@NullMarked
package org.csp.solver.internal.center;

import org.jspecify.annotations.NullMarked;
