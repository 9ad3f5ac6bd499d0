package org.csp.results;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.Solution;
import org.csp.solver.State;

/**
 * What a picture shows of each cell: its service area, its worst need, and whether states there go without. It is
 * about one robot, or about the whole fleet.
 */
public final class CellSummary {
    /** What {@link #station} and {@link #need} give for a cell without a served start state. */
    public static final int NONE = -1;

    /** In place of a member's index: every robot. */
    public static final int WHOLE_FLEET = -1;

    private final Problem problem;
    private final int member;
    private final Measure measure;
    private final double[] need;
    private final int[] station;
    private final BitSet leftOut = new BitSet();
    private final BitSet started = new BitSet();
    private final BitSet missed = new BitSet();

    private CellSummary(Problem problem, int member) {
        this.problem = problem;
        this.member = member;
        measure = member == WHOLE_FLEET ? Measure.of(problem) : Measure.of(problem, member);
        need = new double[problem.grid().width() * problem.grid().height()];
        station = new int[need.length];
        Arrays.fill(need, NONE);
        Arrays.fill(station, NONE);
    }

    /** The needs at the user's own stations include those beyond the threshold; at placed ones they do not. */
    public static CellSummary of(Outcome outcome, int member) {
        CellSummary cells = new CellSummary(outcome.problem(), member);
        outcome.starts().ifPresent(starts -> cells.mark(starts.leftOut(), cells.leftOut));
        outcome.ways().ifPresent(ways -> cells.mark(ways.missed(), cells.missed));
        cells.mark(outcome.proof().witnesses().stream(), cells.missed);
        outcome.plans()
                .ifPresentOrElse(
                        cells::survey,
                        () -> outcome.starts().ifPresent(starts -> cells.mark(starts.stream(), cells.started)));
        return cells;
    }

    /** The unit of {@link #need}. */
    public Measure measure() {
        return measure;
    }

    /** The most that a start state on the cell needs. It is rounded, so this is for drawing only. */
    public double need(int x, int y) {
        return need[index(x, y)];
    }

    /** The index of the station that is nearest to most start states on the cell. */
    public int station(int x, int y) {
        return station[index(x, y)];
    }

    /** Whether a state on the cell is a start state. */
    public boolean hasStart(int x, int y) {
        return station(x, y) != NONE || hasMissed(x, y) || started.get(index(x, y));
    }

    /** Whether a state on the cell is no start state. */
    public boolean hasLeftOut(int x, int y) {
        return leftOut.get(index(x, y));
    }

    /** Whether a start state on the cell is not served. */
    public boolean hasMissed(int x, int y) {
        return missed.get(index(x, y));
    }

    private Stream<State> own(Stream<State> states) {
        return member == WHOLE_FLEET ? states : states.filter(state -> state.member() == member);
    }

    private void mark(Stream<State> states, BitSet cells) {
        own(states)
                .forEach(state -> cells.set(index(state.cell().x(), state.cell().y())));
    }

    private void survey(Plans plans) {
        Destinations destinations = new Destinations(problem, plans);
        boolean servedOnly = plans instanceof Solution && !missed.isEmpty();
        int[] votes = new int[plans.stations().size()];
        int[] votedIn = new int[votes.length];
        own(plans.starts().stream())
                .filter(start -> !servedOnly || plans.serves(start))
                .forEachOrdered(start -> plans.needed(measure, start).ifPresent(amount -> {
                    int cell = index(start.cell().x(), start.cell().y());
                    int end = destinations.of(start);
                    need[cell] = Math.max(need[cell], amount.doubleValue());
                    // A cell's start states come in a row, so a count from another cell is stale.
                    votes[end] = votedIn[end] == cell ? votes[end] + 1 : 1;
                    votedIn[end] = cell;
                    if (station[cell] == NONE || votes[end] > votes[station[cell]]) {
                        station[cell] = end;
                    }
                }));
    }

    private int index(int x, int y) {
        return y * problem.grid().width() + x;
    }
}
