package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A counted fleet's shift. A tug works for 8 h and charges for 2; a picker works for 2 h and charges for 1. */
class ShiftTest {
    private static final String HALL = "size 40 by 6  cell 2 m";
    private static final String WALLED = "size 40 by 20  cell 0.25 m  obstacle (0, 0) to (39, 0)";
    private static final String FEWEST = "minimize stations within 100 m";

    @TempDir
    private Path folder;

    /** Exponential times, and ways of about a second beside cycles of ten minutes, make the shift the queue M/M/c//N. */
    @ParameterizedTest
    @CsvSource({"4, 1", "12, 3", "12, 2"})
    void itAgreesWithTheFiniteSourceQueue(int robots, int stations) throws IOException {
        List<Object> options = new ArrayList<>(
                List.of("--variation", 100, "--standby", 0, "--turn-back", 50, "--hours", 150, "--seeds", 20));
        IntStream.range(0, stations).forEach(x -> options.addAll(List.of("--station", x + ",0")));
        JsonObject shift =
                shift(model("size 3 by 1  cell 0.25 m", "Quick count " + robots + "  " + FEWEST), options.toArray());

        double service = 120;
        double[] away = new double[robots + 1];
        away[0] = 1;
        for (int n = 1; n <= robots; n++) {
            away[n] = away[n - 1] * (robots - n + 1) * service / 480 / Math.min(n, stations);
        }
        double total = 0;
        double working = 0;
        double queued = 0;
        for (int n = 0; n <= robots; n++) {
            total += away[n];
            working += (robots - n) * away[n];
            queued += Math.max(0, n - stations) * away[n];
        }
        double wait = queued / (working / 480);
        assertThat(mean(shift, "working")).isCloseTo(working / total / robots, within(0.005));
        assertThat(mean(shift, "meanWait")).isCloseTo(wait, within(0.04 * wait));
        assertThat(shift.getAsJsonObject("meanWait").get("margin").getAsDouble())
                .isBetween(0.002 * wait, 0.04 * wait);
        assertThat(sum(uses(shift))).isCloseTo(working / total * service / 480, within(0.015 * stations));

        // One who arrives sees the others as they are on average without it, and waits for an Erlang time.
        double longer = 0;
        double served = stations * mean(shift, "wait95") / service;
        double term = Math.exp(-served);
        double fewer = 0;
        for (int n = stations; n < robots; n++) {
            fewer += term;
            term *= served / (n - stations + 1);
            longer += (robots - n) * away[n] / working * fewer;
        }
        assertThat(longer).isCloseTo(0.05, within(0.006));
    }

    @Test
    void aMixedFleetChargesAsMuchAsItDraws() throws IOException {
        JsonObject shift = shift(model(HALL, "Tug count 10, Picker count 3, GridRobot  " + FEWEST), "--hours", 500);

        assertThat(shift.getAsJsonArray("robots").asList().stream()
                        .map(kind -> Math.round(100 * mean(kind.getAsJsonObject(), "charging"))))
                .containsExactly(20L, 33L);
        assertThat(sum(uses(shift))).isCloseTo(3, within(0.03));
        assertThat(Stream.of("working", "driving", "waiting", "charging")
                        .mapToDouble(key -> mean(shift, key))
                        .sum())
                .isCloseTo(1, within(1e-5));
    }

    @Test
    void theAdvisedChargeIsSafeAndALowOneStrands() throws IOException {
        Path model = model(HALL, "Tug count 16  " + FEWEST);
        JsonObject advised = shift(model);
        Invocation low = Invocation.of("simulate", model, "--turn-back", "5%");

        assertThat(advised.get("strandings").getAsInt()).isZero();
        assertThat(advised.get("advisedTurnBack").getAsDouble())
                .isGreaterThan(advised.get("longestWait").getAsDouble() / (8 * 3600))
                .isLessThan(0.6);
        assertThat(low.exit()).isEqualTo(1);
        assertThat(low.out()).contains("but some strand", "at 5% (60 Wh); ", "do not block one another");
        assertThat(shift(model, "--turn-back", 5, "--standby", 0)
                        .get("strandings")
                        .getAsInt())
                .isZero();
    }

    @Test
    void robotsRunLowTogetherOnlyIfTheyStartFull() throws IOException {
        Path model = model(HALL, "Tug count 16  " + FEWEST);
        JsonObject running = shift(model, "--hours", 12, "--turn-back", 40, "--variation", 0);
        JsonObject full = shift(model, "--hours", 12, "--turn-back", 40, "--variation", 0, "--start", "full");

        assertThat(mean(running, "meanWait")).isLessThan(60);
        assertThat(mean(full, "meanWait")).isGreaterThan(3_600);
        assertThat(shift(model, "--hours", 4, "--turn-back", 40, "--variation", 0, "--start", "full"))
                .matches(early ->
                        mean(early, "working") == 1 && early.get("trips").getAsInt() == 0);
    }

    @Test
    void theDispatchRuleDecidesWhoUsesTheFarStation() throws IOException {
        Path model = model(
                HALL,
                "Tug count 6  minimize stations within 45 m  existing (0, 0), (1, 0), (39, 0)  busy (0, 0) to (9, 5) 1000 times");
        List<Double> nearest = uses(shift(model, "--dispatch", "nearest"));
        List<Double> near = uses(shift(model, "--dispatch", "within"));
        List<Double> soonest = uses(shift(model));

        assertThat(nearest.get(0)).isLessThan(nearest.get(1) / 2);
        assertThat(near.get(0)).isGreaterThan(0.4);
        assertThat(near.get(2)).isLessThan(0.02);
        assertThat(soonest.get(2)).isGreaterThan(0.1);
    }

    @Test
    void aDocksApproachIsDrivenBothWays() throws IOException {
        JsonObject shift = shift(model(WALLED, "Slow count 1  dock Bay  " + FEWEST), "--hours", 2000, "--seeds", 2);

        double perTrip =
                mean(shift, "driving") * 2 * 2000 * 3600 / shift.get("trips").getAsInt();
        assertThat(perTrip).isBetween(2 * 30.0 + 10, 2 * 30.0 + 100);
    }

    @Test
    void aPictureLabelsEachDockWithItsLoad() throws IOException {
        Path svg = folder.resolve("docks.svg");
        Invocation.of("place", model(WALLED, "Slow count 7  dock Bay  " + FEWEST), "--svg", svg);

        assertThat(Files.readString(svg).split(">70%</text>")).hasSize(1 + 2);
    }

    @Test
    void robotsKeepToTheirOwnRooms() throws IOException {
        Path model = model(HALL + "  obstacle (10, 0) to (10, 5)", "Tug count 8  " + FEWEST);
        List<Double> uses = uses(shift(model, "--station", "0,0", "--station", "20,0", "--station", "30,0"));

        assertThat(uses.get(0)).isCloseTo(0.4, within(0.05));
        assertThat(uses.get(1) + uses.get(2)).isCloseTo(1.2, within(0.05));
        assertThat(Invocation.of("simulate", model, "--station", "20,0").out())
                .containsPattern("Left out  25.\\d% of the start states of Tug");
    }

    @Test
    void aSeedGivesOneRun() throws IOException {
        Path model = model(HALL, "Tug count 8  " + FEWEST);

        assertThat(shift(model, "--hours", 24)).isEqualTo(shift(model, "--hours", 24));
        assertThat(mean(shift(model, "--hours", 24), "meanWait"))
                .isNotEqualTo(mean(shift(model, "--hours", 24, "--seed", 50), "meanWait"));
        assertThat(shift(model, "--seeds", 1).getAsJsonObject("working").keySet())
                .containsExactly("mean");
        assertThat(Invocation.of("simulate", model, "--alone", "--errands", 5).out())
                .contains("5 from seed 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tug count 4     | --hours 0                      | --hours is 0; give from 0.01
            Tug count 4     | --seeds 0                      | --seeds is 0; give from 1
            Tug count 4     | --turn-back 90 --charge-to 80  | set --charge-to above --turn-back
            Tug count 4     | --errands 5                    | drop it, or add --alone
            Tug count 4     | --alone --hours 5              | --alone rules out
            Tug count 40    | --hours 100000 --seeds 1000    | errands, but the limit is 2,000,000,000; lower --hours
            Tug             | --hours 5                      | counts no robots; write 'robot Tug count 12'
            Bare count 4    | --hours 5                      | needs a speed, but robot 'Bare' has none
            Endless count 4 | --hours 5                      | check 'battery', 'draw' and 'charge'
            """)
    void whatCannotRunIsRefused(String robots, String options, String words) throws IOException {
        Invocation run = Invocation.of(Stream.concat(
                        Stream.of("simulate", model(HALL, robots + "  " + FEWEST)), Stream.of(options.split(" ")))
                .toArray());

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(words);
    }

    @Test
    void aSweepShowsWhereOneMoreStationStopsPaying() throws IOException {
        Path csv = folder.resolve("sweep.csv");
        Path svg = folder.resolve("sweep.svg");
        Path model = model("size 20 by 2  cell 2 m", "Tug count 14  " + FEWEST);
        Invocation run = Invocation.of("sweep", model, "--stations", "2..7", "--csv", csv, "--svg", svg);
        List<String> lines = Files.readAllLines(csv);

        assertThat(run.exit()).isZero();
        assertThat(column(lines, "too_few")).containsExactly("true", "true", "false", "false", "false", "false");
        List<Double> working =
                column(lines, "working").stream().map(Double::valueOf).toList();
        assertThat(working).isSorted();
        // Two stations give 1,200 W, of which waiting robots take some.
        assertThat(working.get(0)).isBetween(0.2, 1200.0 / 150 / 14);
        assertThat(working.get(5)).isCloseTo(0.8, within(0.005));
        assertThat(column(lines, "strandings")).first().isNotEqualTo("0");
        assertThat(run.out()).contains("too few", "Beyond 5 stations, one more adds less than 0.1 robots' work.");
        assertThat(Files.readString(svg)).contains("time at work, in percent", "95th percentile");
    }

    /** The candidates are so close together that a second station shortens no way. */
    @ParameterizedTest
    @CsvSource({"Tug count 2", "Tug count 14"})
    void everyRowOfASweepHasItsStationsWhileThereIsRoom(String robots) throws IOException {
        Path model = model(HALL, robots + "  candidate (0, 3) to (4, 3)  " + FEWEST);

        assertThat(column(sweep(model, "1..6"), "placed")).containsExactly("1", "2", "3", "4", "5", "5");
    }

    @Test
    void aSweepPacksDocksCloselyWhereTheBestOnesLeaveNoRoom() throws IOException {
        Path model =
                model("size 14 by 20  cell 0.25 m  obstacle (0, 0) to (13, 0)", "Slow count 30  dock Bay  " + FEWEST);

        assertThat(column(sweep(model, "1..6"), "placed")).containsExactly("1", "2", "3", "4", "4", "4");
        assertThat(column(sweep(model, "7"), "placed")).containsExactly("4");
    }

    @Test
    void theSummaryAndTheJsonSayWhoseStationItIs() throws IOException {
        Path model = model(HALL, "Tug count 7  existing (1, 1), (20, 1)  " + FEWEST);

        assertThat(Invocation.of("simulate", model, "--dispatch", "own", "--hours", 24)
                        .out())
                .contains("its own: Tug 1 to 3 (load 60%)", "its own: Tug 4 to 7 (load 80%)", "one of its own");
        assertThat(shift(model, "--dispatch", "own", "--hours", 24)
                        .getAsJsonArray("stations")
                        .get(0)
                        .toString())
                .contains("\"ownLoad\":0.6,\"robots\":[\"Tug 1\",\"Tug 2\",\"Tug 3\"]");
    }

    /** Six robots turn back with 24 min of charge left, and five of them find the station taken for 114 min. */
    @Test
    void theReplayShowsWhenABatteryRunsFlat() throws Exception {
        Path html = folder.resolve("shift.html");
        Path model = model("size 3 by 1  cell 2 m", "Tug count 6  " + FEWEST);
        Invocation.of(
                "simulate",
                model,
                "--station",
                "0,0",
                "--start",
                "full",
                "--variation",
                0,
                "--turn-back",
                5,
                "--hours",
                9,
                "--dispatch",
                "own",
                "--html",
                html);

        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.open(html);
            assertThat(strandedAt(browser, "7.95")).isEqualTo("0");
            assertThat(strandedAt(browser, "8.05")).isEqualTo("5");
            assertThat(browser.text("#load-rows tr")).contains("Tug 1 to 6");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @Test
    void theReportShowsLoadsAndReplaysTheShift() throws Exception {
        Path html = folder.resolve("shift.html");
        Path model = model(HALL + "  obstacle (20, 0) to (20, 4)", "Tug count 8  " + FEWEST);
        Invocation.of("simulate", model, "--start", "full", "--variation", 0, "--turn-back", 50, "--html", html);

        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.open(html);
            assertThat(browser.text("#load-rows tr")).startsWith("dock_180%");
            assertThat(browser.text("#shift-counts")).startsWith("8 at work");
            browser.evaluate(
                    "(slider => (slider.value = 4.5 * 3600, slider.oninput()))(document.querySelector('#shift-time'))");
            assertThat(browser.text("#shift-counts")).isEqualTo("0 at work0 on the way6 waiting2 charging");
            browser.click("#shift-play");
            assertThat(browser.text("#shift-play")).isEqualTo("Pause");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    /** How many robots the replay calls stranded at some hour, when each is followed in turn. */
    private static String strandedAt(Browser browser, String hour) throws Exception {
        return browser.evaluate("""
                [...document.querySelector('#followed').options].filter(robot => {
                  robot.selected = true;
                  Object.assign(document.querySelector('#shift-time'), {value: %s * 3600}).oninput();
                  return document.querySelector('#followed-state').textContent === 'stranded, waiting';
                }).length""".formatted(hour));
    }

    private List<String> sweep(Path model, String stations) throws IOException {
        Path csv = folder.resolve("sweep.csv");
        Invocation run = Invocation.of(
                "sweep", model, "--stations", stations, "--hours", 1, "--seeds", 1, "--start", "full", "--csv", csv);
        assertThat(run.exit()).as(run.err()).isZero();
        return Files.readAllLines(csv);
    }

    private static List<String> column(List<String> lines, String name) {
        int index = List.of(lines.get(0).split(",")).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(",")[index]).toList();
    }

    private static double mean(JsonObject figures, String key) {
        return figures.getAsJsonObject(key).get("mean").getAsDouble();
    }

    private static List<Double> uses(JsonObject shift) {
        return shift.getAsJsonArray("stations").asList().stream()
                .map(station -> mean(station.getAsJsonObject(), "use"))
                .toList();
    }

    private static double sum(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }

    private static JsonObject shift(Path model, Object... options) {
        Invocation run = Invocation.of(Stream.concat(Stream.of("simulate", model, "--json", "-"), Stream.of(options))
                .toArray());
        assertThat(run.out()).as(run.err()).isNotEmpty();
        return JsonParser.parseString(run.out()).getAsJsonObject();
    }

    private Path model(String workspace, String clauses) throws IOException {
        return Files.writeString(folder.resolve("shift.csp"), """
                workspace W { %s }
                robot Tug { like GridRobot  speed 1 m per s  battery 1200 Wh  draw 150 W  charge 600 W }
                robot Picker { like GridRobot  speed 2 m per s  battery 200 Wh  draw 100 W  charge 200 W }
                robot Quick { like GridRobot  speed 0.5 m per s  battery 40 Wh  draw 150 W  charge 600 W }
                robot Slow { like GridRobot  radius 0.3 m  speed 0.1 m per s  battery 1200 Wh  draw 150 W  charge 600 W }
                robot Endless { like GridRobot  speed 1 m per s  battery 100000 kWh  draw 1 W  charge 600 W }
                robot Bare { like GridRobot  draw 150 W  charge 600 W }
                dock Bay { width 0.6 m  depth 0.3 m  approach 3 m }
                placement P { workspace W  robot %s }
                """.formatted(workspace, clauses));
    }
}
