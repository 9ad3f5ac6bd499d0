package org.csp.solver.internal.center;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.util.IntList;

/**
 * A start state with its distances to the sites around it, by tiles of 64. They are rounded down to 16 bits, so that a site
 * may seem nearer than it is, but never further, and bounds stay true.
 *
 * @param state the start state
 * @param scale how its distances are rounded
 * @param toExisting its exact distances to the existing stations
 * @param tiles those that hold a site within its radius, in rising order; an index into them is a slot
 * @param least by slot, the lowest code of a site
 * @param most by slot, the highest
 * @param codes by slot and then by place in the tile
 */
record Witness(int state, Scale scale, long[] toExisting, int[] tiles, char[] least, char[] most, char[] codes) {
    /** The code of a cell that is no site, or lies beyond the radius. */
    static final char BEYOND = Character.MAX_VALUE;

    /** Turns distances into codes. */
    record Scale(long offset, int shift) {
        /** For distances up to a radius. The codes tell exactly which of them are within one limit. */
        static Scale exactAt(long limit, long radius) {
            int shift = 64 - Long.numberOfLeadingZeros(radius / (BEYOND - 2));
            return new Scale(-(limit + 1) & (1L << shift) - 1, shift);
        }

        char code(long distance) {
            return (char) Math.min(BEYOND - 1, distance + offset >> shift);
        }

        /** The least distance with a code. */
        long distance(char code) {
            return code == BEYOND ? Distances.NEVER : Math.max(0, ((long) code << shift) - offset);
        }
    }

    /** Negative for a tile beyond the radius. */
    int slot(int tile) {
        return Arrays.binarySearch(tiles, tile);
    }

    long distance(int column) {
        int slot = slot(column >> 6);
        return slot < 0 ? Distances.NEVER : scale.distance(codes[slot << 6 | column & 63]);
    }

    /** A bit for each site of a tile that has this code or a lower one. */
    long within(int slot, int code) {
        long sites = 0;
        for (int place = 0; place < 64; place++) {
            sites |= (long) (codes[slot << 6 | place] - code - 1 >>> 31) << place;
        }
        return sites;
    }

    /** As a row of a matrix with so many columns. */
    BitMatrix sitesWithin(long limit, int columns) {
        int code = scale.code(limit);
        int[] slots = IntStream.range(0, tiles.length)
                .filter(slot -> least[slot] <= code)
                .toArray();
        return new BitMatrix(
                columns,
                new int[] {0, slots.length},
                IntList.pick(tiles, slots),
                Arrays.stream(slots).mapToLong(slot -> within(slot, code)).toArray());
    }

    /** How many new stations it needs within a limit. */
    int demand(int redundancy, long limit) {
        int demand = redundancy;
        for (long distance : toExisting) {
            demand -= distance <= limit ? 1 : 0;
        }
        return demand;
    }

    /** Its distance to the k-th nearest of the existing stations and some new ones. */
    long need(int redundancy, int[] columns) {
        long[] all = Arrays.copyOf(toExisting, toExisting.length + columns.length);
        for (int i = 0; i < columns.length; i++) {
            all[toExisting.length + i] = distance(columns[i]);
        }
        Arrays.sort(all);
        return all.length < redundancy ? Distances.NEVER : all[redundancy - 1];
    }
}
