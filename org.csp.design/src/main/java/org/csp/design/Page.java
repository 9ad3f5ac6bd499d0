package org.csp.design;

import java.awt.Point;
import java.awt.Rectangle;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.report.Axis;
import org.csp.results.report.Crop;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Cell;

/**
 * Where the map lies in the diagram. It is about as large as an editor, whatever its number of cells, so that names
 * can be read when it is fitted to one.
 *
 * @param window the cells that are shown
 * @param scale the diagram's pixels for each cell
 * @param left the pixels beside the map
 * @param top the pixels above the map
 */
record Page(Window window, double scale, int left, int top) {
    static final int MARGIN = 20;

    /** The height of a line of text. */
    static final int LINE = 20;

    private static final double WIDTH = 720;
    private static final double HEIGHT = 520;
    private static final double LARGEST_CELL = 48;

    /** The side of the square that a station and its name need. */
    private static final double STATION_ROOM = 120;

    /** The map grows where its stations would crowd. */
    static Page of(Site site, Window window, int stations, int top) {
        double fitted = Math.min(WIDTH / window.width(), HEIGHT / window.height());
        double roomy = STATION_ROOM * Math.sqrt(stations / ((double) window.width() * window.height()));
        double scale = Math.min(LARGEST_CELL, Math.max(fitted, roomy));
        double whole = scale < 8 ? scale : Math.floor(scale);
        // The diagram's font is a third larger than that of a picture's axes.
        return new Page(window, whole, MARGIN + 4 * Axis.beside(site, Crop.of(window, whole)) / 3, top);
    }

    /** Fonts differ between machines, so this errs on the wide side. */
    static int textWidth(String text, Mapping mapping) {
        return (int) Math.ceil(text.length() * mapping.labelSize() * 0.76) + 6;
    }

    /** Its pixels count from the corner of {@link #map}. */
    Crop crop() {
        return Crop.of(window, scale);
    }

    Rectangle map() {
        return box(window);
    }

    Rectangle box(Window cells) {
        Point corner = at(Pose.at(cells.left(), cells.bottom() + cells.height()));
        Point opposite = at(Pose.at(cells.left() + cells.width(), cells.bottom()));
        return new Rectangle(
                corner.x, corner.y, Math.max(1, opposite.x - corner.x), Math.max(1, opposite.y - corner.y));
    }

    Point centre(Cell cell) {
        return at(Pose.at(cell.x() + 0.5, cell.y() + 0.5));
    }

    /** The position is in grid coordinates. */
    Point at(Pose position) {
        return new Point(
                left + (int) Math.round((position.x() - window.left()) * scale),
                top + (int) Math.round((window.bottom() + window.height() - position.y()) * scale));
    }

    static Rectangle around(Point centre, int side) {
        return new Rectangle(centre.x - side / 2, centre.y - side / 2, side, side);
    }
}
