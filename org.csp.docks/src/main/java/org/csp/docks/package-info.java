/** Docks that can be built: their sizes, their shapes on a site, and the five rules that they keep. */
@NullMarked
package org.csp.docks;

import org.jspecify.annotations.NullMarked;
