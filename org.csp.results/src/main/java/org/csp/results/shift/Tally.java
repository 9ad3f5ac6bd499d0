package org.csp.results.shift;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** What some robots did in one run of a shift. Times are in seconds, and charges are shares of a full battery. */
public final class Tally {
    private final double[] spent = new double[Activity.values().length];
    private final double[] taken;
    private DoubleStream.Builder waits = DoubleStream.builder();
    private final double robotSeconds;
    private final double seconds;
    private long errands;
    private long strandings;
    private double lowestCharge = 1;
    private int visits;
    private double meanWait;
    private double wait95;
    private double longestWait;

    Tally(int robots, int stations, double seconds) {
        this.seconds = seconds;
        robotSeconds = robots * seconds;
        taken = new double[stations];
    }

    void spend(Activity activity, int station, double time) {
        spent[activity.ordinal()] += time;
        if (activity == Activity.CHARGING) {
            taken[station] += time;
        }
    }

    void finish(long count) {
        errands += count;
    }

    /** One trip to a station, with the least charge since the last. */
    void visit(double wait, double charge) {
        waits.add(wait);
        lowestCharge = Math.min(lowestCharge, Math.max(0, charge));
        strandings += charge < 0 ? 1 : 0;
    }

    /** Ends the run. */
    void close() {
        double[] sorted = waits.build().sorted().toArray();
        waits = DoubleStream.builder();
        visits = sorted.length;
        if (visits > 0) {
            meanWait = Arrays.stream(sorted).sum() / visits;
            wait95 = sorted[(int) Math.ceil(0.95 * visits) - 1];
            longestWait = sorted[visits - 1];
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

    /** The trips to a station. */
    public int visits() {
        return visits;
    }

    /** Over all trips, also those without a wait. */
    public double meanWait() {
        return meanWait;
    }

    /** No more than one trip in twenty has a longer wait. */
    public double wait95() {
        return wait95;
    }

    public double longestWait() {
        return longestWait;
    }

    /** The trips on which a battery ran flat. */
    public long strandings() {
        return strandings;
    }

    public double lowestCharge() {
        return lowestCharge;
    }
}
