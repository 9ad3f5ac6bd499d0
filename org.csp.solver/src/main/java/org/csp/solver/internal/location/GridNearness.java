package org.csp.solver.internal.location;

import java.util.SplittableRandom;
import org.csp.solver.internal.budget.Nearness;
import org.csp.solver.internal.lattice.Lattice;

/**
 * Nearness of cells as the crow flies.
 *
 * @param lattice numbers the cells
 * @param docks their sites, which are too sparse for a step to hit one; or none
 */
record GridNearness(Lattice lattice, int[] docks) implements Nearness {
    GridNearness(Lattice lattice) {
        this(
                lattice,
                lattice.problem().terms().docks().isPresent()
                        ? lattice.candidates().sites()
                        : new int[0]);
    }

    /** Half of all steps go to a neighbour, a quarter twice as far, and so on. */
    @Override
    public int near(int site, SplittableRandom random) {
        int reach = 1 << Integer.numberOfTrailingZeros(random.nextInt() | 32);
        if (docks.length > 0) {
            // The nearest in a sample of one dock in n is about the n-th nearest of all.
            int nearest = site;
            for (int left = docks.length / (2 * reach * reach); left >= 0; left--) {
                int dock = docks[random.nextInt(docks.length)];
                if (nearest == site || dock != site && separation(site, dock) < separation(site, nearest)) {
                    nearest = dock;
                }
            }
            return nearest;
        }
        return site + lattice.cell(random.nextInt(-reach, reach + 1), random.nextInt(-reach, reach + 1));
    }

    @Override
    public int separation(int site, int other) {
        int across = lattice.x(site) - lattice.x(other);
        int up = lattice.y(site) - lattice.y(other);
        return across * across + up * up;
    }
}
