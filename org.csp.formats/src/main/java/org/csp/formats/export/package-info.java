/** The files that a robot loads: docks, paths and policies; and stations read back from files. */
@NullMarked
package org.csp.formats.export;

import org.jspecify.annotations.NullMarked;
