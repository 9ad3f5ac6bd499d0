package org.csp.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.csp.solver.internal.util.Amounts;
import org.csp.solver.internal.verify.Verifier;

/** How a run ended. A bound is proven, and is an upper one for coverage and a lower one for any other quantity. */
public sealed interface Result {
    /** A result that has stations. */
    sealed interface Placed extends Result {
        /** The stations and plans. */
        Solution solution();

        /** The bound on the objective's quantity. */
        BigDecimal exactBound();

        /** {@link #exactBound()}, rounded down. Energy, distance and time have fractions. */
        default int bound() {
            return Amounts.roundedDown(exactBound());
        }

        /**
         * Whether the verifier has worked out {@link #exactBound()} again from the problem's definition. If not, the bound
         * rests on the search, as that of the {@link #trips()} always does.
         */
        default boolean boundChecked() {
            return Verifier.hasChecked(solution(), exactBound());
        }

        /** How short the trips are, if {@link Terms#shortTrips()} asks for that. */
        Optional<Trips> trips();
    }

    /**
     * A solution whose objective is proven best.
     *
     * @param solution the stations and plans
     * @param exactBound the objective's quantity
     * @param trips how short they are, with a bound of their own
     */
    record Optimal(Solution solution, BigDecimal exactBound, Optional<Trips> trips) implements Placed {
        /** For a quantity that is whole. */
        public Optimal(Solution solution, int bound) {
            this(solution, BigDecimal.valueOf(bound), Optional.empty());
        }

        @Override
        public int bound() {
            return Placed.super.bound();
        }
    }

    /**
     * A solution that is not proven best.
     *
     * @param solution the stations and plans
     * @param exactBound a bound that the solution's value does not meet
     * @param reason why the run ended without a proof
     * @param trips how short they are, with a bound of their own
     */
    record Feasible(Solution solution, BigDecimal exactBound, String reason, Optional<Trips> trips) implements Placed {
        /** The reason of a run that was not cut short, but got as near its bound as {@link Options#withGap} asks. */
        public static final String WITHIN_GAP = "the answer is within the gap";

        /** For a quantity that is whole. */
        public Feasible(Solution solution, int bound, String reason) {
            this(solution, BigDecimal.valueOf(bound), reason, Optional.empty());
        }

        @Override
        public int bound() {
            return Placed.super.bound();
        }
    }

    /**
     * A proof that no placement does what is asked.
     *
     * @param starts the start states
     * @param reason why none does
     * @param witnesses some start states that show it; none if more stations exist than are allowed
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
     * @param exactBound the bound on the objective's quantity
     * @param reason why the run ended
     */
    record Unknown(Optional<StartStates> starts, BigDecimal exactBound, String reason) implements Result {
        /** For a quantity that is whole. */
        public Unknown(Optional<StartStates> starts, int bound, String reason) {
            this(starts, BigDecimal.valueOf(bound), reason);
        }

        /** {@link #exactBound()}, rounded down. */
        public int bound() {
            return Amounts.roundedDown(exactBound);
        }
    }

    /**
     * A change that makes an infeasible problem feasible.
     *
     * @param clauses what to write in the placement, in the language's words
     * @param removed the keywords of the clauses to take out of it: {@code forbid} or {@code candidate}
     * @param problem the changed problem
     */
    record Suggestion(List<String> clauses, List<String> removed, Problem problem) {
        /** Copies the lists. */
        public Suggestion {
            clauses = List.copyOf(clauses);
            removed = List.copyOf(removed);
        }

        /** A change that takes nothing out. */
        public Suggestion(List<String> clauses, Problem problem) {
            this(clauses, List.of(), problem);
        }
    }
}
