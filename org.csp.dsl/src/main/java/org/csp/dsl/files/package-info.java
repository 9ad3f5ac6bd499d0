/** The files that make up a model: its own, its imports and the robot library. */
@NullMarked
package org.csp.dsl.files;

import org.jspecify.annotations.NullMarked;
