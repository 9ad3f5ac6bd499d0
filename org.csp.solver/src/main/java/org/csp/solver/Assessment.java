package org.csp.solver;

import java.util.Optional;
import java.util.stream.Stream;

/** How well given stations serve a problem. Its plans are shortest ones, and may take more than the threshold allows. */
public interface Assessment extends Plans {
    @Override
    Stream<State> missed();

    /** The {@link #furthest()} state, among those that reach enough stations. */
    Optional<State> worstStart();
}
