package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every placement in an example states its optimum, and must prove it. */
class ExamplesTest {
    private static final Pattern CLAIM =
            Pattern.compile("// Optimum: ([\\d.]+) (\\w+)(?:, average trip ([\\d.]+))?.*\\Rplacement (\\w+)");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Invocation.ROOT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".csp"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void provesTheStatedOptimum(Path example) throws IOException {
        String text = Files.readString(example);
        List<MatchResult> claims = CLAIM.matcher(text).results().toList();

        assertThat(Invocation.of("check", example).exit()).isZero();
        assertThat(text.lines().filter(line -> line.startsWith("placement"))).hasSameSizeAs(claims);
        for (MatchResult claim : claims) {
            JsonObject result = Invocation.of(
                            "place", example, "--placement", claim.group(4), "--gap", "0", "--json", "-")
                    .placement(0);
            assertThat(result.get("status").getAsString()).isEqualTo("optimal");
            assertThat(result.get("bound").getAsBigDecimal()).isEqualByComparingTo(claim.group(1));
            assertThat(value(result, claim.group(2))).isEqualByComparingTo(claim.group(1));
            assertThat(result.has("trips")).isEqualTo(claim.group(3) != null);
            if (result.has("trips")) {
                JsonObject trips = result.getAsJsonObject("trips");
                assertThat(trips.get("average").getAsBigDecimal()).isEqualByComparingTo(claim.group(3));
                assertThat(trips.get("proven").getAsBoolean()).isTrue();
            }
        }
    }

    /** A claim's unit stands for a field of the result. */
    private static BigDecimal value(JsonObject result, String unit) {
        return unit.startsWith("station")
                ? BigDecimal.valueOf(result.getAsJsonArray("stations").size())
                : result.get(Map.of("m", "distance", "s", "time").getOrDefault(unit, unit))
                        .getAsBigDecimal();
    }
}
