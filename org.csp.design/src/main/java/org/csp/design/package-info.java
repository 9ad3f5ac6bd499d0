/** Results as an EMF model, and as a Sirius diagram of it. Nothing here needs Sirius. */
@NullMarked
package org.csp.design;

import org.jspecify.annotations.NullMarked;
