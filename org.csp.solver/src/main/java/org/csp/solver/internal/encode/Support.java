package org.csp.solver.internal.encode;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.Algorithm;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.RefusedProblemException;

/** Says which questions the paper's constraints cannot ask. */
public final class Support {
    private Support() {}

    /** Refuses a problem that trajectories cannot encode. */
    public static void requireForEncoding(Problem problem) {
        refuse(beyondTrajectories(problem), "the trajectory encoding", "use the cover encoding");
    }

    /** Refuses a problem that one of the paper's algorithms cannot solve. */
    public static void requireFor(Algorithm algorithm, Problem problem) {
        List<String> beyond = beyondTrajectories(problem);
        if (problem.terms().shortTrips()) {
            beyond.add("shorter trips");
        }
        refuse(beyond, "the algorithm '" + algorithm + "'", "use the algorithm 'auto'");
    }

    private static List<String> beyondTrajectories(Problem problem) {
        List<String> beyond = new ArrayList<>();
        if (IntStream.range(0, problem.fleet().size()).anyMatch(problem::measuresEnergy)) {
            beyond.add("energy");
        }
        if (problem.fleet().size() > 1) {
            beyond.add("fleets");
        }
        if (!problem.terms().existing().isEmpty()) {
            beyond.add("existing stations");
        }
        if (problem.terms().redundancy() > 1) {
            beyond.add("redundancy");
        }
        if (problem.objective().quantity() == Objective.Quantity.COVERAGE) {
            beyond.add("maximizing coverage");
        }
        return beyond;
    }

    private static void refuse(List<String> beyond, String method, String fix) {
        if (!beyond.isEmpty()) {
            throw new RefusedProblemException(
                    RefusedProblemException.Cause.UNSUPPORTED,
                    method + " does not support " + String.join(", ", beyond).replaceFirst(", ([^,]*)$", " or $1")
                            + "; " + fix);
        }
    }
}
