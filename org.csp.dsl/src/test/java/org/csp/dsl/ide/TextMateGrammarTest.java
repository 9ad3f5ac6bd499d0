package org.csp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Applies the TextMate grammar's patterns as an editor does, and compares its keywords with the parser's. */
class TextMateGrammarTest {
    private static final Path ROOT = Path.of(System.getProperty("csp.root"));

    @ParameterizedTest
    @ValueSource(strings = {"org.csp.dsl/src/main/resources/org/csp/dsl/robots.csp", "examples/warehouse.csp"})
    void coloursTheSameWordsAsKeywordsAsTheParserDoes(String model) throws IOException {
        String text = Files.readString(ROOT.resolve(model)) + "placement start { robot map /* robot */ START at rest }"
                + Samples.EVERY_CLAUSE;

        assertThat(keywords(text))
                .isNotEmpty()
                .isEqualTo(Highlight.in(Snapshot.of(text)).stream()
                        .filter(highlight -> highlight.style() == Highlight.Style.KEYWORD)
                        .map(Highlight::span)
                        .toList());
    }

    private static List<Span> keywords(String text) throws IOException {
        JsonArray rules = JsonParser.parseString(Files.readString(ROOT.resolve("editors/vscode/csp.tmLanguage.json")))
                .getAsJsonObject()
                .getAsJsonArray("patterns");
        Map<JsonObject, Matcher> matchers = new LinkedHashMap<>();
        rules.forEach(rule -> matchers.put(
                rule.getAsJsonObject(), pattern(rule.getAsJsonObject()).matcher(text)));
        List<Span> keywords = new ArrayList<>();
        for (int at = 0; at < text.length(); at++) {
            for (Map.Entry<JsonObject, Matcher> rule : matchers.entrySet()) {
                Matcher match = rule.getValue().region(at, text.length());
                if (match.lookingAt()) {
                    for (int group = 0; group <= match.groupCount(); group++) {
                        JsonObject scope = group == 0
                                ? rule.getKey()
                                : rule.getKey().getAsJsonObject("captures").getAsJsonObject(String.valueOf(group));
                        if (scope.has("name") && scope.get("name").getAsString().matches("(keyword|storage).*")) {
                            keywords.add(new Span(
                                    match.start(group), match.group(group).length()));
                        }
                    }
                    at = match.end() - 1;
                    break;
                }
            }
        }
        return keywords;
    }

    private static Pattern pattern(JsonObject rule) {
        return Pattern.compile(
                rule.has("match")
                        ? rule.get("match").getAsString()
                        : rule.get("begin").getAsString() + "(?s:.*?)"
                                + rule.get("end").getAsString());
    }
}
