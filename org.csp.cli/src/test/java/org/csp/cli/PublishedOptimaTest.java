package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.csp.dsl.syntax.ValueConverters;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's questions, on its authors' own files and under their program's rules. */
class PublishedOptimaTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "warehouse.12by12, 12, simple8, stations within 6 steps, 2",
        "warehouse.17by17, 17, simple8, stations within 6 steps, 4",
        "antlab2.17by17, 17, simple8, stations within 6 steps, 5",
        "antlab2.12by12, 12, quad, stations within 6 steps, 3",
        "warehouse.12by12, 12, simple8, steps with 5 stations, 4",
        "warehouse.12by12, 12, dubin, stations within 6 steps, 7",
        "antlab2.12by12, 12, dubin, stations within 6 steps, 7",
        "warehouse.12by12, 12, dubin, steps with 9 stations, 5"
    })
    void autoProvesTheOptimum(String map, int side, String robot, String goal, int optimum) throws IOException {
        Path model = Files.writeString(
                folder.resolve("paper.csp"),
                "workspace W { size " + side + " by " + side + " obstacles " + quoted("obstacle.txt." + map) + " }"
                        + " robot R { primitives " + quoted("2d_template_" + robot + ".txt") + " }"
                        + " placement P { workspace W robot R minimize " + goal
                        + " start at rest arrive at any speed sites along obstacles border open }");

        JsonObject result = Invocation.of("place", model, "--json", "-").placement(0);

        assertThat(result.get("status").getAsString()).isEqualTo("optimal");
        assertThat(result.get("bound").getAsInt()).isEqualTo(optimum);
    }

    private static String quoted(String file) {
        return ValueConverters.quote(PublicData.file("paper/original/" + file).toString());
    }
}
