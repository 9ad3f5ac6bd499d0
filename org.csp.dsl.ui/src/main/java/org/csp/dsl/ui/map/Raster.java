package org.csp.dsl.ui.map;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.results.map.Floor;
import org.csp.results.map.Layer;
import org.csp.results.map.Picture;
import org.csp.results.report.Backdrop;
import org.csp.results.report.Colour;
import org.csp.results.report.Overlay;
import org.csp.results.report.Paint;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Draws the cells that are in sight, and the scan where it is finer, pixel by pixel. So the time goes with the canvas and not
 * with the map.
 */
final class Raster {
    private static final double SMALLEST_RULED_CELL = 10;
    private static final int RULE = 0x808080;
    private static final int RULE_SHARE = 44;
    private static final int TINT_SHARE = 24;

    private final Grid grid;
    private final Floor floor;
    private final Backdrop scan;
    private final byte[] shades;
    private final List<Overlay> hatched;
    private final Palette palette;
    private final Viewport viewport;

    /** A column or a row of the canvas, as one of the grid and one of the scan. */
    private record Line(int cell, int pixel) {}

    Raster(Picture picture, Layer layer, Palette palette, Viewport viewport) {
        this.grid = picture.grid();
        this.floor = picture.floor();
        this.scan = floor.backdrop();
        this.shades = picture.shades().in(layer);
        this.hatched = floor.overlays().stream()
                .filter(overlay -> overlay.kind() != Overlay.Kind.NAMED)
                .toList();
        this.palette = palette;
        this.viewport = viewport;
    }

    void paint(GC gc, Rectangle seen) {
        Image image = new Image(gc.getDevice(), pixels(seen));
        gc.drawImage(image, seen.x, seen.y);
        image.dispose();
    }

    /** Where the map is finer than the canvas, each pixel blends four samples, or thin walls would flicker. */
    private ImageData pixels(Rectangle seen) {
        ImageData image = new ImageData(seen.width, seen.height, 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        IntBuffer out = ByteBuffer.wrap(image.data).asIntBuffer();
        double spread = viewport.scale() * scan.side() < 2 ? 0.25 : 0;
        boolean ruled = viewport.scale() >= SMALLEST_RULED_CELL;
        Line[] west = columns(seen, 0.5 - spread);
        Line[] east = columns(seen, 0.5 + spread);
        int[] line = new int[seen.width];
        for (int y = seen.y; y < seen.y + seen.height; y++) {
            Line north = row(y + 0.5 - spread);
            Line south = row(y + 0.5 + spread);
            boolean beginsRow = row(y + 0.5).cell != row(y - 0.5).cell;
            for (int x = 0; x < line.length; x++) {
                line[x] = colour(west[x], north);
                if (spread > 0) {
                    line[x] = blend(
                            blend(line[x], colour(east[x], north)),
                            blend(colour(west[x], south), colour(east[x], south)));
                }
                if (ruled && (beginsRow || x > 0 && west[x].cell != west[x - 1].cell)) {
                    line[x] = Colour.mix(line[x], RULE, RULE_SHARE);
                }
            }
            hatch(line, west, seen.x, y);
            out.put(line);
        }
        return image;
    }

    /** Free floor in a coarse cell that is blocked is floor where no robot fits. */
    private int colour(Line column, Line row) {
        byte shade = shades[row.cell * grid.width() + column.cell];
        if (scan.side() == 1 || grid.isFree(column.cell, row.cell)) {
            return palette.rgb(shade);
        }
        byte scanned = floor.pixel(row.pixel * scan.width() + column.pixel);
        return scanned == Paint.FREE.ordinal() ? palette.rgb(Paint.TOO_NARROW.colour()) : palette.rgb(scanned);
    }

    /** The hatching is tied to the map's corner, so that it moves as the map is dragged. */
    private void hatch(int[] line, Line[] columns, int left, int y) {
        int row = row(y + 0.5).cell;
        Point origin = viewport.corner(Cell.ORIGIN);
        hatched.forEach(overlay -> {
            int colour = palette.rgb(overlay.kind().colour());
            for (int x = 0; x < line.length; x++) {
                if (overlay.zone().contains(columns[x].cell, row) && grid.isFree(columns[x].cell, row)) {
                    line[x] = Colour.mix(
                            line[x],
                            colour,
                            overlay.kind().hatches(left + x - origin.x, y - origin.y) ? 255 : TINT_SHARE);
                }
            }
        });
    }

    private Line[] columns(Rectangle seen, double offset) {
        return IntStream.range(seen.x, seen.x + seen.width)
                .mapToObj(x -> line((x + offset - viewport.left()) / viewport.scale(), grid.width(), scan.width()))
                .toArray(Line[]::new);
    }

    private Line row(double y) {
        return line((viewport.bottom() - y) / viewport.scale(), grid.height(), scan.height());
    }

    private Line line(double onGrid, int cells, int pixels) {
        double at = Math.max(0, onGrid);
        return new Line(Math.min(cells - 1, (int) at), Math.min(pixels - 1, (int) (at / scan.side())));
    }

    /** The mean of each channel, without a carry between them. */
    private static int blend(int one, int other) {
        return (one & other) + ((one ^ other) >> 1 & 0x7F7F7F);
    }
}
