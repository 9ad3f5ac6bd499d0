/** Results as files and as text. */
@NullMarked
package org.csp.formats.results;

import org.jspecify.annotations.NullMarked;
