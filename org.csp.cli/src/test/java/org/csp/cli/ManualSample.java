package org.csp.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Output as the manual shows it. Text is a run of whole lines, which may be wrapped anew; "..." stands for what is left
 * out. JSON may leave out any key or element. Models and YAML are compared without their comments.
 *
 * @param exact if not, its numbers and absolute paths stand for any others
 */
record ManualSample(String language, String text, boolean exact) {
    private static final String NUMBER = "-?\\d+(?:,\\d{3})*(?:\\.\\d+)?";
    private static final String PATH = "\"/[^\"]*\"";

    boolean isIn(String output) {
        if (language.equals("json")) {
            JsonElement shown = JsonParser.parseString(text.startsWith("{") ? text : "{" + text + "}");
            return output.startsWith("{")
                    && parts(JsonParser.parseString(output)).anyMatch(part -> agree(shown, part));
        }
        String words = Stream.of(withoutComments(text).strip().split("\\s+"))
                .map(this::pattern)
                .collect(Collectors.joining("\\s+"));
        return Pattern.compile("(?m)^\\h*" + words + "\\h*$")
                .matcher(withoutComments(output))
                .find();
    }

    private String pattern(String word) {
        if (word.equals("...")) {
            return "(?s:.*?)";
        }
        return exact
                ? Pattern.quote(word)
                : Pattern.compile(PATH + "|" + NUMBER)
                        .matcher(Pattern.quote(word))
                        .replaceAll(free -> Matcher.quoteReplacement(
                                "\\E" + (free.group().startsWith("\"") ? PATH : NUMBER) + "\\Q"));
    }

    private String withoutComments(String source) {
        return switch (language) {
            case "csp" -> source.replaceAll("//.*", "");
            case "yaml" -> source.replaceAll("(?m)(^|\\h)#.*", "");
            default -> source;
        };
    }

    private boolean agree(JsonElement shown, JsonElement real) {
        if (shown.isJsonObject()) {
            return real.isJsonObject()
                    && shown.getAsJsonObject().entrySet().stream()
                            .allMatch(entry -> real.getAsJsonObject().has(entry.getKey())
                                    && agree(
                                            entry.getValue(),
                                            real.getAsJsonObject().get(entry.getKey())));
        }
        if (shown.isJsonArray()) {
            return real.isJsonArray()
                    && children(shown).allMatch(element -> children(real).anyMatch(other -> agree(element, other)));
        }
        return shown.equals(real) || !exact && isNumber(shown) && isNumber(real);
    }

    private static boolean isNumber(JsonElement value) {
        return value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
    }

    private static Stream<JsonElement> parts(JsonElement whole) {
        return Stream.concat(Stream.of(whole), children(whole).flatMap(ManualSample::parts));
    }

    private static Stream<JsonElement> children(JsonElement parent) {
        if (parent.isJsonObject()) {
            return parent.getAsJsonObject().asMap().values().stream();
        }
        return parent.isJsonArray() ? parent.getAsJsonArray().asList().stream() : Stream.empty();
    }
}
