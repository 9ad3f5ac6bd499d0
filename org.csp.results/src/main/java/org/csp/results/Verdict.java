package org.csp.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.csp.solver.Loads;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.Threshold;

/**
 * An outcome in words. The summary, the pictures, the diagram and Eclipse's view all say it this way.
 *
 * @param outcome what it speaks of
 */
public record Verdict(Outcome outcome) {
    /** Of the lines about docks that cannot be built, so many stand above a picture. */
    private static final int MOST_FAULTS = 6;

    /** The result in one line. */
    public String headline() {
        int unbuildable = outcome.unbuildable().size();
        return status()
                + (unbuildable == 0
                        ? ""
                        : "; " + Words.number(unbuildable) + " of "
                                + Words.count(outcome.docks().size(), "dock") + " cannot be built");
    }

    private String status() {
        String reason = roundedUpAfter(
                "needs", inMetres(wording().inUnits(outcome.proof().reason().orElse(""))));
        return switch (outcome.status()) {
            case OPTIMAL -> answer() + ": proven optimal";
            case FEASIBLE -> answer() + ": " + nearness(reason);
            case INFEASIBLE -> "infeasible: " + reason;
            case UNKNOWN -> "no answer, as " + reason;
            case SERVED -> stationsThat("serves", "serve") + " every start state, within " + needs();
            case OVERLOADED ->
                stationsThat("serves", "serve") + " every start state" + limit() + ", but "
                        + Words.count(outcome.loads().orElseThrow().overloaded().size(), "station")
                        + " would be overloaded";
            case MISSED ->
                stationsThat("misses", "miss") + " "
                        + ofAllStarts(plans().starts().count() - plans().covered()) + limit();
        };
    }

    /** What else is known, as labels with their texts. */
    Map<String, String> findings() {
        Map<String, String> findings = new LinkedHashMap<>();
        outcome.proof()
                .bound()
                .ifPresent(bound -> findings.put("Bound", wording().bound(bound)));
        outcome.proof()
                .trips()
                .ifPresent(trips -> findings.put("Trips", wording().trips(trips)));
        outcome.problem().terms().workload().ifPresent(load -> findings.put("Load", StationLoads.total(load)));
        outcome.loads().flatMap(StationLoads::explanation).ifPresent(text -> findings.put("Set by", text));
        outcome.loads().flatMap(StationLoads::overload).ifPresent(text -> findings.put("Overload", text));
        spare().ifPresent(spare -> findings.put("Spare", spare));
        findings.put("Try", String.join("; or ", remedies()));
        findings.put("Stations", String.join("; ", objections()));
        List<String> faults = faults();
        findings.put(
                "Faults",
                String.join("; ", faults.subList(0, Math.min(MOST_FAULTS, faults.size())))
                        + (faults.size() > MOST_FAULTS ? "; and more, on the report's sheets and in --json" : ""));
        findings.values().removeIf(String::isEmpty);
        return findings;
    }

    /** For a table: the findings, and then what was asked. */
    public Map<String, String> facts() {
        Problem problem = outcome.problem();
        Map<String, String> facts = findings();
        facts.put("Question", wording().inUnits(problem.objective()));
        facts.put(wording().isFleet() ? "Robots" : "Robot", wording().robots());
        facts.put("Rules", wording().rules());
        dock().ifPresent(dock -> facts.put("Dock", dock));
        wording().terms().ifPresent(terms -> facts.put("Terms", terms));
        facts.put(
                "Map",
                problem.grid()
                        + outcome.site()
                                .frame()
                                .map(frame -> "; each " + Decimals.metres(frame.cell()))
                                .orElse(""));
        Sheet.cutOff(outcome.site()).ifPresent(text -> facts.put("Area", text));
        outcome.plans().ifPresent(plans -> facts.put("Starts", wording().starts(plans.starts())));
        return facts;
    }

    /** For below the headline of a picture: the warnings and the findings, a line for each. */
    public List<String> notes() {
        return Stream.concat(
                        outcome.caveats().stream().map(caveat -> "Warning: " + caveat.message()),
                        findings().entrySet().stream().map(finding -> finding.getKey() + ": " + finding.getValue()))
                .toList();
    }

    /** The declared dock, and among how many positions the bound holds. */
    Optional<String> dock() {
        return outcome.question()
                .docks()
                .map(docks -> docks.spec().name() + ": " + Wording.dock(docks.spec())
                        + outcome.dockPositions()
                                .map(count -> "; " + Words.count(count, "position") + " considered")
                                .orElse(""));
    }

    /** Each change that would make an infeasible placement work. */
    List<String> remedies() {
        return outcome.proof().remedies().stream()
                .map(Verdict::remedy)
                .map(wording()::inUnits)
                .toList();
    }

    /** What is wrong with each of the user's docks, and where it could stand. */
    List<String> faults() {
        return outcome.unbuildable().stream()
                .flatMap(dock ->
                        DockFaults.words(dock).stream().map(words -> Words.printable(dock.name()) + ": " + words))
                .toList();
    }

    /** Why the placement could not have chosen the user's stations, a line for each cause. */
    List<String> objections() {
        List<String> objections = new ArrayList<>();
        int allowed = outcome.problem().objective().budget().orElse(Integer.MAX_VALUE);
        if (outcome.status().isJudgement() && plans().stations().size() > allowed) {
            objections.add("more than the " + Words.number(allowed) + " that the placement allows");
        }
        Map<Cell, String> names = new HashMap<>();
        outcome.given()
                .forEach(station -> station.label().name().ifPresent(own -> names.putIfAbsent(station.cell(), own)));
        outcome.misplaced()
                .forEach((station, keyword) ->
                        objections.add((names.containsKey(station) ? Words.quote(names.get(station)) + " at " : "")
                                + station + " stands where '" + keyword + "' allows no station"));
        return objections;
    }

    /** Why a proven answer leaves some of the allowed stations unused, if it does. */
    private Optional<String> spare() {
        int allowed = outcome.problem().objective().budget().orElse(0);
        return outcome.plans()
                .map(plans -> plans.stations().size())
                .filter(used -> outcome.status() == Status.OPTIMAL && used < allowed)
                .map(used -> "uses " + Words.number(used) + " of the " + Words.count(allowed, "station")
                        + " allowed; more, up to " + Words.number(allowed) + ", would not "
                        + (wording().isBudget() ? "cover more start states" : "lower the worst case"));
    }

    /** How far from the best an unproven answer can be. */
    private String nearness(String reason) {
        BigDecimal bound = outcome.proof().bound().orElseThrow().value();
        String optimum = wording().bound(bound);
        Optional<String> gap = Wording.gap(outcome.value().orElseThrow(), bound)
                .map(share -> "at most " + share + (wording().isBudget() ? " below" : " above"));
        return reason.equals(Result.Feasible.WITHIN_GAP) && gap.isPresent()
                ? gap.get() + " the optimum, which is " + optimum
                : "not proven optimal, as " + reason + "; "
                        + gap.map(share -> "the optimum is " + optimum + ", so this is " + share + " it")
                                .orElse("nothing is known yet of how far from the optimum it is");
    }

    private String answer() {
        String stations = wording().stations(plans());
        // With redundancy, the figure itself says which station it is to.
        boolean mayPassTheNearest =
                plans().loads().isPresent() && wording().toLastStation().isEmpty();
        return switch (outcome.problem().objective().quantity()) {
            case STATIONS -> stations + (mayPassTheNearest ? ", the nearest within " : ", within ") + needs();
            case COVERAGE -> ofAllStarts(plans().covered()) + " covered, with " + stations;
            default -> needs() + ", with " + stations;
        };
    }

    /** The most that a start state needs; by robot where their measures differ. */
    private String needs() {
        Problem problem = outcome.problem();
        return Measure.shared(problem.fleet(), problem.objective())
                        .map(measure -> wording()
                                .amount(
                                        measure,
                                        plans().loads()
                                                .flatMap(Loads::limit)
                                                .or(() -> plans().most(measure))
                                                .orElseThrow()))
                        .orElseGet(() -> outcome.demands().stream()
                                .map(demand -> wording().amount(demand.measure(), demand.most()) + " for "
                                        + problem.robot(demand.member()).name())
                                .collect(Collectors.joining(" and ")))
                + wording().toLastStation();
    }

    private String limit() {
        Problem problem = outcome.problem();
        if (problem.fleet().stream().anyMatch(member -> member.threshold().isPresent())) {
            return ", within each robot's threshold" + wording().toLastStation();
        }
        return problem.objective()
                .threshold()
                .map(given -> given.unit() == Threshold.Unit.STEPS
                        ? wording().amount(Measure.STEPS, given.amount())
                        : wording().inUnits(given))
                .map(given -> ", within " + given + wording().toLastStation())
                .orElse("");
    }

    private String stationsThat(String singular, String plural) {
        return wording().stations(plans()) + " " + (plans().stations().size() == 1 ? singular : plural);
    }

    private String ofAllStarts(int some) {
        return Words.number(some) + " of " + Words.count(plans().starts().count(), "start state");
    }

    private Plans plans() {
        return outcome.plans().orElseThrow();
    }

    private Wording wording() {
        return outcome.wording();
    }

    private static String remedy(Proof.Remedy remedy) {
        String written = roundedUpAfter("within", quoted(remedy.clauses(), " with "));
        return remedy.removed().isEmpty()
                ? written
                : (written + " without " + quoted(remedy.removed(), " and ")).strip();
    }

    private static String quoted(List<String> clauses, String between) {
        return clauses.stream().map(clause -> "'" + clause + "'").collect(Collectors.joining(between));
    }

    /** The solver names an area by its cells. */
    private String inMetres(String text) {
        return Pattern.compile("(?<=area )from \\((\\d+), (\\d+)\\) to \\((\\d+), (\\d+)\\)")
                .matcher(text)
                .replaceAll(area -> StationLoads.area(
                        outcome.site(),
                        new Cell(Integer.parseInt(area.group(1)), Integer.parseInt(area.group(2))),
                        new Cell(Integer.parseInt(area.group(3)), Integer.parseInt(area.group(4)))));
    }

    /** Rounds up each figure that follows a word in the solver's text, which must be one that is needed. */
    private static String roundedUpAfter(String word, String text) {
        return Pattern.compile("(?<=" + word + " )\\d+\\.\\d+")
                .matcher(text)
                .replaceAll(need -> Decimals.plain(Decimals.roundedUp(new BigDecimal(need.group()))));
    }
}
