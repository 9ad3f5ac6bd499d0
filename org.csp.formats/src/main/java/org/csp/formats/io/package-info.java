/** Reading files as people save them, and writing files without losing any. */
@NullMarked
package org.csp.formats.io;

import org.jspecify.annotations.NullMarked;
