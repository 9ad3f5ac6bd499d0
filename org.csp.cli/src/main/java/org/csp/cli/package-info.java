/** The {@code csp} command. */
@NullMarked
package org.csp.cli;

import org.jspecify.annotations.NullMarked;
