package org.csp.solver;

import java.util.Locale;

/** How to solve. Each prints as the language spells it. */
public enum Algorithm {
    /** Reachability, then an exact covering search. By far the fastest. */
    AUTO,
    /** The paper's III.1 and III.3: one symbolic trajectory per start state. Exact. */
    NAIVE,
    /** The paper's III.2 and III.4, guided by unsatisfiable cores. Its answers need not be optimal. */
    CORE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
