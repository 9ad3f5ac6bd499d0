package org.csp.solver;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * One question that {@link Algorithm#NAIVE} or {@link Algorithm#CORE} put to Z3. It prints as a line of a trace.
 *
 * @param stations the most stations allowed
 * @param steps the most steps allowed
 * @param starts how many start states had to be served
 * @param verdict what came of it
 * @param core the start states in the unsatisfiable core, or 0 if none was asked for
 * @param kept the stations kept for the next round
 */
public record Round(int stations, int steps, int starts, Verdict verdict, int core, List<Cell> kept) {
    /** What came of a round. */
    public enum Verdict {
        /** There are such stations. */
        SAT,
        /** There are none. */
        UNSAT,
        /** There are none in any number of steps while the earlier stations stay, so those are freed. */
        FREED
    }

    /** Copies the list. */
    public Round {
        kept = List.copyOf(kept);
    }

    @Override
    public String toString() {
        String answer = verdict == Verdict.FREED
                ? "unsat in any number of steps with the stations kept so far, so they are freed"
                : verdict.name().toLowerCase(Locale.ROOT);
        return "stations " + stations + ", steps " + steps + ", start states " + starts + ": " + answer
                + (core > 0 ? "; core of " + core : "")
                + (kept.isEmpty()
                        ? ""
                        : kept.stream().map(Cell::toString).collect(Collectors.joining(", ", "; keeps ", "")));
    }
}
