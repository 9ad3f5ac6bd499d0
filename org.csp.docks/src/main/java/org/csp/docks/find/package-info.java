/** Finds the poses at which a dock can be built. Lengths are metres from the map's origin, along its pixels' axes. */
@NullMarked
package org.csp.docks.find;

import org.jspecify.annotations.NullMarked;
