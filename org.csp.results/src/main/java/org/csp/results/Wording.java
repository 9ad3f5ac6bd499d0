package org.csp.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.docks.DockSpec;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Site;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.StartStates;
import org.csp.solver.State;
import org.csp.solver.Terms;
import org.csp.solver.Trips;
import org.csp.solver.Zone;

/**
 * The phrases that summaries, pictures and reports share.
 *
 * @param problem what they speak of
 */
public record Wording(Problem problem) {
    private static final String UNCHECKED = "rests on the search, not checked by the verifier";

    /** Such as "6 steps" or "14.5 m". It is rounded up, so round a lower bound down first. */
    public String amount(Measure measure, BigDecimal amount) {
        return measure.isCounted()
                ? Words.count(amount.longValue(), "step")
                : Words.number(Decimals.roundedUp(amount)) + " " + unit(measure);
    }

    /** The word after an amount. Energy is in Wh where every robot that is measured by it, or else every robot, has such a battery. */
    public String unit(Measure measure) {
        boolean someByEnergy = problem.fleet().stream().anyMatch(member -> member.measuresEnergy(problem.objective()));
        return measure == Measure.ENERGY
                        && problem.fleet().stream()
                                .filter(member -> !someByEnergy || member.measuresEnergy(problem.objective()))
                                .allMatch(Member::wattHours)
                ? "Wh"
                : measure.unit().word();
    }

    /** A text of the solver's, with the unit that its amounts of energy have. */
    public String inUnits(Object text) {
        return text.toString().replaceAll("(?<=\\d )energy\\b", unit(Measure.ENERGY));
    }

    /** A value of the objective's quantity, with its unit. */
    public String value(BigDecimal value) {
        return Measure.of(problem.objective().quantity())
                .map(measure -> amount(measure, value))
                .orElseGet(() -> Words.count(value.longValue(), isBudget() ? "start state" : "station"));
    }

    /** What a bound says of the optimum. */
    public String bound(BigDecimal bound) {
        return (isBudget() ? "at most " : "at least ") + value(Decimals.roundedDown(bound));
    }

    /** How far a value is from its bound, as a share of the bound, such as "0.97%". A bound of 0 gives none. */
    public static Optional<String> gap(BigDecimal value, BigDecimal bound) {
        return Optional.of(bound).filter(limit -> limit.signum() > 0).map(limit -> {
            BigDecimal share = value.subtract(limit).abs().movePointRight(2).divide(limit, MathContext.DECIMAL64);
            int wholeDigits = share.precision() - share.scale();
            return Words.number(share.setScale(Math.max(0, 2 - wholeDigits), RoundingMode.CEILING)) + "%";
        });
    }

    /** What a bound says of the optimum, with what it rests on. */
    public String bound(Proof.Bound bound) {
        return bound(bound.value()) + (bound.checked() ? "; checked by the verifier" : "; " + UNCHECKED);
    }

    /** Whether the question allows start states to go without. */
    public boolean isBudget() {
        return problem.objective().quantity() == Objective.Quantity.COVERAGE;
    }

    /** Whether there are several robots, so that a state must name its own. */
    public boolean isFleet() {
        return problem.fleet().size() > 1;
    }

    /** The robots, as the language lists them. */
    public String robots() {
        return problem.fleet().stream()
                .map(member -> member.robot().name()
                        + problem.terms()
                                .workload()
                                .flatMap(load -> load.duty(member.robot().name()))
                                .map(duty -> " count " + duty.count())
                                .orElse("")
                        + member.threshold()
                                .map(own -> inUnits(" within " + own))
                                .orElse(""))
                .collect(Collectors.joining(", "));
    }

    /** The rules that apply. A dock decides where stations stand and how robots arrive. */
    public String rules() {
        Rules rules = problem.rules();
        return problem.terms().docks().isPresent() ? rules.start() + ", " + rules.border() : rules.toString();
    }

    /** A dock's sizes, as the language writes them. */
    public static String dock(DockSpec dock) {
        return "width " + Decimals.of(dock.width()) + " m, depth " + Decimals.of(dock.depth()) + " m, approach "
                + Decimals.of(dock.approach()) + " m, passage " + Decimals.of(dock.passage()) + " m"
                + (dock.spacing() > 0 ? ", spacing " + Decimals.of(dock.spacing()) + " m" : "")
                + (dock.backward() ? ", enter backward" : "");
    }

    /** The problem's terms, if it has any. */
    public Optional<String> terms() {
        Terms terms = problem.terms();
        List<String> parts = new ArrayList<>();
        if (!terms.existing().isEmpty()) {
            parts.add(Words.count(terms.existing().size(), "existing station"));
        }
        if (!terms.forbidden().isEmpty()) {
            parts.add(freeCells(terms.forbidden(), "forbidden"));
        }
        terms.candidates().ifPresent(zone -> parts.add(freeCells(zone, "candidate")));
        if (!terms.exempt().isEmpty()) {
            parts.add(freeCells(terms.exempt(), "exempt"));
        }
        if (terms.redundancy() > 1) {
            parts.add("redundancy " + terms.redundancy());
        }
        terms.workload()
                .ifPresent(load -> load.busy()
                        .forEach(busy -> parts.add(freeCells(busy.zone(), "busy") + " with "
                                + Words.number(busy.times()) + " times the load")));
        if (terms.shortTrips()) {
            parts.add("shorten trips");
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", parts));
    }

    /** A state, after its robot's name if there are several. */
    public String state(State state) {
        return (isFleet() ? problem.robot(state.member()).name() + " " : "") + state;
    }

    /** Likewise, with its position in metres if that is known. */
    public String state(State state, Site site) {
        return state(state)
                + site.frame()
                        .map(frame -> ", at " + frame.centre(state.cell(), 0).inMetres())
                        .orElse("");
    }

    /** How many stations there are, and how many of them exist already. */
    public String stations(Plans plans) {
        int existing = problem.terms().existing().size();
        return Words.count(plans.stations().size(), "station")
                + (existing == 0 ? "" : " (" + Words.number(existing) + " existing)");
    }

    /** A robot's worst case, if it has one. */
    public Optional<String> worst(Demand demand, Site site) {
        return demand.worst()
                .map(worst -> spent(demand.member(), demand.most()) + toLastStation() + ", from " + state(worst, site));
    }

    /** An amount in a robot's measure, with the share of its battery if that is known. */
    public String spent(int member, BigDecimal amount) {
        Measure measure = Measure.of(problem, member);
        return amount(measure, amount)
                + measure.battery(problem.fleet().get(member))
                        .map(battery -> " (" + percent(amount, battery, RoundingMode.CEILING) + " of the battery)")
                        .orElse("");
    }

    /** What a route takes. */
    public String spent(Route route) {
        int member = route.start().member();
        Measure measure = Measure.of(problem, member);
        return spent(
                member,
                measure.cost(problem.fleet().get(member), route.moves()).add(problem.approach(member, measure)));
    }

    /** Why the stations promise nothing in a state, if they do not. */
    public static Optional<String> withoutPromise(Plans plans, State state) {
        if (!plans.starts().contains(state)) {
            return Optional.of("not a start state");
        }
        return plans.serves(state) ? Optional.empty() : Optional.of("not covered");
    }

    /** How many of a robot's start states are served. */
    public String covered(Demand demand) {
        String owner = isFleet() ? " of " + problem.robot(demand.member()).name() : "";
        BigDecimal all = BigDecimal.valueOf(Math.max(1, demand.starts()));
        return Words.number(demand.covered()) + " of " + Words.count(demand.starts(), "start state") + owner + " ("
                + percent(BigDecimal.valueOf(demand.covered()), all, RoundingMode.FLOOR) + ")";
    }

    /** The average trip, and what is proven of it. */
    public String trips(Trips trips) {
        String unit = " " + unit(Measure.of(problem));
        return Words.number(Decimals.roundedUp(trips.average())) + unit + " on average to the nearest station: "
                + (trips.proven()
                        ? "proven shortest"
                        : "not proven shortest; the shortest is at least "
                                + Words.number(Decimals.roundedDown(trips.averageBound())) + unit)
                + "; " + UNCHECKED;
    }

    /** How many states are start states, and what left out the others. */
    public String starts(StartStates starts) {
        return Words.count(starts.count(), "state") + "; "
                + (starts.leftOutCount() == 0
                        ? "none left out"
                        : Words.number(starts.leftOutCount()) + " left out by '"
                                + problem.rules().start() + "'"
                                + (problem.terms().exempt().isEmpty() ? "" : " or 'exempt'"));
    }

    /** Which station a need is measured to, unless that is the nearest. */
    public String toLastStation() {
        int rank = problem.terms().redundancy();
        return rank == 1 ? "" : " to the " + Words.ordinal(rank) + " nearest";
    }

    private String freeCells(Zone zone, String kind) {
        return Words.count(
                zone.cells()
                        .filter(cell -> problem.grid().isFree(cell.x(), cell.y()))
                        .count(),
                kind + " cell");
    }

    /** Callers round to the side that promises less. */
    private static String percent(BigDecimal part, BigDecimal whole, RoundingMode rounding) {
        return Words.number(part.movePointRight(2).divide(whole, 1, rounding)) + "%";
    }
}
