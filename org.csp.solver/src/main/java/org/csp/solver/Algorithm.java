package org.csp.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How to solve. Each prints as the language spells it. */
public enum Algorithm {
    /** Reachability, then an exact covering search. By far the fastest. */
    AUTO,
    /** The paper's III.1 and III.3: one symbolic trajectory per start state. Exact. */
    NAIVE,
    /** The paper's III.2 and III.4, guided by unsatisfiable cores. Its answers need not be optimal. */
    CORE;

    /** Why it cannot answer a problem's kind of question, with the fix; empty if it can. */
    public Optional<String> objectionTo(Problem problem) {
        List<String> beyond = new ArrayList<>(SmtLib.beyondTrajectories(problem));
        if (problem.terms().shortTrips()) {
            beyond.add("shorter trips");
        }
        return this == AUTO
                ? Optional.empty()
                : SmtLib.objection("the algorithm '" + this + "'", beyond, "use the algorithm 'auto'");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
