/** Runs the command line in a JVM of its own, since Z3 must never load inside the workbench. */
@NullMarked
package org.csp.dsl.ui.launch;

import org.jspecify.annotations.NullMarked;
