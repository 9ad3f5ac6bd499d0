/** The Robot view, which draws the robot at the cursor and edits its swept cells. */
@NullMarked
package org.csp.dsl.ui.robot;

import org.jspecify.annotations.NullMarked;
