package org.csp.solver.internal.location;

import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.TileRows;

/**
 * The sizes that decide which method a problem gets. Any values give true answers, so tests pass small ones to send small
 * problems the way of large ones. A block is 64 entries of the cover matrix.
 *
 * @param wholeMatrixBlocks the largest matrix that is built whole
 * @param quickMatrixBlocks the largest that is, where windows would work as well
 * @param instantMatrixBlocks the largest that a budget builds for its first bound
 * @param manyStations from so many on, stations are not sought from witnesses
 * @param wideReach the fewest stations are sought from witnesses only if one state reaches so many others
 * @param windowBlocksPerStation the largest share of the matrix per station at which windows are quick
 * @param tileSearchStates the most states for searching 64 sites at once, which takes 20 bytes for each
 * @param catchmentVisits the most states that a budget's bound searches and keeps, before it merges sites into squares
 */
public record Tuning(
        long wholeMatrixBlocks,
        long quickMatrixBlocks,
        long instantMatrixBlocks,
        int manyStations,
        int wideReach,
        long windowBlocksPerStation,
        int tileSearchStates,
        long catchmentVisits) {
    /** The whole matrix then takes about 200 MB, and a few seconds to build. */
    public static final Tuning DEFAULT =
            new Tuning(16_000_000, 6_000_000, 4_000_000, 200, 10_000, 150_000, 40_000_000, 25_000_000);

    /** For a search that takes turns with another, and so must not spend seconds on a matrix before its first round. */
    public Tuning withoutLargeMatrices() {
        return new Tuning(
                Math.min(wholeMatrixBlocks, instantMatrixBlocks / 8),
                quickMatrixBlocks,
                instantMatrixBlocks,
                manyStations,
                wideReach,
                windowBlocksPerStation,
                tileSearchStates,
                catchmentVisits);
    }

    /** Whether to build a whole matrix of some {@link TileRows#effort}. */
    public boolean affords(Lattice lattice, long blocks) {
        return lattice.stateRange() <= tileSearchStates && blocks <= wholeMatrixBlocks;
    }
}
