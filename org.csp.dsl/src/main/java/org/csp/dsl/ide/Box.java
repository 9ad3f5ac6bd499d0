package org.csp.dsl.ide;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Overlap;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;

/**
 * A rectangle as a model writes it: in metres along the map frame's axes, or in cells. It is made and changed in grid
 * coordinates, by whole cells, and stops at the site's edge.
 *
 * @param site where it lies
 * @param inMetres otherwise the sides count cells' edges
 * @param across its left and right side
 * @param up its bottom and top side
 */
public record Box(Site site, boolean inMetres, Extent across, Extent up) {
    /** From the lower side to the higher one. */
    public record Extent(double low, double high) {
        static Extent of(double one, double other) {
            return new Extent(Math.min(one, other), Math.max(one, other));
        }
    }

    /** The cells from one point of the grid to another; in metres on a scan. */
    public static Box spanning(Site site, Pose from, Pose to) {
        boolean inMetres = site.scan().isPresent();
        Box units = new Box(site, inMetres, new Extent(0, 0), new Extent(0, 0));
        Pose one = units.fromGrid(from);
        Pose other = units.fromGrid(to);
        return units.with(
                units.horizontal().covering(one.x(), other.x()),
                units.vertical().covering(one.y(), other.y()));
    }

    /** As a drag from one point of the grid to another moves it. The digits that the user wrote stay. */
    public Box moved(Pose from, Pose to) {
        return with(
                horizontal().shifted(across, fromGrid(to).x() - fromGrid(from).x()),
                vertical().shifted(up, fromGrid(to).y() - fromGrid(from).y()));
    }

    /** Likewise for its sides: -1 is the left or bottom one, 1 the right or top one, and 0 neither. */
    public Box stretched(int sideAcross, int sideUp, Pose from, Pose to) {
        return with(
                horizontal()
                        .stretched(
                                across,
                                sideAcross,
                                fromGrid(to).x() - fromGrid(from).x()),
                vertical()
                        .stretched(up, sideUp, fromGrid(to).y() - fromGrid(from).y()));
    }

    /** On the grid: a corner, the middle of a side, or with two zeros its centre. */
    public Pose point(int sideAcross, int sideUp) {
        return toGrid(Pose.at(
                across.low + (across.high - across.low) * (sideAcross + 1) / 2,
                up.low + (up.high - up.low) * (sideUp + 1) / 2));
    }

    /** On the grid. */
    public List<Pose> corners() {
        return Overlap.rectangle(across.low, up.low, across.high, up.high).stream()
                .map(this::toGrid)
                .toList();
    }

    /** Whether a point of the grid lies in it, or within a margin of so many cells. */
    public boolean contains(Pose onGrid, double margin) {
        Pose at = fromGrid(onGrid);
        double outside = Math.max(
                Math.max(across.low - at.x(), at.x() - across.high), Math.max(up.low - at.y(), at.y() - up.high));
        return outside <= margin * cell().doubleValue();
    }

    /** In cells. */
    public double area() {
        return (across.high - across.low) * (up.high - up.low) / cell().pow(2).doubleValue();
    }

    /** Such as "1.5 by 2 m" or "3 by 4 cells". */
    public String size() {
        return Decimals.of(across.high - across.low) + " by " + Decimals.of(up.high - up.low)
                + (inMetres ? " m" : " cells");
    }

    /** As the language writes it. */
    @Override
    public String toString() {
        return corner(false).equals(corner(true)) ? corner(false) : corner(false) + " to " + corner(true);
    }

    String corner(boolean high) {
        String unit = inMetres ? " m" : "";
        return "(" + number(across, high) + unit + ", " + number(up, high) + unit + ")";
    }

    /** In cells, a model names the last cell, and not the edge beyond it. */
    String number(Extent extent, boolean high) {
        return Decimals.of(high ? extent.high - (inMetres ? 0 : 1) : extent.low);
    }

    private Box with(Extent newAcross, Extent newUp) {
        return new Box(site, inMetres, newAcross, newUp);
    }

    private Pose fromGrid(Pose onGrid) {
        return inMetres ? frame().toMap(onGrid) : onGrid;
    }

    private Pose toGrid(Pose own) {
        return inMetres ? frame().toGrid(own) : own;
    }

    private MapFrame frame() {
        return site.frame().orElseThrow();
    }

    private BigDecimal cell() {
        return inMetres ? frame().cell() : BigDecimal.ONE;
    }

    private Axis horizontal() {
        return axis(fromGrid(Pose.ORIGIN).x(), site.grid().width());
    }

    private Axis vertical() {
        return axis(fromGrid(Pose.ORIGIN).y(), site.grid().height());
    }

    /** A turned map's edge is no line along an axis; there, the model's checks refuse what lies off it. */
    private Axis axis(double origin, int cells) {
        double step = cell().doubleValue();
        boolean turned = inMetres && frame().origin().yaw() != 0;
        return new Axis(
                origin,
                step,
                turned ? Integer.MIN_VALUE : 0,
                turned ? Integer.MAX_VALUE : cells,
                Math.max(2, cell().scale()));
    }

    /** The cells' edges along one axis, numbered from {@code first} to {@code last}. */
    private record Axis(double origin, double step, double first, double last, int decimals) {
        private static final double ROUNDING = 1e-6;

        /** The sides are rounded inward, so that they read well and cover the same cells. */
        Extent covering(double one, double other) {
            Extent ends = Extent.of(cellAt(one), cellAt(other));
            return new Extent(edge(ends.low, RoundingMode.CEILING), edge(ends.high + 1, RoundingMode.FLOOR));
        }

        Extent shifted(Extent extent, double by) {
            double shift = steps(by, -room(first, extent.low), room(last, extent.high));
            return new Extent(extent.low + shift, extent.high + shift);
        }

        Extent stretched(Extent extent, int side, double by) {
            double spare = Math.max(0, Math.ceil((extent.high - extent.low) / step - ROUNDING) - 1);
            return new Extent(
                    extent.low + (side < 0 ? steps(by, -room(first, extent.low), spare) : 0),
                    extent.high + (side > 0 ? steps(by, -spare, room(last, extent.high)) : 0));
        }

        private double steps(double length, double least, double most) {
            return step * Math.max(least, Math.min(most, (double) Math.round(length / step)));
        }

        private double room(double edge, double side) {
            return Math.floor(Math.abs(edge - (side - origin) / step) + ROUNDING);
        }

        private double cellAt(double position) {
            return Math.max(first, Math.min(last - 1, Math.floor((position - origin) / step)));
        }

        private double edge(double number, RoundingMode rounding) {
            return new BigDecimal(Decimals.of(origin + number * step, 8))
                    .setScale(decimals, rounding)
                    .doubleValue();
        }
    }
}
