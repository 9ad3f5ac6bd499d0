/** Editor services, on Xtext's IDE layer. */
@NullMarked
package org.csp.dsl.ide;

import org.jspecify.annotations.NullMarked;
