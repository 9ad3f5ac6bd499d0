package org.csp.solver.internal.lattice;

/** A primitive other than rest, laid onto a lattice's numbering. */
public final class Move {
    private final int primitive;
    private final int cellShift;
    private final int stateShift;
    private final Bitmap legal;

    Move(int primitive, int cellShift, int stateShift, Bitmap legal) {
        this.primitive = primitive;
        this.cellShift = cellShift;
        this.stateShift = stateShift;
        this.legal = legal;
    }

    /** Its index among its robot's primitives. */
    public int primitive() {
        return primitive;
    }

    public boolean canLeave(int cell) {
        return legal.get(cell);
    }

    /** A bit for each of 64 cells, from a multiple of 64 on. */
    long canLeaveFrom(int firstCell) {
        return legal.wordAt(firstCell);
    }

    int cellShift() {
        return cellShift;
    }

    public boolean canEnter(int cell) {
        return legal.get(cell - cellShift);
    }

    public int after(int state) {
        return state + stateShift;
    }

    public int before(int state) {
        return state - stateShift;
    }
}
