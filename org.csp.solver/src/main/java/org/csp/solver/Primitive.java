package org.csp.solver;

import java.math.BigDecimal;
import java.util.List;

/**
 * One step of motion.
 *
 * @param name unique within a robot
 * @param pre the configuration in which it applies
 * @param offset where it ends, relative to where it starts
 * @param post the configuration in which it ends
 * @param swept the offsets that must be free, both ends included; kept sorted and without repeats
 * @param cost the energy that it takes, from 0
 */
public record Primitive(
        String name, Configuration pre, Cell offset, Configuration post, List<Cell> swept, BigDecimal cost) {
    /** Checks that the swept cells hold both ends. */
    public Primitive {
        swept = swept.stream().distinct().sorted().toList();
        cost = cost.stripTrailingZeros();
        Limits.require(
                swept.contains(Cell.ORIGIN) && swept.contains(offset),
                "primitive '" + name + "' must sweep both (0, 0) and " + offset);
        Limits.require(
                swept.stream().allMatch(cell -> withinReach(cell.x()) && withinReach(cell.y())),
                "primitive '" + name + "' reaches further than " + Limits.MAX_SIDE + " cells");
        Limits.require(cost.signum() >= 0, "primitive '" + name + "' has a negative cost");
    }

    /** A primitive that costs 1. */
    public Primitive(String name, Configuration pre, Cell offset, Configuration post, List<Cell> swept) {
        this(name, pre, offset, post, swept, BigDecimal.ONE);
    }

    /** Whether it leaves the state as it is. Plans never hold such a primitive. */
    public boolean isRest() {
        return pre.equals(post) && offset.equals(Cell.ORIGIN);
    }

    private static boolean withinReach(int coordinate) {
        return Math.abs((long) coordinate) <= Limits.MAX_SIDE;
    }
}
