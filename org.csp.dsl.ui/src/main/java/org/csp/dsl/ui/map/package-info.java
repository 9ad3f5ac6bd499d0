/** The Station Map view: results and previews, drawn without Sirius and without Z3. */
@NullMarked
package org.csp.dsl.ui.map;

import org.jspecify.annotations.NullMarked;
