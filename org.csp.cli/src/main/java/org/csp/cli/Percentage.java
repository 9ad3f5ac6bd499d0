package org.csp.cli;

import java.math.BigDecimal;
import java.util.Optional;
import org.csp.formats.io.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a share from 0 to 100, such as "0.5", "5%" or "5 percent". */
final class Percentage implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
        return parse(text)
                .orElseThrow(() -> new TypeConversionException(
                        Words.quote(text) + " is no percentage; give a number from 0 to 100, such as 1 or 0.5"));
    }

    static Optional<BigDecimal> parse(String text) {
        return Amount.parse(text.replaceFirst("\\s*(%|percent)$", ""))
                .filter(share -> share.compareTo(BigDecimal.valueOf(100)) <= 0);
    }
}
