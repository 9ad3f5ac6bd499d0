/** Serves the editor services over the Language Server Protocol. */
@NullMarked
package org.csp.dsl.ide.server;

import org.jspecify.annotations.NullMarked;
