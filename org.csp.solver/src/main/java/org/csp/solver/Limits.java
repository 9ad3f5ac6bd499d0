package org.csp.solver;

/** The largest inputs that are accepted. A later version may raise them. */
public final class Limits {
    /** A grid's width and height, and the reach of a primitive along each axis. */
    public static final int MAX_SIDE = 8_192;

    /** Configurations of one robot. */
    public static final int MAX_CONFIGURATIONS = 1_024;

    /** Primitives of one robot. */
    public static final int MAX_PRIMITIVES = 16_384;

    /** Width times height times configurations. */
    public static final int MAX_STATES = 1 << 29;

    private Limits() {}

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
