package org.csp.solver;

import java.util.List;
import java.util.Optional;

/**
 * What a placement must respect besides its rules. Start from {@link #NONE}.
 *
 * @param existing stations that are built already, wherever others may stand; kept sorted and without repeats
 * @param forbidden where no station may stand, though robots may pass
 * @param candidates where new stations must stand, if that is limited
 * @param exempt where no state is a start state, though robots may pass
 * @param redundancy how many different stations each start state must reach, up to {@link Limits#MAX_REDUNDANCY}
 * @param shortTrips whether to seek, among equally good placements, the one with the shortest average trip
 * @param docks the room that stations take, if they are more than cells
 * @param workload the charging that they must share, if the robots are counted
 */
public record Terms(
        List<Cell> existing,
        Zone forbidden,
        Optional<Zone> candidates,
        Zone exempt,
        int redundancy,
        boolean shortTrips,
        Optional<Docks> docks,
        Optional<Workload> workload) {
    /** An empty building, in which one station in reach is enough. */
    public static final Terms NONE = new Terms(List.of(), Zone.EMPTY, Optional.empty(), Zone.EMPTY, 1, false);

    /** Checks the redundancy, and that no existing station is forbidden. */
    public Terms {
        existing = existing.stream().distinct().sorted().toList();
        Limits.require(
                redundancy >= 1 && redundancy <= Limits.MAX_REDUNDANCY,
                "redundancy must be from 1 to " + Limits.MAX_REDUNDANCY);
        for (Cell station : existing) {
            Limits.require(
                    !forbidden.contains(station.x(), station.y()),
                    "the existing station at " + station + " stands where stations are forbidden");
        }
    }

    /** Terms on which a station is a cell. */
    public Terms(
            List<Cell> existing,
            Zone forbidden,
            Optional<Zone> candidates,
            Zone exempt,
            int redundancy,
            boolean shortTrips) {
        this(existing, forbidden, candidates, exempt, redundancy, shortTrips, Optional.empty(), Optional.empty());
    }

    /** These terms with other existing stations. */
    public Terms withExisting(List<Cell> value) {
        return new Terms(value, forbidden, candidates, exempt, redundancy, shortTrips, docks, workload);
    }

    /** These terms with another forbidden zone. */
    public Terms withForbidden(Zone value) {
        return new Terms(existing, value, candidates, exempt, redundancy, shortTrips, docks, workload);
    }

    /** These terms with other candidate sites; empty allows any. */
    public Terms withCandidates(Optional<Zone> value) {
        return new Terms(existing, forbidden, value, exempt, redundancy, shortTrips, docks, workload);
    }

    /** These terms with another exempt zone. */
    public Terms withExempt(Zone value) {
        return new Terms(existing, forbidden, candidates, value, redundancy, shortTrips, docks, workload);
    }

    /** These terms with another redundancy. */
    public Terms withRedundancy(int value) {
        return new Terms(existing, forbidden, candidates, exempt, value, shortTrips, docks, workload);
    }

    /** These terms with or without the search for short trips. */
    public Terms withShortTrips(boolean value) {
        return new Terms(existing, forbidden, candidates, exempt, redundancy, value, docks, workload);
    }

    /** These terms with stations that are docks. */
    public Terms withDocks(Docks value) {
        return new Terms(existing, forbidden, candidates, exempt, redundancy, shortTrips, Optional.of(value), workload);
    }

    /** These terms with another workload; with none, a station serves any number of robots. */
    public Terms withWorkload(Optional<Workload> value) {
        return new Terms(existing, forbidden, candidates, exempt, redundancy, shortTrips, docks, value);
    }
}
