package org.csp.formats.maps;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.solver.Limits;

/** A ROS map's pixels as occupancy values, with (0, 0) at the bottom left. */
public final class Scan {
    public static final int FREE = 0;
    public static final int OCCUPIED = 100;
    public static final int UNKNOWN = -1;

    /** The grey that map savers write for space that was never seen. */
    private static final int UNSEEN_GREY = 205;

    private final RosMap map;
    private final int width;
    private final int height;
    private final byte[] values;
    private final int unseenButFree;

    private Scan(RosMap map, GreyImage image) {
        this.map = map;
        width = image.width();
        height = image.height();
        values = new byte[width * height];
        int unseen = 0;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int pixel = (height - 1 - y) * width + x;
                int value = map.occupancy(image.grey(pixel), image.isOpaque(pixel));
                values[y * width + x] = (byte) value;
                unseen += value == FREE && image.grey(pixel) == UNSEEN_GREY ? 1 : 0;
            }
        }
        unseenButFree = unseen;
    }

    public static Scan read(RosMap map) throws FileException {
        return new Scan(map, GreyImage.read(map.image()));
    }

    public RosMap map() {
        return map;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int occupancy(int x, int y) {
        return values[y * width + x];
    }

    /** How many pixels have the grey of unseen space, yet are free under the map's threshold. */
    public int unseenButFree() {
        return unseenButFree;
    }

    /**
     * Lays cells from the map's origin. One is free when it lies wholly on the map, and every pixel that it overlaps is
     * free.
     */
    public Site toSite(BigDecimal cell) throws FileException {
        int columns = cellsAlong(width, cell);
        int rows = cellsAlong(height, cell);
        if (Math.max(columns, rows) > Limits.MAX_SIDE) {
            throw new FileException(
                    map.image(),
                    "cells of " + Decimals.metres(cell) + " make a grid of " + Words.number(columns) + " by "
                            + Words.number(rows) + ", but a side is at most " + Words.number(Limits.MAX_SIDE)
                            + "; state a larger 'cell', or crop the map");
        }
        int[] firstPixel = edges(Math.max(columns, rows), cell, RoundingMode.FLOOR);
        int[] endPixel = edges(Math.max(columns, rows), cell, RoundingMode.CEILING);
        byte[] ground = new byte[columns * rows];
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                ground[y * columns + x] = ground(firstPixel[x], endPixel[x + 1], firstPixel[y], endPixel[y + 1])
                        .code();
            }
        }
        return new Site(
                columns, ground, Optional.of(new MapFrame(cell, map.frame().origin())), 0);
    }

    private Ground ground(int left, int right, int bottom, int top) {
        boolean free = right <= width && top <= height;
        for (int y = bottom; y < Math.min(top, height); y++) {
            for (int x = left; x < Math.min(right, width); x++) {
                if (occupancy(x, y) > FREE) {
                    return Ground.OBSTACLE;
                }
                free &= occupancy(x, y) == FREE;
            }
        }
        return free ? Ground.FREE : Ground.UNKNOWN;
    }

    private int cellsAlong(int pixels, BigDecimal cell) {
        return map.frame()
                .cell()
                .multiply(BigDecimal.valueOf(pixels))
                .divide(cell, 0, RoundingMode.CEILING)
                .min(BigDecimal.valueOf(Integer.MAX_VALUE))
                .intValue();
    }

    /** Where the cells' edges fall among the pixels. In exact decimals, so that 5 pixels of 0.05 fill 0.25. */
    private int[] edges(int cells, BigDecimal cell, RoundingMode rounding) {
        return IntStream.rangeClosed(0, cells)
                .map(edge -> cell.multiply(BigDecimal.valueOf(edge))
                        .divide(map.frame().cell(), 0, rounding)
                        .intValue())
                .toArray();
    }
}
