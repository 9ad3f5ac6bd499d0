package org.csp.cli;

import org.csp.results.Status;

/** The exit codes. With several placements, the highest wins. */
final class Exit {
    static final int OK = 0;
    static final int INFEASIBLE = 1;
    static final int BAD_INPUT = 2;
    static final int NO_ANSWER = 3;
    static final int INTERNAL_FAULT = 70;

    /** What a shell reports for a program that Ctrl-C has ended. */
    static final int INTERRUPTED = 130;

    private Exit() {}

    static int of(Status status) {
        return switch (status) {
            case OPTIMAL, FEASIBLE, SERVED -> OK;
            case INFEASIBLE, MISSED, OVERLOADED -> INFEASIBLE;
            case UNKNOWN -> NO_ANSWER;
        };
    }
}
