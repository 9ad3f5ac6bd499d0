/** What a capable user would write: our reachability, then a general solver on the covering problem. */
@NullMarked
package org.csp.bench.peers;

import org.jspecify.annotations.NullMarked;
