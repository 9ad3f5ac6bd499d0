/** What a Nav2 parameter file says of a robot. */
@NullMarked
package org.csp.formats.nav2;

import org.jspecify.annotations.NullMarked;
