package org.csp.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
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
            names = "--stations",
            paramLabel = RANGE,
            converter = Range.Parser.class,
            description =
                    "For each number of stations, find the fewest steps or the least energy, as the placement measures; under 'maximize coverage', the most coverage.")
    private @Nullable Range stations;

    /** The one range that is given. */
    List<BigDecimal> values() throws BadInput {
        List<Range> given = Stream.of(steps, energy, percent, stations)
                .filter(Objects::nonNull)
                .toList();
        if (given.size() != 1) {
            throw new BadInput("give one of --steps, --energy, --percent and --stations, such as --steps 4..12");
        }
        List<BigDecimal> values = given.get(0).values();
        if ((steps != null || stations != null) && !values.stream().allMatch(Amount::isCount)) {
            throw new BadInput("--" + unit() + " takes whole numbers; write a range such as 4..12");
        }
        return values;
    }

    /** What the range counts, which is its option's name. */
    String unit() {
        return stations != null ? "stations" : thresholdUnit().name().toLowerCase(Locale.ROOT);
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

    private Threshold.Unit thresholdUnit() {
        if (steps != null) {
            return Threshold.Unit.STEPS;
        }
        return energy != null ? Threshold.Unit.ENERGY : Threshold.Unit.PERCENT;
    }
}
