package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands say of a counted fleet, in an aisle of twelve cells where each robot brings a load of a fifth. */
class LoadResultsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count 12  minimize stations within 20 m                       | 3 | load     | load; for range alone, 1 station would do
            count 5   minimize stations within 1 m                        | 4 | range    | range; for load alone, 2 stations would do
            count 2   minimize stations within 1 m                        | 4 | range    | range; for load alone, 1 station would do
            count 12  minimize stations within 1 m  busy (0, 0) 22 times  | 6 | both     | range and load together; for range alone 4
            count 2   minimize stations within 20 m  existing (0, 0), (1, 0) | 2 | existing | the existing stations
            """)
    void theSummarySaysWhatSetsTheNumber(String clauses, int stations, String cause, String words) throws IOException {
        JsonObject result =
                Invocation.of("place", aisle(clauses), "--json", "-").placement(0);

        assertThat(loads(result)).hasSize(stations).allMatch(load -> load > 0 && load <= 0.8);
        assertThat(result.getAsJsonObject("load").get("setBy").getAsString()).isEqualTo(cause);
        assertThat(Invocation.of("place", aisle(clauses)).out()).contains("Set by    " + words);
    }

    @Test
    void theHeadlineNamesOneStationForItsDistance() throws IOException {
        String question = "count 12  minimize stations within 20 m";

        assertThat(Invocation.of("place", aisle(question)).out()).contains("3 stations, the nearest within ");
        assertThat(Invocation.of("place", aisle(question + "  redundancy 2")).out())
                .containsPattern("3 stations, within \\d+ m to the 2nd nearest");
    }

    @Test
    void theLeastDistanceIsTheLimitThatCarriesTheLoad() throws IOException {
        Path model = aisle(
                "count 8  minimize distance with 2 stations  existing (0, 0), (6, 0)  busy (8, 0) to (11, 0) 10 times");
        JsonObject result =
                Invocation.of("place", model, "--json", "-", "--gap", 0).placement(0);

        assertThat(result.get("status").getAsString()).isEqualTo("optimal");
        assertThat(List.of(
                        result.get("distance").getAsInt(), result.get("bound").getAsInt()))
                .containsExactly(9, 9);
        assertThat(result.getAsJsonObject("load").get("nearest").getAsInt()).isEqualTo(5);
        assertThat(loads(result)).containsExactly(0.8, 0.8);
        assertThat(Invocation.of("place", model).out()).contains("P: 9 m, with 2 stations", "load: within 5 m every");
    }

    @Test
    void givenStationsCanServeEveryStateAndYetBeOverloaded() throws IOException {
        Path model = aisle("count 8  minimize stations within 4 m");
        Invocation summary = Invocation.of("verify", model, "--station", "4,0", "--station", "11,0");
        JsonObject result = JsonParser.parseString(
                        Invocation.of("verify", model, "--station", "4,0", "--station", "11,0", "--json", "-")
                                .out())
                .getAsJsonObject();

        assertThat(summary.exit()).isEqualTo(1);
        assertThat(summary.out())
                .contains("but 1 station would be overloaded", "load 93.4%")
                .contains("area from (0.5 m, 0.5 m) to (6.5 m, 0.5 m) reach only dock_1, and need at least 2 stations");
        assertThat(result.get("status").getAsString()).isEqualTo("overloaded");
        assertThat(loads(result)).containsExactly(0.933333333, 0.666666666);
        assertThat(Invocation.of("verify", model, "--station", "3,0", "--station", "8,0")
                        .exit())
                .isZero();
    }

    @Test
    void anOverloadedAreaIsNamedInMetresWithARemedy() throws IOException {
        Invocation run = Invocation.of(
                "place", aisle("count 20 within 1 m  minimize stations within 1 m  busy (0, 0) 11 times"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("the area from (0.5 m, 0.5 m) to (0.5 m, 0.5 m)", "'robot Tug within 2 m count 20'");
    }

    @Test
    void aTableHasTheLoadsAndCanBeJudgedAgain() throws IOException {
        Path model = aisle("count 6  minimize stations within 20 m");
        Path table = folder.resolve("stations.csv");
        Invocation.of("place", model, "--csv", table);

        assertThat(Files.readAllLines(table)).hasSize(3).allMatch(row -> row.endsWith(",load") || row.endsWith(",0.6"));
        assertThat(Invocation.of("verify", model, "--stations", table).out()).contains("load 60%");
    }

    @Test
    void energyIsInWattHoursAndSmtLibIsRefused() throws IOException {
        Path model = aisle("count 8  minimize stations within 0.2 Wh");

        assertThat(Invocation.of("place", model).out())
                .contains("within 0.2 Wh, robot Tug count 8")
                .doesNotContain("energy");
        assertThat(Invocation.of("smt", model, "--encoding", "cover", "--value", 2)
                        .err())
                .contains("does not support counted robots");
    }

    private static List<Double> loads(JsonObject result) {
        return result.getAsJsonArray("stations").asList().stream()
                .map(station -> station.getAsJsonObject().get("load").getAsDouble())
                .toList();
    }

    private Path aisle(String clauses) throws IOException {
        return Files.writeString(folder.resolve("aisle.csp"), """
                workspace Aisle { size 12 by 1  cell 1 m }
                robot Tug { like GridRobot  speed 1 m per s  battery 1200 Wh  draw 150 W  charge 600 W }
                placement P { workspace Aisle  robot Tug %s }
                """.formatted(clauses));
    }
}
