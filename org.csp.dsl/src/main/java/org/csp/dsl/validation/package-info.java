/** One validator per topic. A message names the thing, what was found, what is allowed, and the fix. */
@NullMarked
package org.csp.dsl.validation;

import org.jspecify.annotations.NullMarked;
