package org.csp.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.solver.internal.encode.Script;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Deadline;

/** A problem as SMT-LIB 2 with Z3's {@code at-most} and {@code at-least}. */
public final class SmtLib {
    /** The form of the constraints. */
    public enum Encoding {
        /** The paper's: one symbolic trajectory per start state. It covers what the paper's algorithms do. */
        TRAJECTORY,
        /** One clause per start state, listing the sites that it reaches. It covers every question without docks. */
        COVER;

        /** Why it cannot express a problem's kind of question, with the fix; empty if it can. */
        public Optional<String> objectionTo(Problem problem) {
            if (problem.terms().docks().isPresent()) {
                return objection(
                        "SMT-LIB", List.of("docks"), "take the dock out of the placement, or solve it with 'auto'");
            }
            if (problem.terms().workload().isPresent()) {
                return objection(
                        "SMT-LIB",
                        List.of("counted robots"),
                        "take 'count' out of the placement, or solve it with 'auto'");
            }
            return this == COVER
                    ? Optional.empty()
                    : objection("the trajectory encoding", beyondTrajectories(problem), "use the cover encoding");
        }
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

    /** As {@link #of(Problem, Encoding, int)}, for a value that may have a fraction, as energy, distance and time do. */
    public static CharSequence of(Problem problem, Encoding encoding, BigDecimal value) {
        return script(problem, encoding, value, List.of(), 0);
    }

    /** As {@link #of}, for a round of {@link Algorithm#CORE}: a station stands within delta of each kept one. */
    public static CharSequence keeping(Problem problem, Encoding encoding, int value, List<Cell> kept, int delta) {
        return script(problem, encoding, BigDecimal.valueOf(value), kept, delta);
    }

    /** As {@link #keeping(Problem, Encoding, int, List, int)}, for a value that may have a fraction. */
    public static CharSequence keeping(
            Problem problem, Encoding encoding, BigDecimal value, List<Cell> kept, int delta) {
        return script(problem, encoding, value, kept, delta);
    }

    static List<String> beyondTrajectories(Problem problem) {
        List<String> beyond = new ArrayList<>();
        problem.fleet().stream()
                .map(member -> member.measure(problem.objective()))
                .filter(measure -> !measure.isCounted())
                .distinct()
                .forEach(measure -> beyond.add(measure.toString()));
        if (problem.fleet().size() > 1) {
            beyond.add("fleets");
        }
        if (!problem.terms().existing().isEmpty()) {
            beyond.add("existing stations");
        }
        if (problem.terms().docks().isPresent()) {
            beyond.add("docks");
        }
        if (problem.terms().workload().isPresent()) {
            beyond.add("counted robots");
        }
        if (problem.terms().redundancy() > 1) {
            beyond.add("redundancy");
        }
        if (problem.objective().quantity() == Objective.Quantity.COVERAGE) {
            beyond.add("maximizing coverage");
        }
        return beyond;
    }

    static Optional<String> objection(String method, List<String> beyond, String fix) {
        return beyond.isEmpty()
                ? Optional.empty()
                : Optional.of(method + " does not support "
                        + String.join(", ", beyond).replaceFirst(", ([^,]*)$", " or $1") + "; " + fix);
    }

    private static CharSequence script(
            Problem problem, Encoding encoding, BigDecimal value, List<Cell> kept, int delta) {
        Limits.require(delta >= 0, "delta must be 0 or more");
        BigDecimal asked = Limits.amount(value, "the value");
        encoding.objectionTo(problem).ifPresent(RefusedProblemException::unsupported);
        return Script.of(Lattice.withStarts(problem, Deadline.never()), encoding, asked, kept, delta);
    }
}
