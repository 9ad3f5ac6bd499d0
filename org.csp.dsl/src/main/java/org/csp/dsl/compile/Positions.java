package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.csp.dsl.model.Patch;
import org.csp.dsl.model.Point;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Overlap;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.jspecify.annotations.Nullable;

/** Reads a model's points, which are in cells or in metres, as places on a site. */
public final class Positions {
    /** In cells: how far rounding may put a position that is written on the map's edge beyond it. */
    private static final double ROUNDING = 1e-6;

    /** In radians, rounded up as people do. */
    private static final double FULL_TURN = 6.3;

    private Positions() {}

    /** Empty unless both coordinates are in metres and in range. */
    public static Optional<Pose> metres(@Nullable Point point) {
        if (point == null || !point.isMetresAcross() || !point.isMetresUp()) {
            return Optional.empty();
        }
        return coordinate(point.getX()).flatMap(x -> coordinate(point.getY()).map(y -> Pose.at(x, y)));
    }

    /** In radians. Empty unless the point states one of at most a turn. */
    public static Optional<Double> yaw(Point point) {
        return Optional.ofNullable(point.getYaw())
                .map(yaw -> point.isInDegrees() ? Math.toRadians(yaw.doubleValue()) : yaw.doubleValue())
                .filter(yaw -> Math.abs(yaw) <= FULL_TURN);
    }

    /** The cell that a point names or lies in, if it is on the site. */
    public static Optional<Cell> cell(Site site, @Nullable Point point) {
        Grid grid = site.grid();
        return Numbers.cell(point)
                .filter(cell -> grid.contains(cell.x(), cell.y()))
                .or(() -> onGrid(site, point)
                        .filter(at -> Math.min(at.x(), at.y()) > -ROUNDING
                                && Math.max(at.x() - grid.width(), at.y() - grid.height()) < ROUNDING)
                        .map(at -> new Cell(
                                Math.min(grid.width() - 1, (int) (at.x() + ROUNDING)),
                                Math.min(grid.height() - 1, (int) (at.y() + ROUNDING)))));
    }

    /** Whether a point is well formed, but off the site. */
    public static boolean isOff(Site site, Point point) {
        return cell(site, point).isEmpty()
                && (Numbers.cell(point).isPresent() || onGrid(site, point).isPresent());
    }

    /** Gives a patch as rectangles of cells: in metres, every cell that it overlaps. False if it is malformed or off the site. */
    public static boolean cover(Site site, Patch patch, BiConsumer<Cell, Cell> rectangles) {
        Point from = patch.getFrom();
        Point to = patch.getTo() == null ? from : patch.getTo();
        Optional<Cell> first = cell(site, from);
        Optional<Cell> second = cell(site, to);
        if (first.isEmpty() || second.isEmpty() || from.isMetresAcross() != to.isMetresAcross()) {
            return false;
        }
        if (!from.isMetresAcross() || first.equals(second)) {
            rectangles.accept(first.get(), second.get());
            return true;
        }
        Pose a = metres(from).orElseThrow();
        Pose b = metres(to).orElseThrow();
        double left = Math.min(a.x(), b.x());
        double bottom = Math.min(a.y(), b.y());
        // A line along the cells' edges would otherwise overlap none.
        double thinnest = site.frame().orElseThrow().cell().doubleValue() / 1000;
        site.overlap(
                Overlap.rectangle(
                        left,
                        bottom,
                        left + Math.max(thinnest, Math.abs(a.x() - b.x())),
                        bottom + Math.max(thinnest, Math.abs(a.y() - b.y()))),
                (y, begin, end) -> rectangles.accept(new Cell(begin, y), new Cell(end, y)));
        return true;
    }

    /** A well-formed point, as the language writes it. */
    public static String text(Point point) {
        return metres(point)
                .map(Pose::inMetres)
                .orElseGet(() -> Numbers.cell(point).orElseThrow().toString());
    }

    public static Optional<Double> coordinate(@Nullable BigDecimal metres) {
        return Numbers.between(metres, MapFrame.FURTHEST.negate(), MapFrame.FURTHEST)
                .map(BigDecimal::doubleValue);
    }

    private static Optional<Pose> onGrid(Site site, @Nullable Point point) {
        return site.frame().flatMap(frame -> metres(point).map(frame::toGrid));
    }
}
