package org.csp.cli;

import java.math.BigDecimal;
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
record Range(List<BigDecimal> values) {
    private static final int MOST_VALUES = 10_000;
    private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,18})?)";
    private static final Pattern SYNTAX =
            Pattern.compile(NUMBER + "(?:(?:\\.\\.|-)" + NUMBER + "(?::" + NUMBER + ")?)?");

    /** Reads "4..12", "0.5..3:0.25" with a stride, or one number. */
    static final class Parser implements ITypeConverter<Range> {
        @Override
        public Range convert(String text) {
            Matcher parts = SYNTAX.matcher(text.strip());
            if (!parts.matches()) {
                throw new TypeConversionException(Words.quote(text) + " is no range; write 4..12, or 10..100:10");
            }
            BigDecimal first = new BigDecimal(parts.group(1));
            BigDecimal last = parts.group(2) == null ? first : new BigDecimal(parts.group(2));
            BigDecimal stride = parts.group(3) == null ? BigDecimal.ONE : new BigDecimal(parts.group(3));
            List<BigDecimal> values = Stream.iterate(first, value -> value.compareTo(last) <= 0, stride::add)
                    .limit(MOST_VALUES + 1)
                    .toList();
            if (values.isEmpty() || values.size() > MOST_VALUES) {
                throw new TypeConversionException(Words.quote(text)
                        + " must rise, by a stride above 0, through at most " + Words.count(MOST_VALUES, "value"));
            }
            return new Range(values);
        }
    }
}
