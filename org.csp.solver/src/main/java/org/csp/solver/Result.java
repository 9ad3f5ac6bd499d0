package org.csp.solver;

import java.util.List;
import java.util.Optional;

/** How a run ended. */
public sealed interface Result {
    /** A result that has stations. */
    sealed interface Placed extends Result {
        /** The stations and plans. */
        Solution solution();

        /** A proven lower bound on the minimised quantity. */
        int bound();
    }

    /**
     * A solution that is proven best.
     *
     * @param solution the stations and plans
     * @param bound the minimised quantity
     */
    record Optimal(Solution solution, int bound) implements Placed {}

    /**
     * A solution that is not proven best.
     *
     * @param solution the stations and plans
     * @param bound a proven lower bound, below the solution's value
     * @param reason why the run ended without a proof
     */
    record Feasible(Solution solution, int bound, String reason) implements Placed {}

    /**
     * A proof that no placement serves every start state.
     *
     * @param starts the start states
     * @param reason why they cannot all be served
     * @param witnesses some start states that show it
     * @param suggestions the smallest changes that would work; empty if none was found in time
     */
    record Infeasible(StartStates starts, String reason, List<State> witnesses, List<Suggestion> suggestions)
            implements Result {
        /** Copies the lists. */
        public Infeasible {
            witnesses = List.copyOf(witnesses);
            suggestions = List.copyOf(suggestions);
        }
    }

    /**
     * A run that ended with neither a solution nor a proof that none exists.
     *
     * @param starts the start states, if the run got that far
     * @param bound a proven lower bound on the minimised quantity
     * @param reason why the run ended
     */
    record Unknown(Optional<StartStates> starts, int bound, String reason) implements Result {}

    /**
     * A change that makes an infeasible problem feasible.
     *
     * @param clauses what to write in the placement, in the language's words
     * @param problem the changed problem
     */
    record Suggestion(List<String> clauses, Problem problem) {
        /** Copies the list. */
        public Suggestion {
            clauses = List.copyOf(clauses);
        }
    }
}
