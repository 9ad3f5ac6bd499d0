package org.csp.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.results.CellSummary;
import org.csp.formats.results.Outcome;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Solution;
import org.csp.solver.State;

/** Chooses the plans that a diagram shows. */
final class Trajectories {
    private Trajectories() {}

    /** For each robot, the served start state that needs the most in each service area; the longest plans come first. */
    static List<State> starts(Outcome outcome, Solution solution) {
        return IntStream.range(0, outcome.problem().fleet().size())
                .boxed()
                .flatMap(member -> neediest(outcome, solution, member))
                .sorted(Comparator.comparingInt(
                                (State state) -> solution.stepsNeeded(state).orElseThrow())
                        .reversed())
                .toList();
    }

    private static Stream<State> neediest(Outcome outcome, Solution solution, int member) {
        CellSummary cells = CellSummary.of(outcome, member);
        Map<Integer, Cell> farthest = new TreeMap<>();
        Grid grid = outcome.problem().grid();
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                if (cells.steps(x, y) > 0) {
                    farthest.merge(
                            cells.station(x, y),
                            new Cell(x, y),
                            (known, cell) ->
                                    cells.need(cell.x(), cell.y()) > cells.need(known.x(), known.y()) ? cell : known);
                }
            }
        }
        return farthest.values().stream()
                .flatMap(cell -> outcome.problem().robot(member).configurations().stream()
                        .map(configuration -> new State(cell, configuration, member))
                        .filter(state -> solution.starts().contains(state) && solution.serves(state))
                        .max(Comparator.comparing(
                                state -> cells.measure().needed(solution, state).orElseThrow()))
                        .stream());
    }
}
