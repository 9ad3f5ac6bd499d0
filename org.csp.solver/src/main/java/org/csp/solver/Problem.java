package org.csp.solver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * One placement question.
 *
 * @param grid the site
 * @param fleet the kinds of robot that share the stations; at least one
 * @param objective what to make best
 * @param rules what counts as served
 * @param terms what else the placement must respect
 */
public record Problem(Grid grid, List<Member> fleet, Objective objective, Rules rules, Terms terms) {
    /** Checks the number of states against {@link Limits#MAX_STATES}, and that the parts go together. */
    public Problem {
        fleet = List.copyOf(fleet);
        Limits.require(
                !fleet.isEmpty() && fleet.size() <= Limits.MAX_FLEET,
                "a fleet has from 1 to " + Limits.MAX_FLEET + " robots");
        Limits.require(
                fleet.stream().map(member -> member.robot().name()).distinct().count() == fleet.size(),
                "two robots of the fleet have one name");
        long states = (long) grid.width()
                * grid.height()
                * terms.redundancy()
                * fleet.stream()
                        .mapToInt(member -> member.robot().configurations().size())
                        .sum();
        Limits.require(
                states <= Limits.MAX_STATES,
                "the problem has " + states + " states"
                        + (terms.redundancy() > 1 ? ", counting each once per station that it must reach" : "")
                        + "; the limit is " + Limits.MAX_STATES);
        for (Cell station : terms.existing()) {
            Limits.require(
                    grid.isFree(station.x(), station.y()),
                    "the existing station at " + station + " is on no free cell");
        }
        fleet.forEach(member -> requireThreshold(member, objective));
        Limits.require(
                !terms.shortTrips() || Measure.shared(fleet, objective).isPresent(),
                "trips have no average where the robots' thresholds measure different things");
        Limits.require(
                terms.workload().isEmpty()
                        || !terms.shortTrips() && objective.quantity() != Objective.Quantity.COVERAGE,
                "counted robots go with neither 'maximize coverage' nor 'shorten trips'");
        for (Workload.Duty duty : terms.workload().map(Workload::duties).orElse(List.of())) {
            Limits.require(
                    fleet.stream().anyMatch(member -> member.robot().name().equals(duty.robot())),
                    "robot '" + duty.robot() + "' is counted, but is not in the fleet");
        }
    }

    /** A problem with one robot, in an empty building. */
    public Problem(Grid grid, Robot robot, Objective objective, Rules rules) {
        this(grid, List.of(Member.of(robot)), objective, rules, Terms.NONE);
    }

    /** A problem with one robot, in an empty building, under the default rules. */
    public Problem(Grid grid, Robot robot, Objective objective) {
        this(grid, robot, objective, Rules.DEFAULT);
    }

    /** The first robot, which is often the only one. */
    public Robot robot() {
        return robot(0);
    }

    /** The robot of the member at an index. */
    public Robot robot(int member) {
        return fleet.get(member).robot();
    }

    /** The first robot's {@link #floor(int)}. */
    public Grid floor() {
        return floor(0);
    }

    /** The grid as a member finds it: a cell where its body does not fit is blocked. Every rule refers to this. */
    public Grid floor(int member) {
        return grid.withClearance(robot(member).radius(), rules.border());
    }

    /** What a member may spend, if that is given. A percentage comes as the energy that it stands for. */
    public Optional<Threshold> threshold(int member) {
        Member given = fleet.get(member);
        return given.threshold()
                .or(objective::threshold)
                .map(threshold -> threshold.unit() != Threshold.Unit.PERCENT
                        ? threshold
                        : Threshold.energy(given.battery()
                                .orElseThrow()
                                .multiply(threshold.amount())
                                .movePointLeft(2)
                                .setScale(Limits.MAX_DECIMALS, RoundingMode.FLOOR)));
    }

    /** Whether a member's plans are measured in energy, and so are the cheapest ones. */
    public boolean measuresEnergy(int member) {
        return fleet.get(member).measuresEnergy(objective);
    }

    /** What the way from the staging cell into a dock adds to each plan of a member: 0 in steps, and without docks. */
    public BigDecimal approach(int member, Measure measure) {
        return terms.docks()
                .filter(docks -> !measure.isCounted())
                .map(docks -> Limits.amount(docks.approach(robot(member).name(), measure.unit()), "an approach"))
                .orElse(BigDecimal.ZERO);
    }

    /** This problem with another objective. */
    public Problem with(Objective value) {
        return new Problem(grid, fleet, value, rules, terms);
    }

    /** This problem under other rules. */
    public Problem with(Rules value) {
        return new Problem(grid, fleet, objective, value, terms);
    }

    /** This problem on other terms. */
    public Problem with(Terms value) {
        return new Problem(grid, fleet, objective, rules, value);
    }

    /** This problem with stations that serve any number of robots. */
    public Problem withoutLoad() {
        return with(terms.withWorkload(Optional.empty()));
    }

    /** This problem with another fleet. */
    public Problem withFleet(List<Member> value) {
        return new Problem(grid, value, objective, rules, terms);
    }

    private static void requireThreshold(Member member, Objective objective) {
        String robot = "robot '" + member.robot().name() + "'";
        Limits.require(
                member.threshold().isEmpty() || objective.threshold().isPresent(),
                robot + " has a threshold of its own, but '" + objective + "' seeks one for all robots");
        Limits.require(
                member.battery().isPresent()
                        || member.threshold()
                                .or(objective::threshold)
                                .filter(given -> given.unit() == Threshold.Unit.PERCENT)
                                .isEmpty(),
                robot + " has no battery, so its threshold cannot be in percent");
        Measure measure = member.measure(objective);
        Limits.require(
                measure.appliesTo(member),
                robot + (member.travel().isEmpty() ? " has no lengths in metres" : " has no speed") + ", so its "
                        + measure + " cannot be measured");
    }
}
