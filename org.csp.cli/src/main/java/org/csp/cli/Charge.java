package org.csp.cli;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.csp.formats.io.Words;
import org.csp.solver.Measure;
import org.csp.solver.Problem;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * An amount in a battery, as the user names it.
 *
 * @param amount in the robot's measure, or in percent
 * @param percent whether it is a share of the battery that the robot states
 */
record Charge(BigDecimal amount, boolean percent) {
    /** In the measure of a robot of the fleet. The option is named in messages. */
    BigDecimal of(Problem problem, int member, String option) throws BadInput {
        String robot = "robot " + Words.quote(problem.robot(member).name());
        Measure measure = Measure.of(problem, member);
        if (measure.isCounted()) {
            if (percent || !Amount.isCount(amount)) {
                throw new BadInput(option + ": " + robot + " counts steps in this placement; give a whole number up to "
                        + Words.number(Integer.MAX_VALUE));
            }
            return amount;
        }
        if (percent && measure != Measure.ENERGY) {
            throw new BadInput(option + ": " + robot + " counts " + measure
                    + " in this placement, so percent means nothing; give a number of "
                    + measure.unit().name().toLowerCase(Locale.ROOT));
        }
        return !percent
                ? amount
                : measure.battery(problem.fleet().get(member))
                        .orElseThrow(
                                () -> new BadInput(
                                        option + ": " + robot
                                                + " states no battery, so percent means nothing; give an energy, or add one such as 'battery 100'"))
                        .multiply(amount)
                        .movePointLeft(2);
    }

    /** Reads "17", "14.5", "20%" and "20 percent". */
    static final class Parser implements ITypeConverter<Charge> {
        @Override
        public Charge convert(String text) {
            Optional<BigDecimal> plain = Amount.parse(text);
            return plain.or(() -> Percentage.parse(text))
                    .map(amount -> new Charge(amount, plain.isEmpty()))
                    .orElseThrow(() -> new TypeConversionException(Words.quote(text)
                            + " is no charge; give a number from 0, such as 17 or 14.5, or up to 100%"));
        }
    }
}
