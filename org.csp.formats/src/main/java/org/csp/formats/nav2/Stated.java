package org.csp.formats.nav2;

import org.csp.formats.io.Tree;

/**
 * A value as Nav2 takes it.
 *
 * @param <T> its type
 * @param value from the file, or by default
 * @param source where it is from, in words for a comment
 */
public record Stated<T>(T value, String source) {
    public static String sourceOf(Tree parameter) {
        return "from " + parameter.name() + ", " + parameter.place();
    }

    static <T> Stated<T> from(Tree parameter, T value) {
        return new Stated<>(value, sourceOf(parameter));
    }

    static <T> Stated<T> byDefault(String parameter, T value) {
        return new Stated<>(value, "Nav2's default for " + parameter);
    }
}
