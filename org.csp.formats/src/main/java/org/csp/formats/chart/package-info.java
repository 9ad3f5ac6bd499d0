/** Line charts as SVG. */
@NullMarked
package org.csp.formats.chart;

import org.jspecify.annotations.NullMarked;
