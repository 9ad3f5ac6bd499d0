/** Maps in other tools' formats, and what can be said of any map. */
@NullMarked
package org.csp.formats.maps;

import org.jspecify.annotations.NullMarked;
