package org.csp.solver.internal.capacity;

import org.csp.solver.internal.reach.TileRows;
import org.csp.solver.internal.util.IntList;

/**
 * The load cut into equal units, each of which sits on one start state. They are drawn systematically, tile by tile, so any part
 * of the floor has about its share.
 *
 * @param states each unit's
 * @param capacity the units that one station holds
 */
record LoadSample(int[] states, int capacity) {
    private static final int UNITS = 3_000;
    private static final int LEAST_CAPACITY = 64;
    private static final int MOST_CAPACITY = 192;
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    static LoadSample of(StateLoads loads) {
        int capacity = (int) Math.max(LEAST_CAPACITY, Math.min(MOST_CAPACITY, UNITS / loads.total()));
        IntList states = new IntList();
        double units = 0;
        // The draw moves about within each unit, so that it cannot fall in step with the tiles or the configurations.
        double next = 0.5;
        for (int state : TileRows.inTileOrder(loads.lattice(), loads.loaded())) {
            for (units += loads.of(state) * capacity; next < units; ) {
                states.add(state);
                next = states.size() + (0.5 + states.size() * GOLDEN_RATIO) % 1;
            }
        }
        return new LoadSample(states.toArray(), capacity);
    }
}
