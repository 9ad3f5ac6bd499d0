package org.csp.docks.find;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.csp.docks.DockSpec;
import org.csp.formats.maps.Pixels;

/**
 * The rule that no way is closed. It compares the regions in which a disc's centre can travel, before and after the docks are
 * occupied. Regions are held as runs along rows, so the work grows with the side of the neighbourhood and not with its area.
 */
final class Passage {
    private final Template template;
    private final double grain;
    private final Lanes lanes;
    private final double berth;
    private final double uncounted;

    @FunctionalInterface
    private interface Pieces {
        void accept(int left, int right);
    }

    Passage(Template template, Pixels pixels) {
        this.template = template;
        grain = pixels.grain();
        double passage = template.spec.passage();
        // The middle of a gap may lie half a grain from every centre. The docks give back what the walls are spared.
        lanes = new Lanes(pixels, passage / 2 / grain - 0.501);
        berth = passage / 2 + grain / 2 - template.touch;
        uncounted = Math.max(passage - grain / 2, berth + grain);
    }

    /** A dock whose pose is further from another's has no bearing on the ways around that. */
    double reach() {
        return DockSpec.DETOUR + template.takenReach + uncounted;
    }

    /** Whether the ways around one dock stay open. The others may include it. */
    boolean staysOpen(Stand dock, List<Stand> others) {
        List<Convex> taken = new ArrayList<>();
        template.taken.forEach(shape -> taken.add(shape.at(dock)));
        for (Stand other : others) {
            if (!other.equals(dock) && other.distanceTo(dock) <= reach()) {
                template.taken.forEach(shape -> taken.add(shape.at(other)));
            }
        }
        int bottom = (int) Math.floor((dock.y() - DockSpec.DETOUR) / grain);
        int height = (int) Math.ceil(2 * DockSpec.DETOUR / grain) + 2;
        Runs before = runs(dock, DockSpec.NEAR + template.touch, new Holes(List.of(), 0), bottom, height);
        Runs after = runs(dock, DockSpec.DETOUR - template.touch, new Holes(taken, berth), bottom, height);
        Holes near = new Holes(taken, uncounted);
        int[] becomes = new int[before.count()];
        Arrays.fill(becomes, -1);
        boolean[] parted = {false};
        for (int row = 0; row < height && !parted[0]; row++) {
            int at = row;
            near.moveTo(bottom + row);
            for (int run = before.first(row); run < before.first(row + 1); run++) {
                int region = before.region(run);
                near.cut(before.left(run), before.right(run), (left, right) -> {
                    int now = after.regionAt(at, left);
                    parted[0] |= becomes[region] >= 0 && becomes[region] != now;
                    becomes[region] = now;
                });
            }
        }
        return !parted[0];
    }

    private Runs runs(Stand centre, double radius, Holes holes, int bottom, int height) {
        Runs runs = new Runs(height);
        Pieces add = runs::add;
        for (int y = bottom; y < bottom + height; y++) {
            double away = (y + 0.5) * grain - centre.y();
            if (Math.abs(away) < radius) {
                double half = Math.sqrt(radius * radius - away * away);
                int left = firstGrain(centre.x() - half);
                int right = firstGrain(centre.x() + half) - 1;
                int[] open = lanes.row(y);
                int found = Arrays.binarySearch(open, left);
                holes.moveTo(y);
                for (int i = (found < 0 ? -found - 1 : found + 1) & ~1; i < open.length && open[i] <= right; i += 2) {
                    holes.cut(Math.max(left, open[i]), Math.min(right, open[i + 1] - 1), add);
                }
            }
            runs.endRow();
        }
        return runs;
    }

    /** The first whose centre lies at a coordinate or beyond. */
    private int firstGrain(double x) {
        return (int) Math.ceil(x / grain - 0.5);
    }

    /** The grains near some shapes, a row at a time. */
    private final class Holes {
        private final Convex[] shapes;
        private final double[] bottoms;
        private final double[] tops;

        /** Each holds its first grain in the upper half, and its end in the lower. */
        private final long[] spans;

        private int count;

        Holes(List<Convex> taken, double distance) {
            shapes = new Convex[taken.size()];
            bottoms = new double[shapes.length];
            tops = new double[shapes.length];
            spans = new long[shapes.length];
            for (int i = 0; i < shapes.length; i++) {
                shapes[i] = taken.get(i).grown(distance);
                bottoms[i] = shapes[i].bottom();
                tops[i] = shapes[i].top();
            }
        }

        void moveTo(int row) {
            double y = (row + 0.5) * grain;
            count = 0;
            for (int i = 0; i < shapes.length; i++) {
                if (y > bottoms[i] && y < tops[i]) {
                    int first = firstGrain(-shapes[i].extent(-1, y, y));
                    int end = firstGrain(shapes[i].extent(1, y, y));
                    if (first < end && end > 0) {
                        spans[count++] = (long) first << Integer.SIZE | end;
                    }
                }
            }
            Arrays.sort(spans, 0, count);
        }

        /** Gives what the holes leave of a run. */
        void cut(int left, int right, Pieces pieces) {
            int from = left;
            for (int i = 0; i < count && from <= right; i++) {
                int first = (int) (spans[i] >> Integer.SIZE);
                if (first > from) {
                    pieces.accept(from, Math.min(right, first - 1));
                }
                from = Math.max(from, (int) spans[i]);
            }
            if (from <= right) {
                pieces.accept(from, right);
            }
        }
    }
}
