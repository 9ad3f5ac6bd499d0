package org.csp.formats.maps;

import org.csp.solver.Cell;

/**
 * A site at the finest that its map shows: the scan's pixels, or without a scan the cells, with the model's obstacles and
 * keepouts on them. Floor outside the chosen area is free here. Pixel (0, 0) begins where cell (0, 0) does.
 */
public final class Pixels {
    /** In metres: how finely a floor without a scan is measured. */
    private static final double DRAWN_GRAIN = 0.05;

    /** Along a side of a drawn floor, which is then over 50 km long. */
    private static final int MOST_GRAINS = 1 << 20;

    /** In metres: a drawn cell that is missing from a wall is an opening, if it is any wider. */
    private static final double PINHOLE = 0.1;

    private final int width;
    private final int height;
    private final double size;
    private final boolean scanned;
    private final byte[] ground;

    /** The site must have a frame. */
    public Pixels(Site site) {
        Scan scan = site.scan().orElse(null);
        scanned = scan != null;
        width = scan == null ? site.grid().width() : scan.width();
        height = scan == null ? site.grid().height() : scan.height();
        size = (scan == null ? site.frame().orElseThrow() : scan.map().frame())
                .cell()
                .doubleValue();
        ground = new byte[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                Ground kind = scan == null ? site.ground(x, y) : of(scan.occupancy(x, y));
                ground[y * width + x] = (kind == Ground.CUT_OFF ? Ground.FREE : kind).code();
            }
        }
        if (scanned) {
            addModel(site);
        }
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The side of a pixel, in metres. */
    public double size() {
        return size;
    }

    /** Whether an edge is only known to a pixel. A drawn floor is exact. */
    public boolean areScanned() {
        return scanned;
    }

    /** In metres: how far an edge may be from where it shows. That is a scan's pixel, and nothing on a drawn floor. */
    public double uncertainty() {
        return scanned ? size : 0;
    }

    /** Whether a pixel may be missing from a wall that is whole. */
    public boolean mayHavePinholes() {
        return scanned || size <= PINHOLE;
    }

    /** In metres, a whole part of a pixel: the finest detail that is worth measuring. */
    public double grain() {
        int most = MOST_GRAINS / Math.max(width, height);
        return scanned ? size : size / Math.min(most, Math.ceil(size / DRAWN_GRAIN - MapFrame.ROUNDING));
    }

    /** What lies off the map is unknown. */
    public Ground at(int x, int y) {
        return contains(x, y) ? Ground.of(ground[y * width + x]) : Ground.UNKNOWN;
    }

    public boolean isFree(int x, int y) {
        return contains(x, y) && ground[y * width + x] == Ground.FREE.code();
    }

    public boolean isWall(int x, int y) {
        return contains(x, y) && ground[y * width + x] == Ground.OBSTACLE.code();
    }

    private boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width && y < height;
    }

    private static Ground of(int occupancy) {
        return occupancy == Scan.FREE ? Ground.FREE : occupancy == Scan.OCCUPIED ? Ground.OBSTACLE : Ground.UNKNOWN;
    }

    private void addModel(Site site) {
        int columns = site.grid().width();
        double side = site.frame().orElseThrow().cell().doubleValue() / size;
        for (int index = 0; index < columns * site.grid().height(); index++) {
            if (site.isBarred(index)) {
                boolean wall = site.isWrittenObstacle(index);
                int column = index % columns;
                int row = index / columns;
                Overlap.of(
                        Overlap.rectangle(column * side, row * side, (column + 1) * side, (row + 1) * side),
                        -MapFrame.ROUNDING,
                        Cell.ORIGIN,
                        new Cell(width - 1, height - 1),
                        (y, left, right) -> {
                            for (int x = left; x <= right; x++) {
                                if (wall || isFree(x, y)) {
                                    ground[y * width + x] = (wall ? Ground.OBSTACLE : Ground.KEEPOUT).code();
                                }
                            }
                        });
            }
        }
    }
}
