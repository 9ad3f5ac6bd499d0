package org.csp.solver;

/**
 * Where a primitive may begin. A primitive with several must meet them all.
 *
 * @param primitive its name
 * @param zone some cells
 * @param inside whether it must begin on one of them, or on none
 */
public record Precondition(String primitive, Zone zone, boolean inside) {
    /** Whether the primitive may begin on a cell. */
    public boolean holdsAt(int x, int y) {
        return zone.contains(x, y) == inside;
    }
}
