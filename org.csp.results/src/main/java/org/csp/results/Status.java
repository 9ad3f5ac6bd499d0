package org.csp.results;

import java.util.Locale;

/** The kinds of outcome. Each prints as the result file spells it. */
public enum Status {
    OPTIMAL,
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN,
    /** The user's own stations serve every start state. */
    SERVED,
    /** They do not. */
    MISSED,
    /** They do, but a counted fleet takes more of some station's time than the utilization allows. */
    OVERLOADED;

    /** Whether the stations were given, not sought. */
    public boolean isJudgement() {
        return this == SERVED || this == MISSED || this == OVERLOADED;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
