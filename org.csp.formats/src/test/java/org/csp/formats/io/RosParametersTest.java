package org.csp.formats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RosParametersTest {
    @TempDir
    private Path folder;

    /** rclcpp turns a block's name into a regular expression. */
    @Test
    void blocksMatchTheNodesThatRclcppsExpressionDoes() {
        Random random = new Random(1);
        int matched = 0;
        for (int round = 0; round < 2000; round++) {
            String block = name(random, "a", "b", "*", "**");
            String node = name(random, "a", "b");
            boolean expected = node.matches(block.replace("/*", "(/\\w+)"));

            assertThat(RosParameters.matches(block, node))
                    .as(block + " for " + node)
                    .isEqualTo(expected);
            assertThat(RosParameters.matches(block, RosParameters.instance(block)))
                    .isTrue();
            matched += expected ? 1 : 0;
        }
        assertThat(matched).isBetween(200, 1800);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /**: {P: {a.b: 1}}~/r/n: {P: {a: {b: 2}}}                     | 2
            /r/n: {P: {a: {b: 2}}}~/**: {P: {a.b: 1}}                     | 1
            r: {n: {P: {a.b: 1}}}~/**: {P: {a.b: 2}}~/r/n: {P: {a.b: 3}}  | 2
            r: {n: {P: {a: {b: 1}, a: {c: 2}}}}                           | 1
            r: {n: {P: {a.b: 1}}}~r: {n: {P: {c: 2}}}                     | 1
            q: &shared {n: {P: {a.b: 1}}}~r: *shared                      | 1
            /*/n: {P: {a.b: 1}}~/*: {P: {a.b: 2}}~n: {P: {a.b: 3}}        | 1
            """)
    void theLastBlockThatMatchesWins(String lines, String expected) throws Exception {
        assertThat(read(lines).node("/r/n").text("a.b")).contains(expected);
    }

    @Test
    void aliasesOfAliasesAreRefused() {
        StringBuilder lines = new StringBuilder("l0: &l0 {a: 1, b: 1}");
        for (int level = 1; level < 30; level++) {
            lines.append("~l" + level + ": &l" + level + " {a: *l" + (level - 1) + ", b: *l" + (level - 1) + "}");
        }

        assertThatThrownBy(() -> read(lines.toString())).hasMessageContaining("aliases of aliases");
    }

    private RosParameters read(String lines) throws IOException, FileException {
        return RosParameters.read(Files.writeString(
                folder.resolve("p.yaml"), lines.replace('~', '\n').replace("P:", "ros__parameters:")));
    }

    private static String name(Random random, String... parts) {
        return random.ints(1 + random.nextInt(4), 0, parts.length)
                .mapToObj(part -> "/" + parts[part])
                .collect(Collectors.joining());
    }
}
