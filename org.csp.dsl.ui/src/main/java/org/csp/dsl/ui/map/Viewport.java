package org.csp.dsl.ui.map;

import org.csp.formats.maps.Pose;
import org.csp.results.report.Crop;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Cell;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Where a grid lies on the canvas.
 *
 * @param scale pixels per cell
 * @param left the pixel of the grid's left edge
 * @param bottom the pixel of its bottom edge; y runs up from there
 */
public record Viewport(double scale, double left, double bottom) {
    private static final int ALWAYS_SEEN = 24;
    private static final double LARGEST_FIT = 48;
    private static final double LARGEST = 128;

    static Viewport fitting(Window window, Rectangle area) {
        double scale = Math.min((double) area.width / window.width(), (double) area.height / window.height());
        scale = Math.min(LARGEST_FIT, scale >= 8 ? Math.floor(scale) : scale);
        return new Viewport(
                scale,
                area.x + Math.floor((area.width - scale * window.width()) / 2) - scale * window.left(),
                area.y + Math.floor((area.height + scale * window.height()) / 2) + scale * window.bottom());
    }

    /** What is under the given pixel stays there. */
    Viewport zoomed(double factor, double smallest, int x, int y) {
        double by = Math.max(smallest, Math.min(LARGEST, scale * factor)) / scale;
        return new Viewport(scale * by, x + 0.5 - (x + 0.5 - left) * by, y + 0.5 - (y + 0.5 - bottom) * by);
    }

    /** Some of the window always stays in the area. */
    Viewport moved(int right, int down, Window window, Rectangle area) {
        Rectangle now = bounds(window);
        return new Viewport(
                scale,
                left + limited(right, area.x - now.x - now.width, area.x + area.width - now.x),
                bottom + limited(down, area.y - now.y - now.height, area.y + area.height - now.y));
    }

    Rectangle bounds(Window window) {
        Point from = corner(new Cell(window.left(), window.bottom() + window.height()));
        Point to = corner(new Cell(window.left() + window.width(), window.bottom()));
        return new Rectangle(from.x, from.y, to.x - from.x, to.y - from.y);
    }

    /** What some pixels show. */
    Crop crop(Rectangle pixels) {
        return new Crop(
                Pose.at((pixels.x - left) / scale, (bottom - pixels.y - pixels.height) / scale),
                scale,
                pixels.width,
                pixels.height);
    }

    /** The middle of a pixel. */
    Pose onGrid(Point pixel) {
        return Pose.at((pixel.x + 0.5 - left) / scale, (bottom - pixel.y - 0.5) / scale);
    }

    public Point pixelAt(double x, double y) {
        return new Point((int) Math.floor(left + x * scale), (int) Math.floor(bottom - y * scale));
    }

    public Cell cellAt(int x, int y) {
        Pose at = onGrid(new Point(x, y));
        return new Cell((int) Math.floor(at.x()), (int) Math.floor(at.y()));
    }

    public Point centre(Cell cell) {
        return pixelAt(cell.x() + 0.5, cell.y() + 0.5);
    }

    /** The bottom left corner of a cell. */
    Point corner(Cell cell) {
        return new Point((int) Math.round(left + cell.x() * scale), (int) Math.round(bottom - cell.y() * scale));
    }

    private static int limited(int shift, int least, int most) {
        return Math.max(least + ALWAYS_SEEN, Math.min(most - ALWAYS_SEEN, shift));
    }
}
