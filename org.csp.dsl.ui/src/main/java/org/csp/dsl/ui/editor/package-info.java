/** Feeds the Generic Editor from the language's editor services. */
@NullMarked
package org.csp.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
