package org.csp.cli;

import org.csp.solver.Result;

/** The exit codes. With several placements, the highest wins. */
final class Exit {
    static final int OK = 0;
    static final int INFEASIBLE = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;
    static final int INTERNAL_FAULT = 70;

    private Exit() {}

    static int of(Result result) {
        if (result instanceof Result.Placed) {
            return OK;
        }
        return result instanceof Result.Infeasible ? INFEASIBLE : NO_ANSWER;
    }
}
