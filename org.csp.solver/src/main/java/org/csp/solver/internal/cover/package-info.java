/** Set cover: the fewest sites that hit every row as often as it needs. Nothing here knows of robots or grids. */
@NullMarked
package org.csp.solver.internal.cover;

import org.jspecify.annotations.NullMarked;
