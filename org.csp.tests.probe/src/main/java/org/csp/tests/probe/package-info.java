/** Stands in for a user in the Eclipse of the installation test. It depends on nothing that is being installed. */
@NullMarked
package org.csp.tests.probe;

import org.jspecify.annotations.NullMarked;
