package org.csp.formats.maps;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.solver.Cell;
import org.csp.solver.Grid;

/** A grid together with what the solver need not know: why each cell is blocked, and where it lies in the world. */
public final class Site {
    private final byte[] ground;
    private final Grid grid;
    private final Optional<MapFrame> frame;
    private final int regionsCutOff;

    Site(int width, byte[] ground, Optional<MapFrame> frame, int regionsCutOff) {
        this.ground = ground;
        this.frame = frame;
        this.regionsCutOff = regionsCutOff;
        Grid.Builder cells = Grid.builder(width, ground.length / width);
        for (int index = 0; index < ground.length; index++) {
            if (ground[index] != Ground.FREE.code()) {
                cells.block(index % width, index / width);
            }
        }
        grid = cells.build();
    }

    /** A site whose blocked cells are all obstacles. With a cell size, its corner is the origin of the map frame. */
    public static Site of(Grid grid, Optional<BigDecimal> cell) {
        byte[] ground = new byte[grid.width() * grid.height()];
        markObstacles(grid, ground);
        return new Site(grid.width(), ground, cell.map(size -> new MapFrame(size, Pose.ORIGIN)), 0);
    }

    public Grid grid() {
        return grid;
    }

    /** Empty if the cells have no size. */
    public Optional<MapFrame> frame() {
        return frame;
    }

    /** What lies off the grid is unknown. */
    public Ground ground(int x, int y) {
        return grid.contains(x, y) ? Ground.of(ground[y * grid.width() + x]) : Ground.UNKNOWN;
    }

    public int count(Ground kind) {
        return (int) IntStream.range(0, ground.length)
                .filter(index -> ground[index] == kind.code())
                .count();
    }

    /** How many regions lie outside the chosen area. */
    public int regionsCutOff() {
        return regionsCutOff;
    }

    /** Such as "from (0, 0) to (9, 9)"; in metres if they are wanted and known. */
    public String extent(boolean inMetres) {
        return frame.filter(known -> inMetres)
                .map(known -> "from " + known.origin().inMetres() + " to "
                        + known.toMap(Pose.at(grid.width(), grid.height())).inMetres())
                .orElse("from (0, 0) to " + new Cell(grid.width() - 1, grid.height() - 1));
    }

    /** A cell for people, with its centre in metres if that is known. */
    public String describe(Cell cell) {
        return cell
                + frame.map(known -> " at " + known.centre(cell, 0).inMetres()).orElse("");
    }

    /** Gives the cells that a convex shape in the map frame overlaps. The site must have a frame. */
    public void overlap(List<Pose> corners, Overlap.Rows rows) {
        List<Pose> onGrid = corners.stream().map(frame.orElseThrow()::toGrid).toList();
        Overlap.of(onGrid, -MapFrame.ROUNDING, Cell.ORIGIN, new Cell(grid.width() - 1, grid.height() - 1), rows);
    }

    /** Adds the blocked cells of a grid of the same size. */
    public Site withObstacles(Grid obstacles) {
        byte[] changed = ground.clone();
        markObstacles(obstacles, changed);
        return new Site(grid.width(), changed, frame, regionsCutOff);
    }

    /** Forbids each cell that overlaps an occupied pixel of a mask, which has its own resolution and origin. */
    public Site withKeepout(Scan mask) {
        byte[] changed = ground.clone();
        Overlap.Rows forbid = (y, left, right) -> {
            for (int index = y * grid.width() + left; index <= y * grid.width() + right; index++) {
                changed[index] = changed[index] == Ground.FREE.code() ? Ground.KEEPOUT.code() : changed[index];
            }
        };
        for (int y = 0; y < mask.height(); y++) {
            int from = 0;
            for (int x = 0; x <= mask.width(); x++) {
                if (x == mask.width() || mask.occupancy(x, y) != Scan.OCCUPIED) {
                    if (from < x) {
                        overlap(
                                Overlap.rectangle(from, y, x, y + 1).stream()
                                        .map(mask.map().frame()::toMap)
                                        .toList(),
                                forbid);
                    }
                    from = x + 1;
                }
            }
        }
        return new Site(grid.width(), changed, frame, regionsCutOff);
    }

    public Site keepingLargestRegion() {
        List<Regions.Region> regions = Regions.of(grid);
        return regions.size() < 2 ? this : keeping(regions.get(0).first(), regions.size());
    }

    /** The cell must be free. */
    public Site keepingRegionAround(Cell cell) {
        return keeping(cell, Regions.of(grid).size());
    }

    private Site keeping(Cell cell, int regions) {
        BitSet kept = Regions.around(grid, cell);
        byte[] changed = ground.clone();
        for (int index = kept.nextClearBit(0); index < changed.length; index = kept.nextClearBit(index + 1)) {
            changed[index] = changed[index] == Ground.FREE.code() ? Ground.CUT_OFF.code() : changed[index];
        }
        return new Site(grid.width(), changed, frame, regions - 1);
    }

    private static void markObstacles(Grid obstacles, byte[] ground) {
        for (int index = 0; index < ground.length; index++) {
            if (obstacles.isBlocked(index % obstacles.width(), index / obstacles.width())) {
                ground[index] = Ground.OBSTACLE.code();
            }
        }
    }
}
