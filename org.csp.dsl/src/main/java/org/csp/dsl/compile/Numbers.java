package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.csp.dsl.model.Point;
import org.csp.formats.maps.MapFrame;
import org.csp.solver.Cell;
import org.csp.solver.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the model's decimals as the whole numbers that most places need. */
public final class Numbers {
    public static final long HIGHEST_COST = 1_000_000_000;
    public static final int COST_DECIMALS = 20;

    private Numbers() {}

    /** A number of steps or stations. */
    public static Optional<Integer> count(@Nullable BigDecimal value) {
        return whole(value, 0, Integer.MAX_VALUE).stream().boxed().findAny();
    }

    /** A primitive's cost, or a factor of it, if it is in range. */
    public static Optional<BigDecimal> cost(@Nullable BigDecimal value) {
        return between(value, BigDecimal.ZERO, BigDecimal.valueOf(HIGHEST_COST))
                .filter(given -> given.stripTrailingZeros().scale() <= COST_DECIMALS);
    }

    /** A threshold or a capacity from 0, if the solver takes its digits. */
    public static Optional<BigDecimal> energy(@Nullable BigDecimal value) {
        return Optional.ofNullable(value)
                .filter(given -> given.signum() >= 0
                        && given.compareTo(BigDecimal.TEN.pow(Limits.MAX_DECIMALS)) < 0
                        && given.stripTrailingZeros().scale() <= Limits.MAX_DECIMALS);
    }

    public static OptionalInt whole(@Nullable BigDecimal value, int least, int most) {
        boolean fits = value != null
                && value.compareTo(BigDecimal.valueOf(least)) >= 0
                && value.compareTo(BigDecimal.valueOf(most)) <= 0
                && value.stripTrailingZeros().scale() <= 0;
        return fits && value != null ? OptionalInt.of(value.intValueExact()) : OptionalInt.empty();
    }

    /** The value, if it lies between two others or on one. */
    public static Optional<BigDecimal> between(@Nullable BigDecimal value, BigDecimal least, BigDecimal most) {
        return Optional.ofNullable(value).filter(given -> given.compareTo(least) >= 0 && given.compareTo(most) <= 0);
    }

    /** The side of a cell or a pixel, if it is in range. */
    public static Optional<BigDecimal> side(@Nullable BigDecimal metres) {
        return between(metres, MapFrame.SMALLEST_CELL, MapFrame.LARGEST_CELL);
    }

    /** An amount from 0 to {@link MapFrame#FURTHEST}. */
    public static Optional<BigDecimal> amount(@Nullable BigDecimal value) {
        return between(value, BigDecimal.ZERO, MapFrame.FURTHEST);
    }

    /** Empty unless both coordinates are in cells, whole and within {@link Limits#MAX_SIDE} of 0. */
    public static Optional<Cell> cell(@Nullable Point point) {
        if (point == null || point.isMetresAcross() || point.isMetresUp()) {
            return Optional.empty();
        }
        OptionalInt x = whole(point.getX(), -Limits.MAX_SIDE, Limits.MAX_SIDE);
        OptionalInt y = whole(point.getY(), -Limits.MAX_SIDE, Limits.MAX_SIDE);
        return x.isPresent() && y.isPresent() ? Optional.of(new Cell(x.getAsInt(), y.getAsInt())) : Optional.empty();
    }

    /** Empty unless every point is a cell. */
    public static Optional<List<Cell>> cells(List<Point> points) {
        List<Cell> cells =
                points.stream().flatMap(point -> cell(point).stream()).toList();
        return cells.size() == points.size() ? Optional.of(cells) : Optional.empty();
    }
}
