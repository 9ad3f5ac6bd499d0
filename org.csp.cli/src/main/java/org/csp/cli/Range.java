package org.csp.cli;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.formats.io.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * The values of a sweep.
 *
 * @param values in rising order
 */
record Range(List<Integer> values) {
    private static final int MOST_VALUES = 10_000;
    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,9})(?:(?:\\.\\.|-)(\\d{1,9})(?::(\\d{1,9}))?)?");

    /** Reads "4..12", "10..100:10" with a stride, or one number. */
    static final class Parser implements ITypeConverter<Range> {
        @Override
        public Range convert(String text) {
            Matcher parts = SYNTAX.matcher(text.strip());
            if (!parts.matches()) {
                throw new TypeConversionException(Words.quote(text) + " is no range; write 4..12, or 10..100:10");
            }
            int first = Integer.parseInt(parts.group(1));
            int last = parts.group(2) == null ? first : Integer.parseInt(parts.group(2));
            int stride = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
            if (last < first || stride == 0 || (last - first) / stride >= MOST_VALUES) {
                throw new TypeConversionException(Words.quote(text)
                        + " must rise, by a stride of 1 or more, through at most " + Words.count(MOST_VALUES, "value"));
            }
            return new Range(Stream.iterate(first, value -> value <= last, value -> value + stride)
                    .toList());
        }
    }
}
