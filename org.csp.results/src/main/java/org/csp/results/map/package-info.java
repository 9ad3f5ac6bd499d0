/** What an interactive map shows, and how it follows a station that the user moves. It knows no window system. */
@NullMarked
package org.csp.results.map;

import org.jspecify.annotations.NullMarked;
