package org.csp.cli;

import java.math.BigDecimal;
import java.util.Optional;
import org.csp.dsl.compile.Numbers;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFrame;
import org.csp.solver.Limits;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an exact decimal from 0, of the size that the solver takes. */
final class Amount implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
        return parse(text)
                .orElseThrow(() -> new TypeConversionException(Words.quote(text) + " is no number from 0 with at most "
                        + Limits.MAX_DECIMALS + " digits on each side of the point"));
    }

    static Optional<BigDecimal> parse(String text) {
        return Decimals.parse(text).map(BigDecimal::stripTrailingZeros).flatMap(Numbers::energy);
    }

    /** Whether an amount can count steps or stations. */
    static boolean isCount(BigDecimal amount) {
        return Numbers.whole(amount, 0, Integer.MAX_VALUE).isPresent();
    }

    /** Reads a length or a cost of the size that the language takes, with or without an 'm' for metres. */
    static final class Metres implements ITypeConverter<BigDecimal> {
        @Override
        public BigDecimal convert(String text) {
            return Decimals.parse(text.replaceFirst("\\s*m$", ""))
                    .flatMap(Numbers::amount)
                    .orElseThrow(() -> new TypeConversionException(Words.quote(text) + " is no number from 0 to "
                            + Words.number(MapFrame.FURTHEST.longValue())));
        }
    }
}
