package org.csp.results.shift;

/**
 * What one robot does for a while.
 *
 * @param robot its number from 0, through the kinds in order
 * @param begin seconds from the start of the shift; below 0 for one that is under way then
 * @param end likewise
 * @param charge the battery's at the beginning, as a share of a full one; below 0 by what a flat one has lacked
 * @param left that at the end
 * @param activity what it does; but work counts as driving once the battery is flat
 * @param way where it drives or stands
 */
public record Leg(int robot, double begin, double end, double charge, double left, Activity activity, Way way) {
    /** When the battery runs flat: the beginning if it is already, and the end if it lasts. */
    public double flatFrom() {
        if (left >= 0) {
            return end;
        }
        return charge <= 0 ? begin : begin + (end - begin) * charge / (charge - left);
    }

    /** A way's ends. */
    public enum Ends {
        DROP_TO_PICKUP,
        STATION_TO_PICKUP,
        PICKUP_TO_DROP,
        DROP_TO_STATION,
        /** It stands on the station's cell. */
        QUEUE,
        INTO_DOCK,
        DOCK,
        OUT_OF_DOCK
    }

    /**
     * A way by its ends. Those with one root come from one search.
     *
     * @param kind the index of its robot's kind
     * @param ends what the two numbers stand for
     * @param root the pick-up point if it has one, by the index of its drop-off point; else the station
     * @param leaf the other end
     */
    public record Way(int kind, Ends ends, int root, int leaf) {}
}
