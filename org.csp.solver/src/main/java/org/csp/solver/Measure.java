package org.csp.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * What a robot spends on its way. The search, the verifier and every output take from here what a move costs. Each prints
 * as the language and the files spell it. A later version may add measures.
 */
public enum Measure {
    /** A plan's primitives. */
    STEPS(Threshold.Unit.STEPS, Objective.FewestSteps::new),
    /** The sum of their costs. */
    ENERGY(Threshold.Unit.ENERGY, Objective.LeastEnergy::new),
    /** Metres driven. It needs the member's {@link Travel}. */
    DISTANCE(Threshold.Unit.METRES, Objective.LeastDistance::new),
    /** Seconds of driving and turning. It needs a {@link Travel} with a speed. */
    TIME(Threshold.Unit.SECONDS, Objective.LeastTime::new);

    private final Threshold.Unit unit;
    private final IntFunction<Objective.Least> least;

    Measure(Threshold.Unit unit, IntFunction<Objective.Least> least) {
        this.unit = unit;
        this.least = least;
    }

    /** That of one robot's plans: its threshold's, or else the one that is minimised. */
    public static Measure of(Problem problem, int member) {
        return problem.fleet().get(member).measure(problem.objective());
    }

    /** For the fleet as a whole: the one that its robots share, or else steps. */
    public static Measure of(Problem problem) {
        return shared(problem.fleet(), problem.objective()).orElse(STEPS);
    }

    /** Empty for stations and coverage. */
    public static Optional<Measure> of(Objective.Quantity quantity) {
        return Stream.of(values())
                .filter(measure -> measure.name().equals(quantity.name()))
                .findFirst();
    }

    /** What a threshold in this unit limits. A percentage limits energy. */
    public static Measure of(Threshold.Unit unit) {
        return Stream.of(values())
                .filter(measure -> measure.unit == unit)
                .findFirst()
                .orElse(ENERGY);
    }

    /** The one in which all these robots' plans are measured under an objective, if they have one in common. */
    public static Optional<Measure> shared(List<Member> fleet, Objective objective) {
        List<Measure> used = fleet.stream()
                .map(member -> member.measure(objective))
                .distinct()
                .toList();
        return used.size() == 1 ? Optional.of(used.get(0)) : Optional.empty();
    }

    /** The unit of its amounts. */
    public Threshold.Unit unit() {
        return unit;
    }

    /** The objective that minimises it with so many stations. */
    public Objective.Least least(int stations) {
        return least.apply(stations);
    }

    /** Whether it counts moves, and so has no fractions. */
    public boolean isCounted() {
        return this == STEPS;
    }

    /** Whether a robot states enough for its moves to be measured in this. */
    public boolean appliesTo(Member member) {
        return switch (this) {
            case STEPS, ENERGY -> true;
            case DISTANCE -> member.travel().isPresent();
            case TIME -> member.travel().flatMap(Travel::speed).isPresent();
        };
    }

    /** What one move takes, for a robot that this {@link #appliesTo}. */
    public BigDecimal cost(Member member, Primitive move) {
        return switch (this) {
            case STEPS -> BigDecimal.ONE;
            case ENERGY -> move.cost();
            case DISTANCE -> member.travel().orElseThrow().metres(move);
            case TIME -> member.travel().orElseThrow().seconds(move);
        };
    }

    /** What some moves take together. */
    public BigDecimal cost(Member member, List<Primitive> moves) {
        return moves.stream().map(move -> cost(member, move)).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What each of a robot's primitives takes, rest aside. */
    public Stream<BigDecimal> costs(Member member) {
        return member.robot().primitives().stream()
                .filter(primitive -> !primitive.isRest())
                .map(primitive -> cost(member, primitive));
    }

    /** What a robot's full battery holds in this measure, if that is known. */
    public Optional<BigDecimal> battery(Member member) {
        return member.battery().filter(capacity -> this == ENERGY);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
