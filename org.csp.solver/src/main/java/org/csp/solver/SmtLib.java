package org.csp.solver;

import java.math.BigDecimal;
import java.util.List;
import org.csp.solver.internal.encode.Script;
import org.csp.solver.internal.encode.Support;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Deadline;

/** A problem as SMT-LIB 2 with Z3's {@code at-most} and {@code at-least}. */
public final class SmtLib {
    /** The form of the constraints. */
    public enum Encoding {
        /** The paper's: one symbolic trajectory per start state. It covers what the paper's algorithms do. */
        TRAJECTORY,
        /** One clause per start state, listing the sites that it reaches. It covers every question. */
        COVER
    }

    private SmtLib() {}

    /**
     * Constraints that are satisfiable exactly when the objective's quantity can be {@code value} or better.
     *
     * @throws RefusedProblemException if there is no start state, the text would be too large, or the encoding does not cover the question
     */
    public static CharSequence of(Problem problem, Encoding encoding, int value) {
        return keeping(problem, encoding, value, List.of(), 0);
    }

    /** As {@link #of(Problem, Encoding, int)}, for a value that may have a fraction, as energy does. */
    public static CharSequence of(Problem problem, Encoding encoding, BigDecimal value) {
        return script(problem, encoding, value, List.of(), 0);
    }

    /** As {@link #of}, for a round of {@link Algorithm#CORE}: a station stands within delta of each kept one. */
    public static CharSequence keeping(Problem problem, Encoding encoding, int value, List<Cell> kept, int delta) {
        return script(problem, encoding, BigDecimal.valueOf(value), kept, delta);
    }

    private static CharSequence script(
            Problem problem, Encoding encoding, BigDecimal value, List<Cell> kept, int delta) {
        Limits.require(delta >= 0, "delta must be 0 or more");
        BigDecimal asked = Limits.amount(value, "the value");
        if (encoding == Encoding.TRAJECTORY) {
            Support.requireForEncoding(problem);
        }
        return Script.of(Lattice.withStarts(problem, Deadline.never()), encoding, asked, kept, delta);
    }
}
