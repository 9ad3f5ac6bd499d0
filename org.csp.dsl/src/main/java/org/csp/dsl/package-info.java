/** The {@code .csp} language. {@link org.csp.dsl.ModelFile} takes a file to its diagnostics and problems. */
@NullMarked
package org.csp.dsl;

import org.jspecify.annotations.NullMarked;
