package org.csp.solver;

/**
 * Where a robot is and how it is moving.
 *
 * @param cell its place
 * @param configuration its heading or velocity
 * @param member which robot it is, as an index into {@link Problem#fleet()}
 */
public record State(Cell cell, Configuration configuration, int member) {
    /** A state of the first robot. */
    public State(Cell cell, Configuration configuration) {
        this(cell, configuration, 0);
    }

    /** The state that a primitive leads to. Whether it applies here is not checked. */
    public State after(Primitive primitive) {
        return new State(cell.plus(primitive.offset()), primitive.post(), member);
    }

    @Override
    public String toString() {
        return cell + " " + configuration;
    }
}
