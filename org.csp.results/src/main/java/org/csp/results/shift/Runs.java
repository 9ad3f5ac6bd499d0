package org.csp.results.shift;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Some robots' figures over all runs of a shift.
 *
 * @param tallies one for each seed
 */
public record Runs(List<Tally> tallies) {
    public Estimate of(ToDoubleFunction<Tally> figure) {
        return Estimate.of(tallies.stream().mapToDouble(figure).toArray());
    }

    public Estimate share(Activity activity) {
        return of(tally -> tally.share(activity));
    }

    /** Times the {@link #trips}, this is all the time spent waiting. */
    public Estimate meanWait() {
        return byTrips(Tally::meanWait);
    }

    public Estimate wait95() {
        return byTrips(Tally::wait95);
    }

    /** In all runs together. */
    public long strandings() {
        return tallies.stream().mapToLong(Tally::strandings).sum();
    }

    public long trips() {
        return tallies.stream().mapToLong(Tally::trips).sum();
    }

    /** The waits of which a part lies outside the shift, and is not counted. */
    public long cutWaits() {
        return tallies.stream().mapToLong(Tally::cutWaits).sum();
    }

    /** Whether so many waits are cut that it can show in {@link #wait95}. */
    public boolean hasManyCutWaits() {
        return 20 * cutWaits() > trips();
    }

    public double longestWait() {
        return tallies.stream().mapToDouble(Tally::longestWait).max().orElseThrow();
    }

    public double lowestCharge() {
        return tallies.stream().mapToDouble(Tally::lowestCharge).min().orElseThrow();
    }

    /** A run counts by its trips, so one without any does not pass for one without waits. */
    private Estimate byTrips(ToDoubleFunction<Tally> figure) {
        List<Tally> telling =
                tallies.stream().filter(tally -> tally.trips() > 0).toList();
        return telling.isEmpty()
                ? of(figure)
                : Estimate.weighted(
                        telling.stream().mapToDouble(figure).toArray(),
                        telling.stream().mapToDouble(Tally::trips).toArray());
    }
}
