package org.csp.dsl.portrait;

import java.util.List;
import java.util.Optional;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Crop;
import org.csp.results.report.Mark;
import org.csp.results.report.Marks;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Cell;
import org.csp.solver.Primitive;

/**
 * One rectangle of a poster.
 *
 * @param left in the poster's pixels
 * @param top likewise
 * @param width in pixels
 * @param height in pixels
 * @param marks from its own top left corner
 * @param move the primitive that it shows, if any
 */
public record Panel(double left, double top, double width, double height, List<Mark> marks, Optional<Move> move) {
    /**
     * A primitive on its cells, which fill the panel's top left corner.
     *
     * @param primitive the one that is drawn
     * @param cells relative to its start
     * @param scale pixels for each cell
     */
    public record Move(Primitive primitive, Window cells, double scale) {
        public boolean shows(Cell cell) {
            return cell.x() >= cells.left()
                    && cell.x() < cells.left() + cells.width()
                    && cell.y() >= cells.bottom()
                    && cell.y() < cells.bottom() + cells.height();
        }

        /** In the panel's pixels. */
        public List<Pose> square(Cell cell) {
            Pose corner = Crop.of(cells, scale).onPage(Pose.at(cell.x(), cell.y() + 1));
            return Marks.rectangle(corner.x(), corner.y(), scale, scale);
        }
    }

    Panel(double width, double height, Marks marks, Optional<Move> move) {
        this(0, 0, width, height, marks.list(), move);
    }

    Panel at(double x, double y) {
        return new Panel(x, y, width, height, marks, move);
    }

    public boolean contains(double x, double y) {
        return x >= left && x < left + width && y >= top && y < top + height;
    }

    /** The primitive's cell under one of the poster's pixels. */
    public Optional<Cell> cellAt(double x, double y) {
        return move.flatMap(shown -> {
            Pose at = Crop.of(shown.cells, shown.scale).onGrid(Pose.at(x - left, y - top));
            return Optional.of(new Cell((int) Math.floor(at.x()), (int) Math.floor(at.y())))
                    .filter(shown::shows);
        });
    }
}
