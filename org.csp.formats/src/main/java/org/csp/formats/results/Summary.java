package org.csp.formats.results;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.csp.formats.io.Words;
import org.csp.solver.Primitive;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.csp.solver.StartStates;
import org.csp.solver.State;

/** Writes an outcome for people to read. */
public final class Summary {
    private final Outcome outcome;
    private final Sheet sheet;

    private Summary(Outcome outcome, PrintWriter out) {
        this.outcome = outcome;
        this.sheet = new Sheet(out);
    }

    /** The plans from the given states are spelt out and drawn. */
    public static void write(Outcome outcome, Set<Detail> details, List<State> from, PrintWriter out) {
        Summary summary = new Summary(outcome, out);
        summary.heading();
        summary.map(details, from);
        outcome.solution().ifPresent(summary::stations);
        if (outcome.result() instanceof Result.Infeasible infeasible) {
            summary.remedies(infeasible);
        }
        outcome.starts().ifPresent(starts -> summary.starts(starts, details));
        outcome.solution().ifPresent(solution -> {
            from.forEach(state -> summary.steps(solution, state));
            if (details.contains(Detail.PLANS)) {
                summary.plans(solution);
            }
        });
    }

    /** The result in one line. */
    public static String verdict(Outcome outcome) {
        String unit = Outcome.unit(outcome.problem().objective());
        String reason = outcome.reason().orElse("");
        if (outcome.result() instanceof Result.Placed placed) {
            Solution solution = placed.solution();
            String stations = Words.count(solution.stations().size(), "station");
            String steps = Words.count(solution.steps(), "step");
            String answer = unit.equals("station") ? stations + ", within " + steps : steps + ", with " + stations;
            return placed instanceof Result.Optimal
                    ? answer + ": proven optimal"
                    : answer + ": not proven optimal, as " + reason + "; the optimum is at least "
                            + Words.count(placed.bound(), unit);
        }
        return outcome.result() instanceof Result.Infeasible ? "infeasible: " + reason : "no answer, as " + reason;
    }

    private void heading() {
        sheet.line(outcome.name() + ": " + verdict(outcome));
        sheet.line("");
        sheet.question(outcome.problem(), outcome.geometry().site());
    }

    private void map(Set<Detail> details, List<State> from) {
        TextMap map = new TextMap(outcome.problem().grid());
        StringBuilder legend = new StringBuilder();
        if (details.contains(Detail.LEFT_OUT)) {
            outcome.starts().ifPresent(starts -> starts.leftOut().forEach(state -> map.mark(state.cell(), '-')));
            legend.append("- has states left out   ");
        }
        if (outcome.result() instanceof Result.Infeasible infeasible) {
            infeasible.witnesses().forEach(state -> map.mark(state.cell(), '!'));
            legend.append("! cannot be served   ");
        }
        outcome.solution().ifPresent(solution -> {
            for (State start : from) {
                State state = start;
                for (Primitive primitive : solution.plan(start).orElse(List.of())) {
                    state = state.after(primitive);
                    map.mark(state.cell(), '*');
                }
            }
            from.forEach(start -> map.mark(start.cell(), 'R'));
            solution.stations().forEach(station -> map.mark(station, 'S'));
            legend.append(from.isEmpty() ? "S station   " : "S station   R robot   * its plan   ");
        });
        sheet.map(map, legend.toString());
    }

    private void stations(Solution solution) {
        sheet.stations(outcome.problem(), outcome.geometry(), solution);
        sheet.field(
                "Longest",
                Words.count(solution.steps(), "step") + ", from "
                        + Sheet.describe(
                                solution.worstStart(), outcome.geometry().site()));
    }

    private void remedies(Result.Infeasible infeasible) {
        sheet.wrapped("Unserved", infeasible.witnesses().stream());
        String label = "Try";
        for (Result.Suggestion suggestion : infeasible.suggestions()) {
            sheet.field(
                    label,
                    suggestion.clauses().stream()
                            .map(clause -> "'" + clause + "'")
                            .collect(Collectors.joining(" with ")));
            label = "or";
        }
    }

    private void starts(StartStates starts, Set<Detail> details) {
        boolean listed = details.contains(Detail.LEFT_OUT);
        String leftOut = starts.leftOutCount() == 0
                ? "none left out"
                : Words.number(starts.leftOutCount()) + " left out by '"
                        + outcome.problem().rules().start() + (listed ? "'" : "' (--left-out shows them)");
        sheet.field("Starts", Words.count(starts.count(), "state") + "; " + leftOut);
        if (listed && starts.leftOutCount() > 0) {
            sheet.wrapped("Left out", starts.leftOut());
        }
    }

    private void steps(Solution solution, State start) {
        Optional<List<Primitive>> plan = solution.plan(start);
        String note = solution.starts().contains(start) ? "" : " (not a start state)";
        sheet.line("");
        sheet.line("  Plan from " + start + note + ": "
                + plan.map(found -> Words.count(found.size(), "step")).orElse("none reaches a station"));
        int widest = plan.orElse(List.of()).stream()
                .mapToInt(primitive -> primitive.name().length())
                .max()
                .orElse(1);
        State state = start;
        int step = 0;
        for (Primitive primitive : plan.orElse(List.of())) {
            state = state.after(primitive);
            sheet.line(String.format(Locale.ROOT, "  %4d  %-" + widest + "s  to %s", ++step, primitive.name(), state));
        }
    }

    private void plans(Solution solution) {
        sheet.line("");
        solution.starts().stream().forEach(start -> {
            List<String> names = solution.plan(start).orElseThrow().stream()
                    .map(Primitive::name)
                    .toList();
            sheet.line("  " + start + ": " + (names.isEmpty() ? "on a station" : String.join(", ", names)));
        });
    }
}
