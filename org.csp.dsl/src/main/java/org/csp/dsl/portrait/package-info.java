/** The picture of a robot's primitives, which {@code csp draw} and Eclipse's Robot view both show. */
@NullMarked
package org.csp.dsl.portrait;

import org.jspecify.annotations.NullMarked;
