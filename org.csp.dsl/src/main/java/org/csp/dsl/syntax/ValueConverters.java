package org.csp.dsl.syntax;

import com.google.inject.Singleton;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Turns literals into values. None fails: whether a value makes sense is for the validator to say. */
@Singleton
public class ValueConverters extends AbstractDeclarativeValueConverterService {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"]|u\\p{XDigit}{4})");
    private static final Pattern ABSURD = Pattern.compile(".{100,}|.*[eE][-+]?\\d{4,}");

    /** Outside every range, and cheap to compare. */
    private static final BigDecimal TOO_LONG = new BigDecimal("1e100");

    @ValueConverter(rule = "NUMBER")
    public IValueConverter<BigDecimal> number() {
        return converter(
                text -> ABSURD.matcher(text).matches() ? TOO_LONG : new BigDecimal(text), BigDecimal::toPlainString);
    }

    /** A backslash escapes only a backslash, a quote or a character code, so Windows paths read as typed. */
    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return converter(ValueConverters::unquote, ValueConverters::quote);
    }

    /** A text as a string literal of the language. */
    public static String quote(String value) {
        StringBuilder literal = new StringBuilder("\"");
        for (char c : value.toCharArray()) {
            if (c < ' ') {
                literal.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                literal.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return literal.append('"').toString();
    }

    private static String unquote(String literal) {
        return ESCAPE.matcher(literal.substring(1, literal.length() - 1)).replaceAll(escape -> {
            String body = escape.group(1);
            return Matcher.quoteReplacement(
                    body.length() == 1 ? body : String.valueOf((char) Integer.parseInt(body.substring(1), 16)));
        });
    }

    private static <T> IValueConverter<T> converter(Function<String, T> read, Function<T, String> write) {
        return new IValueConverter<>() {
            @Override
            public @Nullable T toValue(@Nullable String text, INode node) {
                boolean broken = text == null || node != null && node.getSyntaxErrorMessage() != null;
                try {
                    return broken || text == null ? null : read.apply(text);
                } catch (IllegalArgumentException | IndexOutOfBoundsException madeUpByErrorRecovery) {
                    return null;
                }
            }

            @Override
            public String toString(T value) {
                return write.apply(value);
            }
        };
    }
}
