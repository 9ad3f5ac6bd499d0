package org.csp.results.map;

import java.util.Optional;
import org.csp.docks.DockShapes;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;

/** What becomes of a station that is dropped somewhere. */
public sealed interface Landing {
    /**
     * It snaps to a place where the placement allows one.
     *
     * @param cell where plans to it end
     * @param pose a declared dock's, in the map frame
     */
    record Snapped(Cell cell, Optional<Pose> pose) implements Landing {}

    /**
     * No such place is near.
     *
     * @param reason the first rule that a station there would break
     * @param shapes how a declared dock would stand there
     */
    record Refused(String reason, Optional<DockShapes> shapes) implements Landing {}
}
