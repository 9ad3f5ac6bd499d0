package org.csp.solver;

/** The start rule leaves no state to serve, so the problem asks nothing. */
public final class NoStartStateException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    NoStartStateException(Problem problem) {
        super(cause(problem));
    }

    private static String cause(Problem problem) {
        if (problem.grid().freeCells() == 0) {
            return "the workspace has no free cell; remove an obstacle";
        }
        String robot = "robot '" + problem.robot().name() + "'";
        if (problem.floor().freeCells() == 0) {
            return robot + " fits in no cell; check its radius and the size of a cell";
        }
        String found = problem.rules().start() == Rules.Start.AT_REST
                ? "there is no stationary state in which " + robot + " can move"
                : "there is no state from which " + robot + " can keep moving";
        return "under '" + problem.rules().start() + "', " + found + "; give it more room or write 'start all'";
    }
}
