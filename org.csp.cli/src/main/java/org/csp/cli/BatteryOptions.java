package org.csp.cli;

import java.math.BigDecimal;
import java.util.List;
import org.csp.formats.io.Words;
import org.csp.results.Demand;
import org.csp.results.Wording;
import org.csp.solver.Measure;
import org.csp.solver.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that size a simulated robot's battery. */
final class BatteryOptions {
    private static final BigDecimal THRESHOLDS_IN_A_BATTERY = BigDecimal.TEN;

    @Option(
            names = "--threshold",
            paramLabel = "CHARGE",
            converter = Charge.Parser.class,
            description =
                    "The charge kept for the way to a station: steps, energy, metres or seconds, as the placement measures, or a share of the robot's battery such as 20%%. Default: the most that a start state needs.")
    private @Nullable Charge threshold;

    @Option(
            names = "--capacity",
            paramLabel = "CHARGE",
            converter = Charge.Parser.class,
            description =
                    "The charge of a full battery. Default: the robot's battery where energy is measured, else ten times the threshold.")
    private @Nullable Charge capacity;

    /** Finds what can be wrong before any stations are placed. */
    void check(Problem problem, List<Integer> members) throws BadInput {
        if ((threshold != null || capacity != null)
                && members.stream()
                                .map(member -> Measure.of(problem, member))
                                .distinct()
                                .count()
                        > 1) {
            throw new BadInput(
                    "--threshold and --capacity need one unit, but the robots' thresholds have several; choose one with --robot");
        }
        for (int member : members) {
            if (threshold != null) {
                threshold.of(problem, member, "--threshold");
            }
            if (capacity != null) {
                capacity.of(problem, member, "--capacity");
            }
        }
    }

    BigDecimal threshold(Problem problem, Demand guarantee) throws BadInput {
        return threshold == null ? guarantee.most() : threshold.of(problem, guarantee.member(), "--threshold");
    }

    /** It is above the charge that is kept. */
    BigDecimal capacity(Problem problem, int member, BigDecimal kept) throws BadInput {
        Measure measure = Measure.of(problem, member);
        BigDecimal full = capacity != null
                ? capacity.of(problem, member, "--capacity")
                : measure.battery(problem.fleet().get(member))
                        .orElse(THRESHOLDS_IN_A_BATTERY.multiply(kept.signum() > 0 ? kept : BigDecimal.ONE));
        if (full.compareTo(kept) <= 0) {
            throw new BadInput("a capacity of " + new Wording(problem).amount(measure, full) + " leaves robot "
                    + Words.quote(problem.robot(member).name()) + " nothing for errands above the threshold of "
                    + Words.number(kept) + "; raise --capacity");
        }
        return full;
    }
}
