/** Writes a first model for a ROS map, for {@code csp init} and the wizard in Eclipse. */
@NullMarked
package org.csp.dsl.init;

import org.jspecify.annotations.NullMarked;
