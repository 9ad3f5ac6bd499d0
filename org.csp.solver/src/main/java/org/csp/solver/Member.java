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
 */
public record Member(
        Robot robot, Optional<Threshold> threshold, Optional<BigDecimal> battery, List<Precondition> preconditions) {
    /** Checks the battery, and that each precondition names a primitive. */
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
    }

    /** A robot that keeps to the objective's threshold, and whose primitives apply anywhere. */
    public static Member of(Robot robot) {
        return new Member(robot, Optional.empty(), Optional.empty(), List.of());
    }

    /** This member with a threshold of its own. */
    public Member withThreshold(Threshold value) {
        return new Member(robot, Optional.of(value), battery, preconditions);
    }

    /** This member with a battery. */
    public Member withBattery(BigDecimal value) {
        return new Member(robot, threshold, Optional.of(value), preconditions);
    }

    /** This member with other preconditions. */
    public Member withPreconditions(List<Precondition> value) {
        return new Member(robot, threshold, battery, value);
    }

    /** Whether its plans are measured in energy under an objective, or in steps. */
    public boolean measuresEnergy(Objective objective) {
        return threshold
                .or(objective::threshold)
                .map(given -> given.unit() != Threshold.Unit.STEPS)
                .orElse(objective.quantity() == Objective.Quantity.ENERGY);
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
