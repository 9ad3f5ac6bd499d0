/** From tokens to values, and our own wording for syntax errors. */
@NullMarked
package org.csp.dsl.syntax;

import org.jspecify.annotations.NullMarked;
