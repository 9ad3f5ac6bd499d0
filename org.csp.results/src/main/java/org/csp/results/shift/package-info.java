/** Runs a counted fleet together: errands, draining, driving to a station, queueing and charging. */
@NullMarked
package org.csp.results.shift;

import org.jspecify.annotations.NullMarked;
