package org.csp.formats.maps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Rules;

/** A grid together with what the solver need not know: why each cell is blocked, and where it lies in the world. */
public final class Site {
    private final byte[] ground;
    private final Grid grid;
    private final Optional<MapFrame> frame;
    private final int regionsCutOff;
    private final Optional<Scan> scan;

    /** The cells that the model blocks, whatever the scan shows there. */
    private final BitSet barred;

    /** Those of them that are obstacles, and not keepouts. */
    private final BitSet written;

    Site(int width, byte[] ground, Optional<MapFrame> frame, Optional<Scan> scan) {
        this(width, ground, frame, scan, new BitSet(), new BitSet(), 0);
    }

    private Site(
            int width,
            byte[] ground,
            Optional<MapFrame> frame,
            Optional<Scan> scan,
            BitSet barred,
            BitSet written,
            int regionsCutOff) {
        this.written = written;
        this.scan = scan;
        this.barred = barred;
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
        return new Site(grid.width(), ground, cell.map(size -> new MapFrame(size, Pose.ORIGIN)), Optional.empty());
    }

    public Grid grid() {
        return grid;
    }

    /** Empty if the cells have no size. */
    public Optional<MapFrame> frame() {
        return frame;
    }

    /** The pixels that the cells were laid over, if any. */
    public Optional<Scan> scan() {
        return scan;
    }

    /** Likewise, if they are smaller than the cells. */
    public Optional<Scan> finerScan() {
        return scan.filter(pixels ->
                pixels.map().frame().cell().compareTo(frame.orElseThrow().cell()) < 0);
    }

    /** Whether the cell at y times the width plus x is free, or would be under 'area all'. */
    public boolean isFloor(int index) {
        return ground[index] == Ground.FREE.code() || ground[index] == Ground.CUT_OFF.code();
    }

    boolean isBarred(int index) {
        return barred.get(index);
    }

    boolean isWrittenObstacle(int index) {
        return written.get(index);
    }

    /** How far each cell is from one that is no floor, or from a closed border. */
    public Clearance clearance(Rules.Border border) {
        Clearance clearance = new Clearance(grid.width(), grid.height(), index -> !isFloor(index));
        if (border == Rules.Border.CLOSED) {
            clearance.closeEdge();
        }
        return clearance;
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

    /** How many cells the scan leaves free, before the model blocks any. There must be a scan. */
    public int cellsFreeOnTheScan() {
        return barred.isEmpty()
                ? grid.freeCells() + count(Ground.CUT_OFF)
                : scan.orElseThrow().freeCells(frame.orElseThrow().cell());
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

    /** A point in grid coordinates for people: in metres if they are known, or else as its cell. */
    public String describe(Pose onGrid) {
        return frame.map(known -> known.toMap(onGrid))
                .map(at -> "(" + Decimals.of(at.x(), 2) + " m, " + Decimals.of(at.y(), 2) + " m)")
                .orElseGet(() -> new Cell((int) onGrid.x(), (int) onGrid.y()).toString());
    }

    /** A length in cells for people, in metres if they are known. */
    public String describeLength(double cells) {
        return frame.map(known -> Decimals.of(cells * known.cell().doubleValue(), 2) + " m")
                .orElseGet(() -> Words.count(Math.round(cells), "cell"));
    }

    /** An area in cells, if their size is known. */
    public Optional<BigDecimal> squareMetres(long cells) {
        return frame.map(known -> known.cell().pow(2).multiply(BigDecimal.valueOf(cells)));
    }

    /** An area in cells for people, in square metres if they are known. */
    public String describeArea(long cells) {
        return squareMetres(cells).map(Site::describeArea).orElseGet(() -> Words.count(cells, "cell"));
    }

    static String describeArea(BigDecimal squareMetres) {
        BigDecimal rounded =
                squareMetres.round(new MathContext(Math.max(3, squareMetres.precision() - squareMetres.scale())));
        return Words.number(rounded) + (rounded.compareTo(BigDecimal.ONE) == 0 ? " square metre" : " square metres");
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
        BitSet walls = new Patches(this)
                .where(index -> written.get(index) || obstacles.isBlocked(index % grid.width(), index / grid.width()));
        BitSet more = (BitSet) barred.clone();
        more.or(walls);
        return new Site(grid.width(), changed, frame, scan, more, walls, regionsCutOff);
    }

    /** Forbids each cell that overlaps an occupied pixel of a mask, which has its own resolution and origin. */
    public Site withKeepout(Scan mask) {
        byte[] changed = ground.clone();
        BitSet more = (BitSet) barred.clone();
        Overlap.Rows forbid = (y, left, right) -> {
            more.set(y * grid.width() + left, y * grid.width() + right + 1);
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
        return new Site(grid.width(), changed, frame, scan, more, written, regionsCutOff);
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
        return new Site(grid.width(), changed, frame, scan, barred, written, regions - 1);
    }

    private static void markObstacles(Grid obstacles, byte[] ground) {
        for (int index = 0; index < ground.length; index++) {
            if (obstacles.isBlocked(index % obstacles.width(), index / obstacles.width())) {
                ground[index] = Ground.OBSTACLE.code();
            }
        }
    }
}
