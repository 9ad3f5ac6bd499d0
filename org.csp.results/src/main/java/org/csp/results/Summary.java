package org.csp.results;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.csp.formats.io.Words;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.StartStates;
import org.csp.solver.State;

/** Writes an outcome for people to read. */
public final class Summary {
    private final Outcome outcome;
    private final Problem problem;
    private final Wording wording;
    private final Sheet sheet;

    private Summary(Outcome outcome, PrintWriter out) {
        this.outcome = outcome;
        problem = outcome.problem();
        wording = new Wording(problem);
        sheet = new Sheet(outcome, out);
    }

    /** The plans from the given states are spelt out and drawn. */
    public static void write(Outcome outcome, Set<Detail> details, List<State> from, PrintWriter out) {
        Summary summary = new Summary(outcome, out);
        summary.sheet.heading(outcome.name(), outcome.verdict().headline());
        summary.sheet.question();
        summary.map(details, from);
        outcome.plans().ifPresentOrElse(summary::stations, summary::withoutStations);
        outcome.starts().ifPresent(starts -> summary.starts(starts, details));
        outcome.plans().ifPresent(plans -> {
            from.forEach(state -> summary.routes(plans, state));
            if (details.contains(Detail.PLANS)) {
                summary.plans(plans);
            }
        });
    }

    private void map(Set<Detail> details, List<State> from) {
        TextMap map = new TextMap(problem);
        StringBuilder legend = new StringBuilder();
        if (details.contains(Detail.LEFT_OUT)) {
            outcome.starts().ifPresent(starts -> starts.leftOut().forEach(state -> map.mark(state.cell(), '-')));
            legend.append("- has states left out   ");
        }
        if (!outcome.proof().witnesses().isEmpty()) {
            outcome.proof().witnesses().forEach(state -> map.mark(state.cell(), '!'));
            legend.append(problem.terms().workload().isPresent() ? "! lacks a station   " : "! cannot be served   ");
        }
        outcome.plans().ifPresent(plans -> legend.append(mark(plans, from, map)));
        sheet.map(map, legend.toString());
    }

    /** Returns the marks' part of the legend. */
    private String mark(Plans plans, List<State> from, TextMap map) {
        boolean misses = plans.covered() < plans.starts().count();
        plans.missed().forEach(state -> map.mark(state.cell(), '!'));
        if (outcome.status().isJudgement()) {
            outcome.demands().forEach(demand -> demand.worst().ifPresent(worst -> map.mark(worst.cell(), 'W')));
            return map.markStations(plans) + "W worst case   " + (misses ? "! missed   " : "");
        }
        from.stream()
                .flatMap(start -> outcome.routes(start).stream())
                .forEach(route -> route.states().forEach(state -> map.mark(state.cell(), '*')));
        from.forEach(start -> map.mark(start.cell(), 'R'));
        return (misses ? "! not covered   " : "")
                + map.markStations(plans)
                + (from.isEmpty() ? "" : "R robot   * its plan   ");
    }

    private void stations(Plans plans) {
        List<Demand> demands = outcome.demands();
        boolean judged = outcome.status().isJudgement();
        sheet.stations(plans);
        sheet.fields("", "", outcome.verdict().objections());
        sheet.fields("Faults", "", outcome.verdict().faults());
        findings("Load", "Set by", "Overload", "Spare");
        sheet.fields(
                !judged && demands.stream().allMatch(demand -> demand.measure().isCounted()) ? "Longest" : "Worst",
                "",
                demands.stream()
                        .flatMap(demand -> wording.worst(demand, outcome.site()).stream())
                        .toList());
        findings("Bound", "Trips");
        if (wording.isBudget()) {
            sheet.fields("Covered", "", demands.stream().map(wording::covered).toList());
        }
        if (outcome.status() == Status.MISSED) {
            sheet.field("Missed", whyMissed(plans));
        }
        sheet.missed(judged ? "" : "Missed", plans);
    }

    private void withoutStations() {
        findings("Load", "Bound");
        sheet.states("Unserved", outcome.proof().witnesses().stream());
        sheet.fields("Try", "or", outcome.verdict().remedies());
    }

    private void findings(String... labels) {
        Map<String, String> findings = outcome.verdict().findings();
        findings.keySet().retainAll(Set.of(labels));
        findings.forEach(sheet::field);
    }

    private String whyMissed(Plans plans) {
        long unreachable = plans.missed()
                .filter(start -> plans.stepsNeeded(start).isEmpty())
                .count();
        int wanted = problem.terms().redundancy();
        return Words.number(plans.starts().count() - plans.covered() - unreachable) + " too far from "
                + (wanted == 1 ? "a station" : wanted + " stations") + ", " + Words.number(unreachable)
                + " with no way to " + (wanted == 1 ? "one" : "so many");
    }

    private void starts(StartStates starts, Set<Detail> details) {
        boolean listed = details.contains(Detail.LEFT_OUT);
        sheet.field(
                "Starts",
                wording.starts(starts)
                        + (listed || outcome.status().isJudgement() || starts.leftOutCount() == 0
                                ? ""
                                : " (--left-out shows them)"));
        if (listed) {
            sheet.states("Left out", starts.leftOut());
        }
    }

    private void routes(Plans plans, State start) {
        List<Route> routes = Route.all(plans, start);
        String note = Wording.withoutPromise(plans, start)
                .map(why -> " (" + why + ")")
                .orElse("");
        sheet.line("");
        sheet.line("  Plan from " + wording.state(start) + note + ": "
                + (routes.isEmpty() ? "none reaches a station" : cost(routes.get(0))));
        for (int rank = 0; rank < routes.size(); rank++) {
            Route route = routes.get(rank);
            if (rank > 0) {
                sheet.line("  Backup to " + route.station() + ": " + cost(route));
            }
            moves(route);
        }
    }

    private String cost(Route route) {
        return (Measure.of(problem, route.start().member()).isCounted() ? "" : wording.spent(route) + " in ")
                + Words.count(route.moves().size(), "step");
    }

    private void moves(Route route) {
        List<String> names = route.names();
        List<State> states = route.states();
        int widest = names.stream().mapToInt(String::length).max().orElse(1);
        for (int step = 0; step < names.size(); step++) {
            sheet.line(String.format(
                    Locale.ROOT, "  %4d  %-" + widest + "s  to %s", step + 1, names.get(step), states.get(step)));
        }
    }

    private void plans(Plans plans) {
        sheet.line("");
        plans.starts().stream()
                .filter(plans::serves)
                .forEach(start -> sheet.line("  " + wording.state(start) + ": "
                        + Route.all(plans, start).stream()
                                .map(route ->
                                        route.moves().isEmpty() ? "on a station" : String.join(", ", route.names()))
                                .collect(Collectors.joining("; or "))));
    }
}
