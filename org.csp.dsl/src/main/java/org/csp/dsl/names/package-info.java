/** What a name refers to, and what to say when it refers to nothing. */
@NullMarked
package org.csp.dsl.names;

import org.jspecify.annotations.NullMarked;
