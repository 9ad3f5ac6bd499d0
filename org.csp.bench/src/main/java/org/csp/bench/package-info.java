/** Measures whole processes: ours against the paper's figures, and against general solvers. */
@NullMarked
package org.csp.bench;

import org.jspecify.annotations.NullMarked;
