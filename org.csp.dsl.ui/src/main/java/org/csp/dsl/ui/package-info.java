/** The Eclipse plug-in. */
@NullMarked
package org.csp.dsl.ui;

import org.jspecify.annotations.NullMarked;
