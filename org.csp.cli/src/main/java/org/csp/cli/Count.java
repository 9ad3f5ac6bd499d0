package org.csp.cli;

import org.csp.formats.io.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a whole number from 0. */
final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
        if (!text.matches("\\d{1,10}") || Long.parseLong(text) > Integer.MAX_VALUE) {
            throw new TypeConversionException(
                    Words.quote(text) + " is no whole number from 0 to " + Words.number(Integer.MAX_VALUE));
        }
        return Integer.valueOf(text);
    }
}
