package org.csp.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.Words;
import org.csp.results.Outcome;
import org.csp.results.shift.Kind;
import org.csp.results.shift.Shift;
import org.csp.results.shift.ShiftRefusal;
import org.csp.results.shift.ShiftSettings;
import org.csp.results.shift.ShiftWords;
import org.csp.solver.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say how a counted fleet's shift is run. */
final class ShiftOptions {
    static final List<String> NAMES = List.of(
            "--hours", "--seeds", "--turn-back", "--charge-to", "--standby", "--variation", "--start", "--dispatch");

    private static final BigDecimal FEWEST_HOURS = new BigDecimal("0.01");
    private static final int MOST_HOURS = 100_000;
    private static final int MOST_SEEDS = 1_000;

    @Option(
            names = "--hours",
            paramLabel = "N",
            converter = Amount.class,
            description = "With counted robots: how long the shift lasts. Default: 168, a week.")
    private @Nullable BigDecimal hours;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            converter = Count.class,
            description = "How often the shift is run, for the confidence intervals. Default: 10.")
    private int seeds = ShiftSettings.DEFAULT.seeds();

    @Option(
            names = "--turn-back",
            paramLabel = "PERCENT",
            converter = Percentage.class,
            description = "The charge below which a robot of the shift takes no further errand."
                    + " Default: the least that keeps every battery above 10%%.")
    private @Nullable BigDecimal turnBack;

    @Option(
            names = "--charge-to",
            paramLabel = "PERCENT",
            converter = Percentage.class,
            description = "The charge at which it leaves its station. Default: 100.")
    private @Nullable BigDecimal chargeTo;

    @Option(
            names = "--standby",
            paramLabel = "PERCENT",
            converter = Percentage.class,
            description = "The share of its draw that it uses while it waits. Default: 100.")
    private @Nullable BigDecimal standby;

    @Option(
            names = "--variation",
            paramLabel = "PERCENT",
            converter = Percentage.class,
            description = "How much its run times and charge times vary, as a standard deviation. Default: 20.")
    private @Nullable BigDecimal variation;

    @Option(
            names = "--start",
            paramLabel = "HOW",
            description = "running (the default): the fleet has been at work for a while."
                    + " full: the shift begins with every battery charged.")
    private ShiftSettings.Start start = ShiftSettings.DEFAULT.start();

    @Option(
            names = "--dispatch",
            paramLabel = "RULE",
            description = "Which station a robot books. soonest (the default): where it can begin to charge first."
                    + " within: likewise, but within its threshold. nearest: whatever the queue."
                    + " own: always the same one, as in Open-RMF.")
    private ShiftSettings.Dispatch dispatch = ShiftSettings.DEFAULT.dispatch();

    /** Refuses any of these options that the user gave. The reason follows its name. */
    static void refuse(CommandSpec command, List<String> options, String reason) throws BadInput {
        for (String option : options) {
            if (command.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new BadInput(option + " " + reason);
            }
        }
    }

    /** For a placement without counts. */
    static void refuseUncounted(CommandSpec command, Placement placement) throws BadInput {
        refuse(
                command,
                NAMES,
                "is for a shift, but placement " + Words.quote(placement.name()) + " counts no robots; write 'robot "
                        + placement.problem().robot().name() + " count 12' in it, or drop the option");
    }

    /** Tells what a counted placement lacks for a shift, before the search for stations. */
    static void requireRunnable(Placement placement) throws BadInput {
        try {
            Kind.all(placement.problem());
        } catch (ShiftRefusal cause) {
            throw blame(placement, cause);
        }
    }

    /** The placement's fleet, with an outcome's stations. */
    static Shift run(Placement placement, Outcome outcome, ShiftSettings settings) throws BadInput {
        // Given stations may bring docks of their own, but a sweep's may have been placed for another load.
        Problem problem = outcome.problem();
        try {
            return new Shift(
                    outcome,
                    problem.with(problem.terms()
                            .withWorkload(placement.problem().terms().workload())),
                    settings);
        } catch (ShiftRefusal cause) {
            throw blame(placement, cause);
        }
    }

    private static BadInput blame(Placement placement, ShiftRefusal cause) {
        return new BadInput("placement " + Words.quote(placement.name()) + ": " + cause.getMessage());
    }

    ShiftSettings settings(int firstSeed) throws BadInput {
        ShiftSettings usual = ShiftSettings.DEFAULT;
        BigDecimal length = Objects.requireNonNullElse(hours, BigDecimal.valueOf(usual.hours()));
        if (length.compareTo(FEWEST_HOURS) < 0 || length.doubleValue() > MOST_HOURS) {
            throw new BadInput("--hours is " + Words.number(length) + "; give from " + FEWEST_HOURS + " to "
                    + Words.number(MOST_HOURS));
        }
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new BadInput("--seeds is " + Words.number(seeds) + "; give from 1 to " + Words.number(MOST_SEEDS));
        }
        double full = share(chargeTo, usual.chargeTo());
        if (full <= share(turnBack, 0)) {
            throw new BadInput("robots would turn back at " + ShiftWords.level(share(turnBack, 0))
                    + " but be charged to only " + ShiftWords.level(full) + "; set --charge-to above --turn-back");
        }
        return new ShiftSettings(
                length.doubleValue(),
                firstSeed,
                seeds,
                turnBack == null ? OptionalDouble.empty() : OptionalDouble.of(share(turnBack, 0)),
                full,
                share(standby, usual.standby()),
                share(variation, usual.variation()),
                start,
                dispatch);
    }

    private static double share(@Nullable BigDecimal percent, double usual) {
        return percent == null ? usual : percent.movePointLeft(2).doubleValue();
    }
}
