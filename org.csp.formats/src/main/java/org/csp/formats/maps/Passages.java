package org.csp.formats.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.csp.solver.Rules;

/**
 * Finds passages that a robot fits through on a scan's pixels, but not on its cells. Each cell that it fits on spreads
 * over such pixels; where two meet that the cells join only by a long way round, or not at all, a passage has closed.
 */
public final class Passages {
    /** In metres: what a robot that states no body is taken to need. Scans are full of narrower chinks. */
    private static final double NARROWEST_ROBOT = 0.3;

    /** A smaller pocket is no loss. */
    private static final int FEWEST_CELLS = 9;

    /** In square metres, likewise. */
    private static final double SMALLEST_AREA = 1;

    /** In metres: how much longer than thrice the direct way a detour must be. */
    private static final double DETOUR = 10;

    private final Site site;
    private final Patches patches;
    private final BitSet standing;
    private final int width;
    private final double cell;
    private final int[] region;
    private final List<Integer> regionSizes = new ArrayList<>();
    private final Set<Long> compared = new HashSet<>();
    private final int[] queue;
    private final int[] visited;
    private int visit;
    private int home = Ways.NOBODY;
    private int worstSquare = -1;
    private int worstRegion;

    /**
     * A passage that the cells close.
     *
     * @param narrows its place and its width on the scan
     * @param cellsCutOff the floor behind it, or 0 if there is another way round
     */
    public record Closed(Ways.Narrows narrows, int cellsCutOff) {}

    private Passages(Site site, double radius) {
        this.site = site;
        patches = new Patches(site);
        width = site.grid().width();
        cell = site.frame().orElseThrow().cell().doubleValue();
        Clearance clearance = site.clearance(Rules.Border.CLOSED);
        standing = patches.where(index -> clearance.fits(index, radius));
        region = new int[width * site.grid().height()];
        queue = new int[region.length];
        visited = new int[region.length];
    }

    /** Of the passages out of a robot's own region, the one that cuts off most. Its radius is in cells, or 0. */
    public static Optional<Closed> worstClosed(Site site, double radius) {
        if (site.finerScan().isEmpty()) {
            return Optional.empty();
        }
        Passages search = new Passages(site, radius);
        search.labelRegions();
        Ways ways = new Ways(site);
        ways.grow(search::owner, radius > 0 ? radius : NARROWEST_ROBOT / 2 / search.cell, search::meet);
        return search.worstSquare < 0
                ? Optional.empty()
                : Optional.of(new Closed(ways.narrowsAt(search.worstSquare), search.floorCutOff(radius)));
    }

    private void labelRegions() {
        Arrays.fill(region, Ways.NOBODY);
        for (int first = standing.nextSetBit(0); first >= 0; first = standing.nextSetBit(first + 1)) {
            if (region[first] == Ways.NOBODY) {
                int size = search(first, -1, Integer.MAX_VALUE);
                for (int index = 0; index < size; index++) {
                    region[queue[index]] = regionSizes.size();
                }
                boolean kept = site.grid().isFree(first % width, first / width);
                if (kept && (home == Ways.NOBODY || size > regionSizes.get(home))) {
                    home = regionSizes.size();
                }
                regionSizes.add(size);
            }
        }
    }

    private int owner(int index) {
        int size = region[index] == Ways.NOBODY ? 0 : regionSizes.get(region[index]);
        boolean counts = size >= FEWEST_CELLS && size * cell * cell >= SMALLEST_AREA;
        return counts || size > 0 && region[index] == home ? index : Ways.NOBODY;
    }

    private boolean meet(int square, int first, int second) {
        int other = region[first] == home ? region[second] : region[first];
        boolean worse;
        if (region[first] != home && region[second] != home) {
            worse = false;
        } else if (other == home) {
            worse = worstSquare < 0 && isDetour(Math.min(first, second), Math.max(first, second));
        } else {
            worse = worstSquare < 0 || worstRegion == home || regionSizes.get(other) > regionSizes.get(worstRegion);
        }
        if (worse) {
            worstSquare = square;
            worstRegion = other;
        }
        return true;
    }

    private int floorCutOff(double radius) {
        return worstRegion == home
                ? 0
                : patches.widened(
                                patches.where(index -> region[index] == worstRegion),
                                (int) Math.ceil(radius - 0.5),
                                new BitSet())
                        .cardinality();
    }

    private boolean isDetour(int from, int to) {
        int direct = Math.abs(from % width - to % width) + Math.abs(from / width - to / width);
        if (direct < 2 || !compared.add((long) from * region.length + to)) {
            return false;
        }
        search(from, to, 3 * direct + (int) (DETOUR / cell));
        return visited[to] != visit;
    }

    /** Queues the cells that the robot reaches in some steps, until the goal is among them. Returns their number. */
    private int search(int from, int goal, int steps) {
        int end = 0;
        queue[end++] = from;
        visited[from] = ++visit;
        int next = 0;
        for (int step = 0; step < steps && next < end && (goal < 0 || visited[goal] != visit); step++) {
            for (int ring = end; next < ring; next++) {
                int at = queue[next];
                end = enqueue(at % width > 0 ? at - 1 : at, end);
                end = enqueue(at % width < width - 1 ? at + 1 : at, end);
                end = enqueue(at - width, end);
                end = enqueue(at + width, end);
            }
        }
        return end;
    }

    private int enqueue(int index, int end) {
        if (index < 0 || !standing.get(index) || visited[index] == visit) {
            return end;
        }
        visited[index] = visit;
        queue[end] = index;
        return end + 1;
    }
}
