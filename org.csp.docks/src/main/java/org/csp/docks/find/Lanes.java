package org.csp.docks.find;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.csp.formats.maps.Pixels;

/** The grains on whose centre a disc overlaps only free pixels. A row is worked out when it is first asked for, and kept. */
final class Lanes {
    private static final int[] NONE = {};

    private final Pixels pixels;
    private final int grains;
    private final double radius;
    private final AtomicReferenceArray<int[]> lanes;
    private final AtomicReferenceArray<int[]> blocked;

    Lanes(Pixels pixels, double radiusInGrains) {
        this.pixels = pixels;
        grains = (int) Math.round(pixels.size() / pixels.grain());
        radius = Math.max(0.1, radiusInGrains);
        lanes = new AtomicReferenceArray<>(pixels.height() * grains);
        blocked = new AtomicReferenceArray<>(pixels.height());
    }

    /** The first grain and the end of each run in a row, rising. */
    int[] row(int y) {
        if (y + 0.5 < radius || y + 0.5 > lanes.length() - radius) {
            return NONE;
        }
        int[] runs = lanes.get(y);
        if (runs == null) {
            runs = find(y);
            lanes.set(y, runs);
        }
        return runs;
    }

    private int[] find(int y) {
        int width = pixels.width() * grains;
        BitSet open = new BitSet(width);
        int margin = (int) Math.ceil(radius - 0.5);
        open.set(margin, Math.max(margin, width - margin));
        int last = Math.min(pixels.height() - 1, (int) ((y + 0.5 + radius) / grains));
        for (int row = (int) ((y + 0.5 - radius) / grains); row <= last; row++) {
            double away = Math.max(0, Math.max(row * grains - y - 0.5, y + 0.5 - (row + 1) * grains));
            if (away < radius) {
                int sideways = (int) Math.ceil(Math.sqrt(radius * radius - away * away) - 0.5);
                int[] runs = blocked(row);
                for (int i = 0; i < runs.length; i += 2) {
                    open.clear(Math.max(0, runs[i] * grains - sideways), runs[i + 1] * grains + sideways);
                }
            }
        }
        return runs(open);
    }

    private int[] blocked(int y) {
        int[] runs = blocked.get(y);
        if (runs == null) {
            BitSet row = new BitSet(pixels.width());
            for (int x = 0; x < pixels.width(); x++) {
                if (!pixels.isFree(x, y)) {
                    row.set(x);
                }
            }
            runs = runs(row);
            blocked.set(y, runs);
        }
        return runs;
    }

    private static int[] runs(BitSet row) {
        IntStream.Builder ends = IntStream.builder();
        for (int x = row.nextSetBit(0); x >= 0; x = row.nextSetBit(x)) {
            ends.add(x);
            x = row.nextClearBit(x);
            ends.add(x);
        }
        return ends.build().toArray();
    }
}
