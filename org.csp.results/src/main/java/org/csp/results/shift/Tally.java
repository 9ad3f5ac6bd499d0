package org.csp.results.shift;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * What some robots did between the beginning and the end of one run of a shift. Times are in seconds, and charges are shares of a
 * full battery.
 */
public final class Tally {
    private final double[] spent = new double[Activity.values().length];
    private final double[] taken;
    private DoubleStream.Builder waits = DoubleStream.builder();
    private final double robotSeconds;
    private final double seconds;
    private long errands;
    private long strandings;
    private long cutWaits;
    private double lowestCharge = 1;
    private int trips;
    private double meanWait;
    private double wait95;
    private double longestWait;

    Tally(int robots, int stations, double seconds) {
        this.seconds = seconds;
        robotSeconds = robots * seconds;
        taken = new double[stations];
    }

    /** With the least that the battery held in that time. */
    void spend(Activity activity, int station, double time, double charge) {
        spent[activity.ordinal()] += time;
        lowestCharge = Math.min(lowestCharge, Math.max(0, charge));
        if (activity == Activity.CHARGING) {
            taken[station] += time;
        }
    }

    void finish(long count) {
        errands += count;
    }

    /** One trip to a station, with the part of its wait that lies in the shift, and whether there is more of it. */
    void trip(double wait, boolean cut, boolean stranded) {
        waits.add(wait);
        cutWaits += cut ? 1 : 0;
        strandings += stranded ? 1 : 0;
    }

    /** Ends the run. */
    void close() {
        double[] sorted = waits.build().sorted().toArray();
        waits = DoubleStream.builder();
        trips = sorted.length;
        if (trips > 0) {
            meanWait = Arrays.stream(sorted).sum() / trips;
            wait95 = sorted[(int) Math.ceil(0.95 * trips) - 1];
            longestWait = sorted[trips - 1];
        }
    }

    /** Of the robots' time. */
    public double share(Activity activity) {
        return spent[activity.ordinal()] / robotSeconds;
    }

    /** The share of the time for which one of the robots charged on a station. */
    public double use(int station) {
        return taken[station] / seconds;
    }

    public long errands() {
        return errands;
    }

    /** The trips to a station that were under way at some time of the shift. One ends when its robot begins to charge. */
    public int trips() {
        return trips;
    }

    /** Over all trips, also those without a wait. */
    double meanWait() {
        return meanWait;
    }

    /** No more than one trip in twenty has a longer wait. */
    double wait95() {
        return wait95;
    }

    double longestWait() {
        return longestWait;
    }

    /** The waits that began before the shift, or end after it. */
    long cutWaits() {
        return cutWaits;
    }

    /** The trips on which a battery was flat during the shift. */
    public long strandings() {
        return strandings;
    }

    double lowestCharge() {
        return lowestCharge;
    }
}
