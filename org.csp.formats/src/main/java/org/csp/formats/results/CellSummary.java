package org.csp.formats.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Placer;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.State;

/** What a picture shows of each cell: its service area, its worst plan, and whether states there go without. */
public final class CellSummary {
    /** What {@link #station} and {@link #steps} give for a cell without a served start state. */
    public static final int NONE = -1;

    private final int width;
    private final int[] steps;
    private final int[] station;
    private final BitSet leftOut = new BitSet();
    private final BitSet missed = new BitSet();

    private CellSummary(Grid grid) {
        width = grid.width();
        steps = new int[width * grid.height()];
        station = new int[steps.length];
        Arrays.fill(steps, NONE);
        Arrays.fill(station, NONE);
    }

    public static CellSummary of(Outcome outcome) {
        Problem problem = outcome.problem();
        CellSummary cells = new CellSummary(problem.grid());
        outcome.starts().ifPresent(starts -> cells.mark(starts.leftOut(), cells.leftOut));
        outcome.solution().ifPresent(solution -> cells.measure(problem, solution));
        if (outcome.result() instanceof Result.Infeasible infeasible) {
            cells.mark(infeasible.witnesses().stream(), cells.missed);
            cells.mark(Placer.assess(problem, Placer.sites(problem)).missed(), cells.missed);
        }
        return cells;
    }

    public static CellSummary of(Problem problem, Assessment assessment) {
        CellSummary cells = new CellSummary(problem.grid());
        cells.mark(assessment.starts().leftOut(), cells.leftOut);
        cells.mark(assessment.missed(), cells.missed);
        cells.measure(problem, assessment);
        return cells;
    }

    /** The longest plan from a start state on the cell. */
    public int steps(int x, int y) {
        return steps[y * width + x];
    }

    /** The index of the station where most plans from the cell end. */
    public int station(int x, int y) {
        return station[y * width + x];
    }

    /** Whether the start rule left out a state on the cell. */
    public boolean hasLeftOut(int x, int y) {
        return leftOut.get(y * width + x);
    }

    /** Whether a start state on the cell is not served. */
    public boolean hasMissed(int x, int y) {
        return missed.get(y * width + x);
    }

    private void mark(Stream<State> states, BitSet cells) {
        states.forEach(state -> cells.set(index(state.cell())));
    }

    private void measure(Problem problem, Plans plans) {
        List<Configuration> configurations = problem.robot().configurations();
        // Plans merge, so each is followed only until it meets a state whose station is known.
        int[] stationAfter = new int[steps.length * configurations.size()];
        int[] votes = new int[plans.stations().size()];
        int[] votedIn = new int[votes.length];
        plans.starts().stream()
                .forEachOrdered(start -> plans.stepsFrom(start).ifPresent(length -> {
                    int cell = index(start.cell());
                    int end = follow(plans, start, configurations, stationAfter);
                    steps[cell] = Math.max(steps[cell], length);
                    // A cell's start states come in a row, so a count from another cell is stale.
                    votes[end] = votedIn[end] == cell ? votes[end] + 1 : 1;
                    votedIn[end] = cell;
                    if (station[cell] == NONE || votes[end] > votes[station[cell]]) {
                        station[cell] = end;
                    }
                }));
    }

    /** {@code known} holds each state's station, plus 1. */
    private int follow(Plans plans, State start, List<Configuration> configurations, int[] known) {
        List<Integer> passed = new ArrayList<>();
        State state = start;
        int found = 0;
        while (found == 0) {
            int number = index(state.cell()) * configurations.size() + configurations.indexOf(state.configuration());
            passed.add(number);
            found = known[number];
            Optional<Primitive> next = found == 0 ? plans.next(state) : Optional.empty();
            if (next.isPresent()) {
                state = state.after(next.get());
            } else if (found == 0) {
                found = Collections.binarySearch(plans.stations(), state.cell()) + 1;
            }
        }
        for (int number : passed) {
            known[number] = found;
        }
        return found - 1;
    }

    private int index(Cell cell) {
        return cell.y() * width + cell.x();
    }
}
