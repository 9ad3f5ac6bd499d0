package org.csp.docks.check;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.csp.docks.DockSpec;
import org.csp.formats.maps.Clearance;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Pixels;
import org.csp.formats.maps.Pose;

/** Whether the ways around one dock stay open, by flooding the floor around it with and without the docks. */
final class PassageCheck {
    private final Grains grains;
    private final boolean scanned;
    private final double passage;
    private final Pose centre;
    private final int left;
    private final int bottom;
    private final int width;
    private final int height;
    private final Clearance clearance;

    /**
     * Two places that a disc could travel between, and then cannot.
     *
     * @param from one of them
     * @param to the other
     */
    record Parted(Pose from, Pose to) {}

    PassageCheck(DockSpec spec, Pixels pixels, Pose centre) {
        grains = new Grains(pixels);
        scanned = pixels.areScanned();
        passage = spec.passage();
        this.centre = centre;
        int half = grains.index(DockSpec.DETOUR + passage / 2) + 3;
        // One row of what lies off the map is enough, which spares much on fine pixels.
        left = Math.max(-1, grains.index(centre.x()) - half);
        bottom = Math.max(-1, grains.index(centre.y()) - half);
        width = Math.max(
                1,
                Math.min(grains.index(pixels.width() * pixels.size()) + 1, grains.index(centre.x()) + half) - left + 1);
        height = Math.max(
                1,
                Math.min(grains.index(pixels.height() * pixels.size()) + 1, grains.index(centre.y()) + half)
                        - bottom
                        + 1);
        clearance = new Clearance(width, height, index -> grains.ground(x(index), y(index)) != Ground.FREE);
    }

    /** With a grain in the docks' favour wherever the floor is measured, or if strict, against them. */
    Optional<Parted> parted(List<Occupied> docks, boolean strict) {
        double grain = grains.size;
        double radius = passage / 2 / grain;
        double berth = passage / 2 + (strict ? grain : -grain / 2);
        double uncounted = Math.max(strict ? passage - grain : passage, passage / 2 + (strict ? 1.25 : 2) * grain);
        double[] fromDocks = distances(docks, uncounted + grain);
        double wide = radius + (strict ? -0.502 : scanned ? 0.5 : -0.5);
        int[] before =
                regions(index -> clearance.fits(index, wide) && isWithin(index, DockSpec.NEAR + (strict ? grain : 0)));
        int[] after = regions(index -> clearance.fits(index, radius - 0.502)
                && fromDocks[index] > berth
                && isWithin(index, DockSpec.DETOUR - (strict ? grain : 0)));
        return parted(index -> before[index] >= 0 && fromDocks[index] > uncounted, before, after);
    }

    /** Of the places that count, two near the dock that were in one region and no longer are. */
    private Optional<Parted> parted(IntPredicate counts, int[] before, int[] after) {
        int[] nearest = new int[width * height];
        Arrays.fill(nearest, -1);
        for (int index = 0; index < nearest.length; index++) {
            if (counts.test(index)) {
                nearest[before[index]] = nearer(nearest[before[index]], index);
            }
        }
        int apart = -1;
        for (int index = 0; index < nearest.length; index++) {
            if (counts.test(index) && after[index] != after[nearest[before[index]]]) {
                apart = nearer(apart, index);
            }
        }
        return apart < 0 ? Optional.empty() : Optional.of(new Parted(place(nearest[before[apart]]), place(apart)));
    }

    /** Exact up to a distance, and no less beyond it. */
    private double[] distances(List<Occupied> docks, double upTo) {
        double[] distances = new double[width * height];
        Arrays.fill(distances, upTo);
        for (Figure figure :
                docks.stream().flatMap(dock -> dock.taken().stream()).toList()) {
            Rectangle2D box = figure.bounds(upTo);
            int lastRow = Math.min(height - 1, grains.index(box.getMaxY()) - bottom);
            int lastColumn = Math.min(width - 1, grains.index(box.getMaxX()) - left);
            for (int row = Math.max(0, grains.index(box.getMinY()) - bottom); row <= lastRow; row++) {
                for (int column = Math.max(0, grains.index(box.getMinX()) - left); column <= lastColumn; column++) {
                    int index = row * width + column;
                    distances[index] = Math.min(distances[index], figure.distance(x(index), y(index)));
                }
            }
        }
        return distances;
    }

    /** For each grain the first of its region, or -1. No region touches the window's edge. */
    private int[] regions(IntPredicate open) {
        int unseen = -2;
        int[] regions = new int[width * height];
        Arrays.setAll(regions, index -> open.test(index) ? unseen : -1);
        int[] pending = new int[regions.length];
        int[] steps = {1, -1, width, -width};
        for (int first = 0; first < regions.length; first++) {
            int count = 0;
            if (regions[first] == unseen) {
                regions[first] = first;
                pending[count++] = first;
            }
            while (count > 0) {
                int index = pending[--count];
                for (int step : steps) {
                    if (regions[index + step] == unseen) {
                        regions[index + step] = first;
                        pending[count++] = index + step;
                    }
                }
            }
        }
        return regions;
    }

    private int nearer(int known, int index) {
        return known < 0 || squaredDistance(index) < squaredDistance(known) ? index : known;
    }

    private boolean isWithin(int index, double metres) {
        return squaredDistance(index) < metres * metres;
    }

    private double squaredDistance(int index) {
        double dx = x(index) - centre.x();
        double dy = y(index) - centre.y();
        return dx * dx + dy * dy;
    }

    private Pose place(int index) {
        return Pose.at(x(index), y(index));
    }

    private double x(int index) {
        return grains.centre(left + index % width);
    }

    private double y(int index) {
        return grains.centre(bottom + index / width);
    }
}
