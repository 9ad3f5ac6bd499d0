package org.csp.cli;

import java.time.Duration;
import java.util.Locale;
import org.csp.formats.io.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time limit: seconds, with or without decimals, or "none". */
final class Seconds implements ITypeConverter<Duration> {
    static final Duration NO_LIMIT = Duration.ofDays(36_500);

    @Override
    public Duration convert(String text) {
        if (text.equalsIgnoreCase("none")) {
            return NO_LIMIT;
        }
        if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
            throw new TypeConversionException(
                    Words.quote(text) + " is no time; give seconds, such as 30 or 0.5, or 'none'");
        }
        return Duration.ofNanos((long) Math.min(NO_LIMIT.toNanos(), Double.parseDouble(text) * 1e9));
    }

    static String format(Duration time) {
        return String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
    }
}
