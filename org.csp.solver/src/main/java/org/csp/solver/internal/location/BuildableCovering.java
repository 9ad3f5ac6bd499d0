package org.csp.solver.internal.location;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.reach.StateRows;
import org.csp.solver.internal.reach.Tiling;
import org.csp.solver.internal.setcover.ConflictCoverSearch;
import org.csp.solver.internal.setcover.Prover;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.util.Parallel;
import org.csp.solver.internal.verify.Price;
import org.csp.solver.internal.z3.Z3Prover;
import org.jspecify.annotations.Nullable;

/**
 * The fewest new stations that meet one demand and can be built together. {@link LocationSetCovering} ignores conflicts, so
 * its bounds hold, and its answers do unless they clash. Only while it is ahead with one that clashes does row generation on
 * a {@link ConflictCoverSearch} join in. Without docks, that is never.
 *
 * <p>Needs: every state reaches as many sites as it demands. Gives: a bound at once and after each round, and in the end the
 * optimum, or that none can be built.
 */
public final class BuildableCovering implements AutoCloseable {
    /** The size while no answer is known, and the bound once none exists. */
    public static final int IMPOSSIBLE = ConflictCoverSearch.IMPOSSIBLE;

    private static final int ROUNDS_PER_COVER = 5;

    private final Demand demand;
    private final Lattice lattice;
    private final Findings findings;
    private final Conflicts conflicts;
    private final LocationSetCovering relaxed;
    private final Tiling tiling;
    private final Prover prover;
    private final IntList states = new IntList();
    private @Nullable ConflictCoverSearch exact;
    private int @Nullable [] best;
    private int leastTried = IMPOSSIBLE;
    private Bound exactBound;

    /** Looks for a first answer. */
    public BuildableCovering(Demand demand, Findings findings, Tuning tuning) {
        this.demand = demand;
        this.findings = findings;
        lattice = demand.lattice();
        conflicts = lattice.candidates().conflicts();
        tiling = new Tiling(lattice);
        prover = new Z3Prover(lattice.deadline());
        relaxed = new LocationSetCovering(demand, conflicts == Conflicts.NONE ? findings : findings.relaxed(), tuning);
        best = findings.stationsFor(demand.range()).orElse(null);
        exactBound = findings.boundFor(demand.range());
        followTheRelaxation();
    }

    /** The cells of the fewest stations so far. Needs: a {@link #size} that is not {@link #IMPOSSIBLE}. */
    public int[] best() {
        return Objects.requireNonNull(best);
    }

    /** Stations that can be built, and meet much of the demand if not all. */
    public int[] attempt() {
        return best != null ? best : conflicts.buildablePart(relaxed.best());
    }

    public int size() {
        return best == null ? IMPOSSIBLE : best.length;
    }

    public int bound() {
        return Math.max(relaxed.bound(), exactBound.stations());
    }

    /** Whether the bound owes something to conflicts. */
    public boolean isCrowded() {
        return exactBound.stations() > relaxed.best().length;
    }

    public Supplier<List<Price>> evidence() {
        return exactBound.stations() > relaxed.bound() ? exactBound.evidence(lattice) : relaxed.evidence();
    }

    public boolean solved() {
        return bound() == size();
    }

    /** Whether it is known if this many stations will do. */
    public boolean decides(int stations) {
        return best != null && best.length <= stations || bound() > Math.min(stations, IMPOSSIBLE - 1);
    }

    public void advance() {
        if (solved()) {
            return;
        }
        int[] ahead = relaxed.best();
        List<Runnable> tasks = new ArrayList<>();
        if (ahead.length < size()) {
            tasks.add(() -> generateRows(ahead));
        }
        if (!relaxed.solved() && !isCrowded()) {
            tasks.add(relaxed::advance);
        }
        Parallel.run(tasks);
        followTheRelaxation();
    }

    @Override
    public void close() {
        relaxed.close();
        prover.close();
    }

    private void followTheRelaxation() {
        int[] cover = relaxed.best();
        if (cover.length < Math.min(size(), leastTried) && !solved()) {
            leastTried = cover.length;
            int[] part = conflicts.buildablePart(cover);
            if (part.length == cover.length) {
                keep(cover);
            } else {
                complete(part, Distances.to(lattice, part, demand.range()));
            }
        }
    }

    /** Runs beside the relaxation, so it must not look at that. */
    private void generateRows(int[] clashing) {
        if (exact == null) {
            int[] part = conflicts.buildablePart(clashing);
            int[] missed = RowGeneration.hardestMissed(demand, Distances.to(lattice, part), part.length);
            states.addAll(missed);
            exact = new ConflictCoverSearch(StateRows.of(demand, missed), tiling.conflicts(), lattice.deadline());
        }
        for (int round = 0; round < ROUNDS_PER_COVER; round++) {
            exact.advance(prover);
        }
        exactBound = exactBound.max(Bound.priced(exact.bound(), states.toArray(), exact.prices()));
        findings.recordBound(demand.range(), exactBound);
        if (exact.size() >= size()) {
            return;
        }
        int[] stations = tiling.cells(exact.best().orElseThrow());
        Distances distances = Distances.to(lattice, stations);
        int[] missed = RowGeneration.hardestMissed(demand, distances, stations.length);
        if (lattice.problem().objective().threshold().isEmpty()) {
            findings.recordNearMiss(Distances.worst(lattice, distances), stations);
        }
        if (missed.length == 0) {
            keep(stations);
            return;
        }
        states.addAll(missed);
        exact.add(StateRows.of(demand, missed));
        if (stations.length + 1 < size()) {
            complete(stations, distances);
        }
    }

    private void complete(int[] stations, Distances distances) {
        GreedyCompletion.buildable(demand, stations, distances, size() - 1).ifPresent(this::keep);
    }

    private void keep(int[] stations) {
        best = stations;
        findings.recordStations(demand.range(), stations);
    }
}
