/** Judges docks at given poses. It shares only plain values with the finder, and allows for the size of a pixel. */
@NullMarked
package org.csp.docks.check;

import org.jspecify.annotations.NullMarked;
