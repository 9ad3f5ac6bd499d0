package org.csp.solver.internal.center;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Parallel;

/**
 * The start states that have been measured so far. Stations that are too few for them are too few for all. Several threads
 * may ask at once, while none adds. Needs: limits within the radius of every witness.
 */
public final class Witnesses {
    private final Lattice lattice;
    private final Sites sites;
    private final List<Witness> all = new ArrayList<>();
    private final Queue<Surveyor> idle = new ConcurrentLinkedQueue<>();

    /** A start state that some stations do not serve within a limit. */
    public record Miss(int state, long limit) {}

    private Witnesses(Lattice lattice, Sites sites) {
        this.lattice = lattice;
        this.sites = sites;
    }

    /** None yet. */
    public static Witnesses of(Lattice lattice) {
        return new Witnesses(lattice, Sites.of(lattice));
    }

    /** Likewise, for the relaxation in which all docks can be built together. */
    public static Witnesses ignoringConflicts(Lattice lattice) {
        return new Witnesses(lattice, Sites.of(lattice).withoutConflicts());
    }

    public int size() {
        return all.size();
    }

    /** Measures some more, on all cores. */
    public void add(List<Miss> misses, long radius) {
        Witness[] added = new Witness[misses.size()];
        Parallel.forEach(added.length, () -> i -> {
            Surveyor spare = idle.poll();
            Surveyor surveyor = spare == null ? new Surveyor(lattice, sites) : spare;
            added[i] = surveyor.survey(misses.get(i).state(), misses.get(i).limit(), radius);
            idle.add(surveyor);
        });
        all.addAll(Arrays.asList(added));
    }

    /** Whether a miss is known already. It is not if rounding hides it, and then its state must be measured again. */
    public boolean show(Miss miss, int[] stations) {
        int[] columns = sites.columns(stations);
        return all.stream()
                .anyMatch(witness ->
                        witness.state() == miss.state() && witness.need(lattice.redundancy(), columns) > miss.limit());
    }

    /** Moves new stations that can be built to where they serve the witnesses best, if they can be built there too. */
    public int[] recentre(int[] stations) {
        int[] moved = Recentring.of(lattice, sites, all, sites.columns(stations));
        return sites.conflicts().allows(moved) ? sites.tiling().cells(moved) : stations;
    }

    /** Whether some new stations seem to serve all of them within a limit. */
    public boolean areServed(int[] stations, long limit) {
        int[] columns = sites.columns(stations);
        return all.stream().allMatch(witness -> witness.need(lattice.redundancy(), columns) <= limit);
    }

    /** Asks whether so many new stations can serve the present witnesses within a limit, and if so, like some given ones. */
    public Trial trial(int count, long limit, int[] like) {
        return new Trial(lattice, sites, all, count, limit, like);
    }
}
