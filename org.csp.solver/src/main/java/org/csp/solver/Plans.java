package org.csp.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Stations and the plans that lead to them, checked by the verifier. A state's plan leads to its nearest station. With a
 * redundancy of k it has plans to the k nearest, and what it <em>needs</em> is what the last of them takes. The default
 * methods give the meaning for one station each and no threshold.
 */
public interface Plans {
    /** The stations, existing ones included, sorted. */
    List<Cell> stations();

    /** The start states. */
    StartStates starts();

    /** The length of the plan from a state, if it has one. Any state may, not only a start state. */
    OptionalInt stepsFrom(State from);

    /** The first primitive of the plan from a state; empty on a station and where there is no plan. */
    Optional<Primitive> next(State from);

    /** The primitives that take the robot from a state to a station, if it has a plan. */
    default Optional<List<Primitive>> plan(State from) {
        if (stepsFrom(from).isEmpty()) {
            return Optional.empty();
        }
        List<Primitive> plan = new ArrayList<>();
        State state = from;
        for (Optional<Primitive> next = next(state); next.isPresent(); next = next(state)) {
            plan.add(next.get());
            state = state.after(next.get());
        }
        return Optional.of(List.copyOf(plan));
    }

    /** A state's plans to different stations, the nearest first, and no more than the redundancy asks for. */
    default List<List<Primitive>> plans(State from) {
        return plan(from).stream().toList();
    }

    /** The steps that a state needs, if it reaches enough stations. */
    default OptionalInt stepsNeeded(State from) {
        return stepsFrom(from);
    }

    /** The energy that a state needs, if it reaches enough stations. */
    default Optional<BigDecimal> energyNeeded(State from) {
        return plan(from).map(plan -> plan.stream().map(Primitive::cost).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /**
     * What a state needs in any measure, if it reaches enough stations and the measure applies to its robot. The plans are
     * the same for all measures: the best ones in the robot's own.
     */
    default Optional<BigDecimal> needed(Measure measure, State from) {
        return measure == Measure.STEPS
                ? stepsNeeded(from).stream().mapToObj(BigDecimal::valueOf).findAny()
                : energyNeeded(from).filter(energy -> measure == Measure.ENERGY);
    }

    /** Whether a state reaches enough stations, within its robot's threshold if there is one. */
    default boolean serves(State from) {
        return stepsNeeded(from).isPresent();
    }

    /** How the stations share the problem's {@link Terms#workload()}, if it has one. */
    default Optional<Loads> loads() {
        return Optional.empty();
    }

    /** How many start states are served. */
    default int covered() {
        return (int) starts().stream().filter(this::serves).count();
    }

    /** The start states that are not served. */
    default Stream<State> missed() {
        return starts().stream().filter(start -> !serves(start));
    }

    /** The most steps that a start state needs, or 0. A solution counts the served ones only. */
    default int steps() {
        return starts().stream()
                .flatMapToInt(start -> stepsNeeded(start).stream())
                .max()
                .orElse(0);
    }

    /** The most energy that a start state needs, or 0. A solution counts the served ones only. */
    default BigDecimal energy() {
        return starts().stream()
                .flatMap(start -> energyNeeded(start).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    /** Likewise in any measure, if that applies to every robot. */
    default Optional<BigDecimal> most(Measure measure) {
        return measure == Measure.STEPS
                ? Optional.of(BigDecimal.valueOf(steps()))
                : Optional.of(energy()).filter(energy -> measure == Measure.ENERGY);
    }

    /** The first start state that needs the {@link #most} in the measure that all robots share, or else in steps. */
    default Optional<State> furthest() {
        OptionalInt most = OptionalInt.of(steps());
        return starts().stream()
                .filter(start -> stepsNeeded(start).equals(most))
                .findFirst();
    }
}
