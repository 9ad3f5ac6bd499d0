package org.csp.solver;

import java.util.Optional;
import java.util.stream.Stream;

/** How well given stations serve a problem. Its plans are shortest ones, and may be longer than the objective allows. */
public interface Assessment extends Plans {
    /** The start states that reach no station, or none within the steps that the objective gives. */
    Stream<State> missed();

    /** The first start state with the longest plan, among those that have one. */
    Optional<State> worstStart();
}
