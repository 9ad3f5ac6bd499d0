package org.csp.results.shift;

/** What a robot is doing. */
public enum Activity {
    /** Errands, which include the way from a station to the next pick-up point. */
    WORKING,
    /** To a station, and into and out of its dock. */
    DRIVING,
    /** At a station that another robot holds. */
    WAITING,
    CHARGING
}
