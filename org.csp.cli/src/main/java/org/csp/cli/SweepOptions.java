package org.csp.cli;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.csp.formats.io.Words;
import org.csp.results.Wording;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a sweep varies, and so which question each of its points asks. */
final class SweepOptions {
    private static final String RANGE = "A..B[:STRIDE]";

    @Option(
            names = "--steps",
            paramLabel = RANGE,
            converter = Range.Parser.class,
            description =
                    "For each number of steps, find the fewest stations; under 'maximize coverage', the most coverage.")
    private @Nullable Range steps;

    @Option(
            names = "--energy",
            paramLabel = RANGE,
            converter = Range.Parser.class,
            description = "Likewise for each energy, as in 2..8:0.5.")
    private @Nullable Range energy;

    @Option(
            names = "--percent",
            paramLabel = RANGE,
            converter = Range.Parser.class,
            description = "Likewise for each share of the battery.")
    private @Nullable Range percent;

    @Option(
            names = "--distance",
            paramLabel = RANGE,
            converter = Range.Parser.class,
            description = "Likewise for each distance in metres, as in 10..40:5.")
    private @Nullable Range distance;

    @Option(
            names = "--time",
            paramLabel = RANGE,
            converter = Range.Parser.class,
            description = "Likewise for each driving time in seconds.")
    private @Nullable Range time;

    @Option(
            names = "--stations",
            paramLabel = RANGE,
            converter = Range.Parser.class,
            description =
                    "For each number of stations, find the least steps, energy, distance or time, as the placement measures; under 'maximize coverage', the most coverage.")
    private @Nullable Range stations;

    /** The one range that is given. */
    List<BigDecimal> values() throws BadInput {
        List<Range> given = Stream.concat(thresholds().values().stream(), Stream.ofNullable(stations))
                .toList();
        if (given.size() != 1) {
            throw new BadInput(
                    "give one of --steps, --energy, --percent, --distance, --time and --stations, such as --steps 4..12");
        }
        List<BigDecimal> values = given.get(0).values();
        if ((steps != null || stations != null) && !values.stream().allMatch(Amount::isCount)) {
            throw new BadInput("--" + unit() + " takes whole numbers; write a range such as 4..12");
        }
        return values;
    }

    /** What the range counts, which is its option's name. */
    String unit() {
        if (stations != null) {
            return "stations";
        }
        return percent != null ? "percent" : Measure.of(thresholdUnit()).toString();
    }

    /** Whether the points do without the thresholds that robots have of their own, as they seek one for all. */
    boolean dropsOwnThresholds(Problem problem) {
        return stations != null
                && !new Wording(problem).isBudget()
                && problem.fleet().stream()
                        .anyMatch(member -> member.threshold().isPresent());
    }

    /** The question at one value. {@code measure} is what is minimised where stations are given. */
    Problem at(BigDecimal value, Problem problem, Measure measure) throws BadInput {
        if (stations == null
                && problem.fleet().stream()
                        .allMatch(member -> member.threshold().isPresent())) {
            throw new BadInput("--" + unit()
                    + " would change nothing, as every robot has a threshold of its own; take one out of the model");
        }
        List<Member> fleet = !dropsOwnThresholds(problem)
                ? problem.fleet()
                : problem.fleet().stream().map(Member::withoutThreshold).toList();
        if (stations == null) {
            requireMeasurable(fleet, Measure.of(thresholdUnit()));
        }
        // Shorter trips change no figure of a sweep, but would take time from the search.
        Terms terms = problem.terms().withShortTrips(false);
        try {
            return new Problem(problem.grid(), fleet, objective(value, problem, measure), problem.rules(), terms);
        } catch (IllegalArgumentException meaningless) {
            throw new BadInput("--" + unit() + ": " + meaningless.getMessage() + "; change the range or the model");
        }
    }

    private Objective objective(BigDecimal value, Problem problem, Measure measure) {
        boolean budget = new Wording(problem).isBudget();
        if (stations == null) {
            Threshold within = new Threshold(value, thresholdUnit());
            return budget ? problem.objective().withThreshold(within) : new Objective.FewestStations(within);
        }
        if (budget) {
            return problem.objective().withBudget(value.intValue());
        }
        return measure.least(value.intValue());
    }

    private void requireMeasurable(List<Member> fleet, Measure measure) throws BadInput {
        for (Member member : fleet) {
            if (member.threshold().isEmpty() && !measure.appliesTo(member)) {
                throw new BadInput("--" + unit() + ": "
                        + (member.travel().isEmpty()
                                ? "the workspace's cells have no size; add one to it, such as 'cell 0.25 m'"
                                : "robot " + Words.quote(member.robot().name())
                                        + " has no speed; add one to it, such as 'speed 1 m per s'"));
            }
        }
    }

    private Threshold.Unit thresholdUnit() {
        return thresholds().keySet().iterator().next();
    }

    /** The ranges of thresholds that are given. */
    private Map<Threshold.Unit, Range> thresholds() {
        Map<Threshold.Unit, Range> given = new EnumMap<>(Threshold.Unit.class);
        given.put(Threshold.Unit.STEPS, steps);
        given.put(Threshold.Unit.ENERGY, energy);
        given.put(Threshold.Unit.PERCENT, percent);
        given.put(Threshold.Unit.METRES, distance);
        given.put(Threshold.Unit.SECONDS, time);
        given.values().removeIf(Objects::isNull);
        return given;
    }
}
