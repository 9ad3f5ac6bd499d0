/**
 * From the model to the solver's values. Whatever is malformed compiles to nothing; saying why is the validator's job.
 */
@NullMarked
package org.csp.dsl.compile;

import org.jspecify.annotations.NullMarked;
