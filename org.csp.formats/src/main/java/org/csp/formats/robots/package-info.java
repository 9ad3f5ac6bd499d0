/** Motion primitives in other tools' formats. */
@NullMarked
package org.csp.formats.robots;

import org.jspecify.annotations.NullMarked;
