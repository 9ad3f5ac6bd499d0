/** Text made from models and values: SMT-LIB constraints, and {@code .csp} text for imported files. */
@NullMarked
package org.csp.dsl.generator;

import org.jspecify.annotations.NullMarked;
