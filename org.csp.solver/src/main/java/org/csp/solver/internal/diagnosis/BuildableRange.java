package org.csp.solver.internal.diagnosis;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.reach.Reach;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.IntList;

/**
 * A range within which some docks that can be built together serve every start state. Docks cannot stand on every site, so
 * the states that are furthest from the sites choose first, each the nearest with room. Where one finds none, the range widens.
 *
 * <p>Needs: every start state reaches enough sites. Gives: such a range, which need not be the least, unless room runs out.
 */
final class BuildableRange {
    /** The nearest site is found to one part in so many of its distance. */
    private static final int PRECISION = 24;

    private final Lattice lattice;
    private final Distances toSites;
    private final Distances toBuilt;
    private final Reach reach;
    private final IntList built = new IntList();
    private final long[] limits;

    private BuildableRange(Lattice lattice, Range needed) {
        this.lattice = lattice;
        toSites = Distances.to(lattice, lattice.candidates().sites());
        toBuilt = Distances.to(lattice, new int[0]);
        reach = new Reach(lattice);
        Range given = lattice.gauge().given();
        limits = new long[lattice.members()];
        Arrays.setAll(limits, member -> Math.max(given.of(member), needed.of(member)));
    }

    /** From what the start states need with a station on every site, which without docks is the answer. */
    static Optional<Range> of(Lattice lattice, Range needed) {
        return lattice.candidates().conflicts() == Conflicts.NONE
                ? Optional.of(needed)
                : new BuildableRange(lattice, needed).find();
    }

    private Optional<Range> find() {
        for (int state = hardestUnserved(); state >= 0; state = hardestUnserved()) {
            OptionalInt site = nearestWithRoom(state);
            if (site.isPresent()) {
                built.add(site.getAsInt());
                toBuilt.add(site.getAsInt());
            } else if (toBuilt.of(state) == Distances.NEVER) {
                return Optional.empty();
            } else {
                limits[lattice.memberOf(state)] = toBuilt.of(state);
            }
        }
        return Optional.of(Distances.worst(lattice, toBuilt));
    }

    private int hardestUnserved() {
        lattice.deadline().check();
        int hardest = -1;
        for (int state = lattice.nextStart(0); state >= 0; state = lattice.nextStart(state + 1)) {
            if (toBuilt.of(state) > limits[lattice.memberOf(state)]
                    && (hardest < 0 || toSites.of(state) > toSites.of(hardest))) {
                hardest = state;
            }
        }
        return hardest;
    }

    /** Among the sites that would leave the state better off. */
    private OptionalInt nearestWithRoom(int state) {
        int[] standing = built.toArray();
        long furthest = toBuilt.of(state) - 1;
        long usual = limits[lattice.memberOf(state)];
        for (long limit = toSites.nearest(state); ; ) {
            OptionalInt site = Arrays.stream(
                            reach.sitesFrom(state, lattice.gauge().upTo(Math.min(limit, furthest))))
                    .filter(near -> Arrays.stream(standing).noneMatch(other -> other == near))
                    .filter(near -> lattice.candidates().conflicts().allows(standing, near))
                    .findFirst();
            if (site.isPresent() || limit >= furthest) {
                return site;
            }
            limit = limit / 4 > usual ? furthest : limit + 1 + Math.max(limit, usual / 4) / PRECISION;
        }
    }
}
