package org.csp.docks;

import java.util.List;
import java.util.Optional;
import org.csp.formats.maps.Pose;

/**
 * Why no dock fits on some floor.
 *
 * @param rule the last in the rules' order that any piece of wall there gets to, and breaks
 * @param example a pose that breaks it, unless there is no wall
 * @param changes each was tried, and is enough for a dock to fit
 */
public record Shortage(Rule rule, Optional<Pose> example, List<Change> changes) {
    /**
     * Other sizes, as near the declared ones as were found to work.
     *
     * @param spec the dock with them
     * @param pose where it fits
     */
    public record Change(DockSpec spec, Pose pose) {}
}
