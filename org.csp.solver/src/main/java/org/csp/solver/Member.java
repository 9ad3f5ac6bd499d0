package org.csp.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One kind of robot in a problem's fleet. Start from {@link #of}.
 *
 * @param robot its dynamics
 * @param threshold its own, in place of the objective's
 * @param battery the energy that it holds when full, above 0; a threshold in percent needs it
 * @param preconditions where its primitives may begin
 * @param travel how far and how fast it drives; distance and time need it
 * @param wattHours whether its battery and its costs are in watt-hours, which changes no answer
 */
public record Member(
        Robot robot,
        Optional<Threshold> threshold,
        Optional<BigDecimal> battery,
        List<Precondition> preconditions,
        Optional<Travel> travel,
        boolean wattHours) {
    /** Checks the battery, that each precondition names a primitive, and that each primitive has a length. */
    public Member {
        preconditions = List.copyOf(preconditions);
        battery = battery.map(capacity -> Limits.amount(capacity, "a battery's capacity"));
        Limits.require(battery.isEmpty() || battery.get().signum() > 0, "a battery's capacity must be above 0");
        Set<String> names = robot.primitives().stream().map(Primitive::name).collect(Collectors.toSet());
        for (Precondition precondition : preconditions) {
            Limits.require(
                    names.contains(precondition.primitive()),
                    "robot '" + robot.name() + "' has no primitive '" + precondition.primitive() + "'");
        }
        Limits.require(
                travel.stream().allMatch(given -> given.lengths().keySet().containsAll(names)),
                "robot '" + robot.name() + "' has a primitive without a length");
    }

    /** A robot whose moves have no length in metres. */
    public Member(
            Robot robot,
            Optional<Threshold> threshold,
            Optional<BigDecimal> battery,
            List<Precondition> preconditions) {
        this(robot, threshold, battery, preconditions, Optional.empty(), false);
    }

    /** A robot that keeps to the objective's threshold, and whose primitives apply anywhere. */
    public static Member of(Robot robot) {
        return new Member(robot, Optional.empty(), Optional.empty(), List.of());
    }

    /** This member with a threshold of its own. */
    public Member withThreshold(Threshold value) {
        return new Member(robot, Optional.of(value), battery, preconditions, travel, wattHours);
    }

    /** This member, keeping to the objective's threshold. */
    public Member withoutThreshold() {
        return new Member(robot, Optional.empty(), battery, preconditions, travel, wattHours);
    }

    /** This member with a battery. */
    public Member withBattery(BigDecimal value) {
        return new Member(robot, threshold, Optional.of(value), preconditions, travel, wattHours);
    }

    /** This member with other preconditions. */
    public Member withPreconditions(List<Precondition> value) {
        return new Member(robot, threshold, battery, value, travel, wattHours);
    }

    /** This member with lengths for its moves, and perhaps a speed. */
    public Member withTravel(Travel value) {
        return new Member(robot, threshold, battery, preconditions, Optional.of(value), wattHours);
    }

    /** This member with its battery in watt-hours, and its robot with such costs. */
    public Member inWattHours(Robot costed) {
        return new Member(costed, threshold, battery, preconditions, travel, true);
    }

    /** What its plans are measured in under an objective. They are the best ones in that. */
    public Measure measure(Objective objective) {
        return threshold
                .or(objective::threshold)
                .map(given -> Measure.of(given.unit()))
                .orElseGet(() -> ((Objective.Least) objective).measure());
    }

    /** Whether its {@link #measure} is energy. */
    public boolean measuresEnergy(Objective objective) {
        return measure(objective) == Measure.ENERGY;
    }

    /** The preconditions of each primitive that has any, by its name. */
    public Map<String, List<Precondition>> preconditionsByPrimitive() {
        return preconditions.stream().collect(Collectors.groupingBy(Precondition::primitive));
    }

    /** As a placement lists it: the robot's name, and its own threshold if it has one. */
    @Override
    public String toString() {
        return robot.name() + threshold.map(own -> " within " + own).orElse("");
    }
}
