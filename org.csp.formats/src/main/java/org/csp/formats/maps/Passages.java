package org.csp.formats.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.csp.solver.Cell;
import org.csp.solver.Grid;

/**
 * Finds passages that a scan has and its cells lack. Each free cell spreads over the free pixels around it; where two
 * meet that the grid joins only by a long way round, or not at all, a passage has closed.
 */
public final class Passages {
    /** A smaller pocket is no loss. */
    private static final int FEWEST_CELLS = 9;

    /** How many cells longer than thrice the direct way a detour must be. */
    private static final int DETOUR = 20;

    private static final int NONE = -1;
    private static final List<Cell> SIDES = List.of(new Cell(1, 0), new Cell(0, 1), new Cell(-1, 0), new Cell(0, -1));

    private final Scan scan;
    private final Grid grid;
    private final int[] owner;
    private final int[] region;
    private final List<Integer> regionSizes = new ArrayList<>();
    private final Set<Long> compared = new HashSet<>();
    private Optional<Closed> worst = Optional.empty();

    /**
     * A passage that the cells close.
     *
     * @param where its place in the map frame
     * @param cellsCutOff the size of the smaller side, or 0 if there is another way round
     */
    public record Closed(Pose where, int cellsCutOff) {}

    private Passages(Scan scan, Grid grid) {
        this.scan = scan;
        this.grid = grid;
        owner = new int[scan.width() * scan.height()];
        region = new int[grid.width() * grid.height()];
        Arrays.fill(region, NONE);
    }

    /** The closed passage that cuts off most, if there is any. The site is as {@link Scan#toSite} gave it. */
    public static Optional<Closed> worstClosed(Scan scan, Site site) {
        double cellsPerPixel = scan.map().frame().cell().doubleValue()
                / site.frame().orElseThrow().cell().doubleValue();
        if (cellsPerPixel >= 1) {
            return Optional.empty();
        }
        Passages search = new Passages(scan, site.grid());
        search.labelRegions();
        search.spread(cellsPerPixel);
        return search.worst;
    }

    private void labelRegions() {
        int[] queue = new int[region.length];
        for (Regions.Region found : Regions.of(grid)) {
            int end = 0;
            queue[end++] = index(found.first());
            region[queue[0]] = regionSizes.size();
            for (int next = 0; next < end; next++) {
                for (Cell side : SIDES) {
                    Cell beside = cell(queue[next]).plus(side);
                    if (grid.isFree(beside.x(), beside.y()) && region[index(beside)] == NONE) {
                        region[index(beside)] = regionSizes.size();
                        queue[end++] = index(beside);
                    }
                }
            }
            regionSizes.add(found.cells());
        }
    }

    private void spread(double cellsPerPixel) {
        int width = scan.width();
        int[] queue = new int[owner.length];
        int end = 0;
        for (int pixel = 0; pixel < owner.length; pixel++) {
            int row = pixel / width;
            int cell =
                    index(new Cell((int) ((pixel % width + 0.5) * cellsPerPixel), (int) ((row + 0.5) * cellsPerPixel)));
            boolean spreads = region[cell] != NONE && regionSizes.get(region[cell]) >= FEWEST_CELLS;
            owner[pixel] = spreads ? cell : NONE;
            if (spreads) {
                queue[end++] = pixel;
            }
        }
        int covered = end;
        for (int next = 0; next < end; next++) {
            for (Cell side : SIDES) {
                int x = queue[next] % width + side.x();
                int y = queue[next] / width + side.y();
                if (x < 0 || y < 0 || x >= width || y >= scan.height() || scan.occupancy(x, y) != Scan.FREE) {
                    continue;
                }
                if (owner[y * width + x] == NONE) {
                    owner[y * width + x] = owner[queue[next]];
                    queue[end++] = y * width + x;
                } else if (next >= covered) {
                    meet(owner[queue[next]], owner[y * width + x], Pose.at(x + 0.5, y + 0.5));
                }
            }
        }
    }

    private void meet(int first, int second, Pose pixel) {
        if (first == second
                || !compared.add((long) Math.min(first, second) * region.length + Math.max(first, second))) {
            return;
        }
        int cutOff = region[first] == region[second]
                ? 0
                : Math.min(regionSizes.get(region[first]), regionSizes.get(region[second]));
        if (cutOff > worst.map(Closed::cellsCutOff).orElse(NONE)
                && (cutOff > 0 || isDetour(cell(first), cell(second)))) {
            worst = Optional.of(new Closed(scan.map().frame().toMap(pixel), cutOff));
        }
    }

    private boolean isDetour(Cell from, Cell to) {
        int allowed = DETOUR + 3 * (Math.abs(from.x() - to.x()) + Math.abs(from.y() - to.y()));
        Set<Cell> seen = new HashSet<>(List.of(from));
        List<Cell> front = List.of(from);
        for (int steps = 0; steps < allowed && !seen.contains(to); steps++) {
            List<Cell> further = new ArrayList<>();
            for (Cell cell : front) {
                for (Cell side : SIDES) {
                    Cell beside = cell.plus(side);
                    if (grid.isFree(beside.x(), beside.y()) && seen.add(beside)) {
                        further.add(beside);
                    }
                }
            }
            front = further;
        }
        return !seen.contains(to);
    }

    private int index(Cell cell) {
        return Math.min(cell.y(), grid.height() - 1) * grid.width() + Math.min(cell.x(), grid.width() - 1);
    }

    private Cell cell(int index) {
        return new Cell(index % grid.width(), index / grid.width());
    }
}
