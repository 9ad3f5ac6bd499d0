package org.csp.solver;

/**
 * Where a robot is and how it is moving.
 *
 * @param cell its place
 * @param configuration its heading or velocity
 */
public record State(Cell cell, Configuration configuration) {
    /** The state that a primitive leads to. Whether it applies here is not checked. */
    public State after(Primitive primitive) {
        return new State(cell.plus(primitive.offset()), primitive.post());
    }

    @Override
    public String toString() {
        return cell + " " + configuration;
    }
}
