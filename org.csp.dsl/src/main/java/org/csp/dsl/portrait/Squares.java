package org.csp.dsl.portrait;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Colour;
import org.csp.results.report.Crop;
import org.csp.results.report.Mark;
import org.csp.results.report.Mark.Align;
import org.csp.results.report.Marks;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Cell;

/** Squared paper for one panel. Positions are in cells from the centre of the robot's first cell. */
final class Squares {
    static final int FONT = 12;
    static final int LINE = 15;

    /** In pixels: smaller cells have no lines between them. */
    private static final double SMALLEST_RULED = 4;

    private static final Colour GRID = new Colour(0xc5cbd3, 0x4a525e);

    final Marks marks = new Marks();
    private final Window window;
    private final Crop crop;

    Squares(Window window, double scale) {
        this.window = window;
        crop = Crop.of(window, scale);
        marks.area(Marks.rectangle(0, 0, crop.width(), crop.height()), Colour.PAPER, 1);
    }

    /** The cells that hold some positions, with one more on each side. */
    static Window around(Stream<Pose> positions) {
        List<Pose> all = positions.toList();
        DoubleSummaryStatistics across = all.stream().mapToDouble(Pose::x).summaryStatistics();
        DoubleSummaryStatistics up = all.stream().mapToDouble(Pose::y).summaryStatistics();
        int left = (int) Math.round(across.getMin()) - 1;
        int bottom = (int) Math.round(up.getMin()) - 1;
        return new Window(
                left, bottom, (int) Math.round(across.getMax()) + 2 - left, (int) Math.round(up.getMax()) + 2 - bottom);
    }

    static Pose centre(Cell cell) {
        return Pose.at(cell.x(), cell.y());
    }

    Pose onPage(Pose position) {
        return crop.onPage(new Pose(position.x() + 0.5, position.y() + 0.5, position.yaw()));
    }

    /** Cells that stand in a row make one mark. */
    void fill(Collection<Cell> cells, Colour colour) {
        Set<Cell> all = Set.copyOf(cells);
        for (Cell first : cells) {
            if (!all.contains(new Cell(first.x() - 1, first.y()))) {
                int length = 1;
                while (all.contains(new Cell(first.x() + length, first.y()))) {
                    length++;
                }
                Pose corner = crop.onPage(Pose.at(first.x(), first.y() + 1));
                marks.area(Marks.rectangle(corner.x(), corner.y(), length * crop.scale(), crop.scale()), colour, 1);
            }
        }
    }

    void rule() {
        if (crop.scale() >= SMALLEST_RULED) {
            double width = crop.scale() < 10 ? 0.4 : 0.8;
            for (int column = 1; column < window.width(); column++) {
                double x = column * crop.scale();
                marks.line(GRID, width, Pose.at(x, 0), Pose.at(x, crop.height()));
            }
            for (int row = 1; row < window.height(); row++) {
                double y = row * crop.scale();
                marks.line(GRID, width, Pose.at(0, y), Pose.at(crop.width(), y));
            }
        }
        marks.outline(Marks.rectangle(0, 0, crop.width(), crop.height()), GRID, 1, false);
    }

    void curve(List<Pose> positions, Colour colour, double width) {
        marks.add(new Mark.Line(positions.stream().map(this::onPage).toList(), colour, width, false));
    }

    /** With a title below the cells, and further lines below that. */
    Panel panel(String title, boolean bold, List<String> lines, Optional<Panel.Move> move) {
        double y = crop.height() + 0.8 * LINE;
        marks.add(new Mark.Text(title, Pose.at(0, y), Align.START, FONT, bold, Colour.INK));
        double width = Math.max(crop.width(), (bold ? 1.1 : 1) * Mark.Text.width(title, FONT));
        for (String line : lines) {
            y += LINE;
            marks.text(line, Pose.at(0, y), Align.START, FONT - 1, Colour.QUIET);
            width = Math.max(width, Mark.Text.width(line, FONT - 1));
        }
        return new Panel(width, y + 0.5 * LINE, marks, move);
    }
}
