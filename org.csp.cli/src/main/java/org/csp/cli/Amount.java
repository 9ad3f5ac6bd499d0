package org.csp.cli;

import java.math.BigDecimal;
import org.csp.dsl.compile.Numbers;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFrame;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a decimal from 0, with or without an 'm' for metres. */
final class Amount implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
        return Decimals.parse(text.replaceFirst("\\s*m$", ""))
                .flatMap(Numbers::amount)
                .orElseThrow(() -> new TypeConversionException(
                        Words.quote(text) + " is no number from 0 to " + Words.number(MapFrame.FURTHEST.longValue())));
    }
}
