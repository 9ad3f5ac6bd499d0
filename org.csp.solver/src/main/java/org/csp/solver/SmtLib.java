package org.csp.solver;

import java.math.BigDecimal;
import java.util.List;
import org.csp.solver.internal.encode.Question;
import org.csp.solver.internal.encode.Script;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Deadline;

/** A problem as SMT-LIB 2 with Z3's {@code at-most}. */
public final class SmtLib {
    /** The form of the constraints. */
    public enum Encoding {
        /** The paper's: one symbolic trajectory per start state. */
        TRAJECTORY,
        /** One clause per start state, listing the sites that it reaches. */
        COVER
    }

    private SmtLib() {}

    /**
     * Constraints that are satisfiable exactly when the minimised quantity can be {@code value} or less.
     *
     * @throws RefusedProblemException if there is no start state, or the text would be too large
     */
    public static CharSequence of(Problem problem, Encoding encoding, int value) {
        return keeping(problem, encoding, value, List.of(), 0);
    }

    /** As {@link #of(Problem, Encoding, int)}, for a value that may have a fraction, as energy does. */
    public static CharSequence of(Problem problem, Encoding encoding, BigDecimal value) {
        return of(problem, encoding, value.intValue());
    }

    /** As {@link #of}, for a round of {@link Algorithm#CORE}: a station stands within delta of each kept one. */
    public static CharSequence keeping(Problem problem, Encoding encoding, int value, List<Cell> kept, int delta) {
        Limits.require(value >= 0 && delta >= 0, "the value and delta must be 0 or more");
        Lattice lattice = Lattice.withStarts(problem, Deadline.never());
        return Script.of(
                lattice, encoding, Question.of(problem.objective(), value).keeping(kept, delta));
    }
}
