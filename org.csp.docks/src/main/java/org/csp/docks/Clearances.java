package org.csp.docks;

import org.csp.formats.maps.Pose;

/**
 * The free floor around an occupied dock, to what the map or another occupied dock puts there. Left and right are as one faces
 * the wall.
 *
 * @param wall from the middle of the charger's back
 * @param left from the charger's or the docked robot's side, whichever has less
 * @param right likewise
 * @param behind from the docked robot, away from the wall: what is left to get past
 */
public record Clearances(Gap wall, Gap left, Gap right, Gap behind) {
    /** In metres: how far a gap is followed. */
    public static final double SIGHT = 3;

    /**
     * A straight line over free floor, in the map frame.
     *
     * @param from on the dock
     * @param to on what is in the way, or {@link #SIGHT} away
     * @param open whether nothing is in the way
     */
    public record Gap(Pose from, Pose to, boolean open) {
        public double metres() {
            return from.distanceTo(to);
        }
    }
}
