package org.csp.design;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.csp.results.report.Bitmaps;
import org.csp.results.report.Overlay;
import org.csp.results.report.Painting.Window;

/** Paints cells as one picture. A node for each wall would take Sirius many seconds to open or to hide. */
final class Raster {
    /** In pixels. Sirius scales the whole picture whenever it paints. */
    static final int LONGEST_SIDE = 2400;

    /** A picture is no larger than this unless its cells need it. */
    static final int LONGEST_ENLARGED = 1500;

    /** Pixels of a picture for one of the diagram, so that edges stay sharp when one zooms in. */
    private static final double DETAIL = 2;

    private static final int STROKE = 2;

    private final int pixelsPerCell;
    private final int cellsPerPixel;

    /** For some cells, or the pixels of a scan, and the diagram's pixels for each. */
    Raster(Window window, double scale) {
        int side = Math.max(window.width(), window.height());
        cellsPerPixel = cellsPerPixel(window);
        pixelsPerCell = Math.max(1, Math.min(LONGEST_ENLARGED / side, (int) Math.ceil(DETAIL * scale)));
    }

    /** Along each side; more than 1 only on the largest maps. */
    static int cellsPerPixel(Window window) {
        return (Math.max(window.width(), window.height()) - 1) / LONGEST_SIDE + 1;
    }

    /** {@code colours} gives a cell's index in the palette. Where cells share a pixel, the highest index shows. */
    BufferedImage paint(Window cells, List<Color> palette, IntBinaryOperator colours) {
        int width = (cells.width() * pixelsPerCell - 1) / cellsPerPixel + 1;
        int height = (cells.height() * pixelsPerCell - 1) / cellsPerPixel + 1;
        BufferedImage image = Bitmaps.blank(width, height, palette);
        byte[] pixels = Bitmaps.pixels(image);
        for (int row = 0; row < cells.height(); row++) {
            int first = row * pixelsPerCell / cellsPerPixel * width;
            for (int column = 0; column < cells.width(); column++) {
                int at = first + column * pixelsPerCell / cellsPerPixel;
                int colour = colours.applyAsInt(cells.left() + column, cells.bottom() + cells.height() - 1 - row);
                Arrays.fill(pixels, at, at + pixelsPerCell, (byte) Math.max(colour, pixels[at]));
            }
            for (int repeat = 1; repeat < pixelsPerCell; repeat++) {
                System.arraycopy(pixels, first, pixels, first + repeat * width, width);
            }
        }
        return image;
    }

    /** Turns the pixels of colour 1 into a zone's outline and hatching, through which the map shows. */
    static BufferedImage hatch(BufferedImage mask, Overlay.Kind kind) {
        byte[] inside = Bitmaps.pixels(mask);
        int width = mask.getWidth();
        int height = mask.getHeight();
        return Bitmaps.draw(
                width, height, List.of(Bitmaps.CLEAR, new Color(kind.colour().light())), (x, y) -> {
                    if (inside[y * width + x] == 0) {
                        return 0;
                    }
                    boolean edge = x < STROKE
                            || y < STROKE
                            || x >= width - STROKE
                            || y >= height - STROKE
                            || inside[y * width + x - STROKE] == 0
                            || inside[y * width + x + STROKE] == 0
                            || inside[(y - STROKE) * width + x] == 0
                            || inside[(y + STROKE) * width + x] == 0;
                    return edge || kind.hatches(x / STROKE, y / STROKE) ? 1 : 0;
                });
    }
}
