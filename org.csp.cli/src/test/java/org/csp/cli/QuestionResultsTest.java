package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code place} and {@code verify} write for energy, fleets, terms and budgets. */
class QuestionResultsTest {
    private static final String FLEET = "robot Cart, Turtlebot within 6 steps  minimize stations within 30 percent";
    private static final String BUDGET =
            "robot Cart  maximize coverage with 1 station within 0.2 energy  candidate (4, 0)";
    private static final String BACKED_UP =
            "robot Cart  minimize energy with 2 stations  existing (5, 0)  redundancy 2";

    @TempDir
    private Path folder;

    @Test
    void energyAndItsBoundAreExact() throws IOException {
        Invocation run = run("robot Cart  minimize energy with 1 station", "place --json @r.json --from 9,0 --trace");

        assertThat(run.out())
                .contains(
                        "P: 0.6 energy, with 1 station: proven optimal",
                        "Worst     0.6 energy (30% of the battery), from (0, 0) still",
                        "Plan from (9, 0) still: 0.6 energy (30% of the battery) in 3 steps");
        assertThat(run.err()).contains("best 0.6 energy, bound 0.6");
        assertThat(file("r.json"))
                .content()
                .contains(
                        "\"minimize\": \"energy\"",
                        "\"steps\": 6,",
                        "\"energy\": 0.6,",
                        "\"bound\": 0.6,",
                        "\"covered\": 10,")
                .doesNotContain("robot");
    }

    @Test
    void aFleetsStatesNameTheirRobots() throws IOException {
        JsonObject result = run(FLEET, "place --plans --json -").placement(0);

        assertThat(result.getAsJsonArray("plans"))
                .hasSize(20)
                .contains(json("{robot: Cart, x: 7, y: 0, configuration: still, primitives: [west]}"))
                .contains(json("{robot: Turtlebot, x: 5, y: 0, configuration: still, primitives: [straight]}"));
        assertThat(result.get("robots"))
                .isEqualTo(
                        json(
                                "[{name: Cart, starts: 10, covered: 10, steps: 6, energy: 0.6}, {name: Turtlebot, starts: 10, covered: 10, steps: 6}]"));
        assertThat(run(FLEET, "place --from 7,0").out())
                .contains(
                        "within 0.6 energy for Cart and 6 steps for Turtlebot",
                        "Plan from Cart (7, 0)",
                        "Plan from Turtlebot (7, 0)");
        assertThat(run(FLEET, "place --from 7,0 --robot Turtlebot").out()).doesNotContain("Plan from Cart");
    }

    @Test
    void aFleetsExportsAreForTheChosenRobot() throws IOException {
        run(FLEET, "place --policy @each.json --svg @p.svg");
        run(FLEET, "place --robot Turtlebot --policy @turtle.json --from 8,0 --path @path.yaml");

        assertThat(file("each.Cart.json")).content().contains("\"robot\":\"Cart\"", "\"energy\":0.6,", "\"cost\":0.2,");
        assertThat(file("turtle.json"))
                .content()
                .contains("\"robot\":\"Turtlebot\"", "diagonal")
                .doesNotContain("cost");
        assertThat(file("path.yaml")).content().containsSubsequence("x: 8.5", "x: 7.5", "x: 6.5");
        assertThat(file("p.svg"))
                .content()
                .containsSubsequence(">Cart<", ">costliest plan<", ">Turtlebot<", ">longest plan<");
    }

    @Test
    void aBudgetHasPlansForTheCoveredAndListsTheRest() throws IOException {
        Invocation run = run(BUDGET, "place --plans --json @r.json --svg @p.svg --from 0,0");
        JsonObject result = run(BUDGET, "place --plans --json -").placement(0);

        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains(
                        "4 of 10 start states covered, with 1 station: proven optimal",
                        "0 R * * * S . ! ! ! !",
                        "(0, 0) still (not covered)");
        assertThat(file("r.json"))
                .content()
                .contains("\"maximize\": \"coverage\"", "\"steps\": 2,", "\"bound\": 4,", "\"covered\": 4,");
        assertThat(columns(result, "plans")).containsExactly(2, 3, 4, 5);
        assertThat(columns(result, "missedStates")).containsExactly(0, 1, 6, 7, 8, 9);
        assertThat(file("p.svg"))
                .content()
                .contains("d='M0 0H2v1H0zM6 0H10v1H6z'", ">not covered<", ">candidate sites<");
    }

    @Test
    void aBudgetThatCoversNothingIsStillWritten() throws IOException {
        Invocation run = run(
                "robot Cart, Sled  maximize coverage with 0 stations within 3 steps",
                "place --plans --svg @p.svg --html @p.html --csv @p.csv --docks @d.yaml --robot Sled --policy @p.json --from 1,0");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("0 of 20 start states covered", "none reaches a station", "and 8 more");
    }

    @Test
    void backupsLeadToTheOtherStationsAndExistingOnesAreMarked() throws IOException {
        String fixed = BACKED_UP + "  candidate (6, 0)";
        Invocation run = run(fixed, "place --from 8,0 --csv @s.csv --docks @d.yaml --svg @p.svg");
        JsonObject result = run(fixed, "place --plans --json -").placement(0);

        assertThat(run.out())
                .contains(
                        "0.8 energy to the 2nd nearest, with 2 stations (1 existing)",
                        "E S * R",
                        "cell (5, 0) existing",
                        "Backup to (5, 0): 0.6 energy");
        assertThat(result.getAsJsonArray("plans").get(7))
                .isEqualTo(
                        json(
                                "{x: 7, y: 0, configuration: still, primitives: [west], backups: [{station: {x: 5, y: 0}, primitives: [west, west]}]}"));
        assertThat(result.getAsJsonArray("stations"))
                .extracting(station -> station.getAsJsonObject().has("existing"))
                .containsExactly(true, false);
        assertThat(file("s.csv")).content().containsPattern(",existing\nP,dock_1,5,0,.*,true\nP,dock_2,6,0,.*,false\n");
        assertThat(file("p.svg")).content().contains("m), existing</title>", ">its backup<");
        assertThat(run(fixed, "verify --stations @d.yaml").out())
                .startsWith("P: 2 stations (1 existing) serve every start state");
    }

    @Test
    void theAverageTripComesWithItsBound() throws IOException {
        String clauses = "robot Turtlebot  minimize stations within 9 steps  shorten trips";

        assertThat(run(clauses, "place").out())
                .contains("2.5 steps on average to the nearest station: proven shortest");
        assertThat(run(clauses, "place --json -").placement(0).get("trips"))
                .isEqualTo(json("{unit: steps, average: 2.5, bound: 2.5, total: 25, proven: true}"));
    }

    @Test
    void aSuggestionSaysWhatToTakeOut() throws IOException {
        String clauses = "robot Cart, Sled  minimize stations within 1 step  forbid East  existing (1, 0)";
        Invocation run = run(clauses, "place --html @p.html --svg @p.svg");
        JsonObject result = run(clauses, "place --json -").placement(0);

        assertThat(run.exit()).isOne();
        assertThat(file("p.svg")).content().contains("m), existing</title>");
        assertThat(run.out()).contains("without 'forbid'", "x forbidden");
        assertThat(result.getAsJsonArray("suggestions")).contains(json("{clauses: [], removed: [forbid]}"));
        assertThat(result.getAsJsonArray("unserved"))
                .isNotEmpty()
                .allMatch(state -> state.getAsJsonObject().has("robot"));
    }

    @Test
    void zonesAreDrawnAlongTheirEdges() throws Exception {
        run(
                "robot Cart  minimize stations within 1 energy  forbid (0, 0) to (1, 0)  exempt East",
                "place --svg @p.svg");

        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(file("p.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("East", "no station allowed", "exempt from cover", "named zone");
        assertThat(file("p.svg")).content().contains("d='M0 0h2v1h-2z'", "d='M0 1h2M0 0v1M0 0h2M2 0v1'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            robot Cart  minimize stations within 0.6 energy                  | --station 6,0 | 0 | serves every start state, within 0.6 energy
            robot Cart  minimize stations within 30 percent                  | --station 5,0 | 1 | misses 1 of 10 start states, within 30 percent
            robot Cart  minimize stations within 30 percent  exempt East     | --station 5,0 | 0 | 3 left out by 'start viable' or 'exempt'
            robot Cart, Sled within 2 energy  minimize stations within 9 steps | --station 6,0 | 1 | Sled (9, 0) idle
            robot Cart  minimize steps with 2 stations  redundancy 2         | --station 6,0 | 1 | 0 too far from 2 stations, 10 with no way to so many
            robot Cart  minimize steps with 2 stations  existing (4, 0)      | --json @v     | 0 | 1 station (1 existing) serves every start state
            robot Cart  minimize energy with 1 station  existing (4, 0)      | --station 6,0 | 0 | more than the 1 that the placement allows
            robot Cart  minimize steps with 1 station  forbid East           | --station 8,0 | 0 | (8, 0) stands where 'forbid' allows no station
            robot Cart  minimize steps with 1 station  candidate East        | --station 2,0 | 0 | (2, 0) stands where 'candidate' allows no station
            robot Cart  maximize coverage with 1 station within 2 steps      | --station 4,0 | 1 | Covered   5 of 10 start states (50%)
            """)
    void verifyJudgesByThePlacementsQuestion(String clauses, String options, int exit, String text) throws IOException {
        Invocation run = run(clauses, "verify " + options);

        assertThat(run.out()).contains(text);
        assertThat(run.exit()).isEqualTo(exit);
    }

    @Test
    void theJudgementsFileNamesRobotsAndMisplacedStations() throws IOException {
        JsonObject judgement = json(run(
                                "robot Cart, Sled  minimize stations within 1 energy  forbid East",
                                "verify --station 7,0 --json -")
                        .out())
                .getAsJsonObject();

        assertThat(judgement.get("energy").getAsString()).isEqualTo("2");
        assertThat(judgement.get("misplaced")).isEqualTo(json("[{x: 7, y: 0, clause: forbid}]"));
        assertThat(judgement.get("missedStates")).isEqualTo(json("[{robot: Sled, x: 9, y: 0, configuration: idle}]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            place --path @p --from 8,0            | choose 'Cart' or 'Turtlebot' with --robot
            place --robot Sled                    | has no robot 'Sled'; choose 'Cart' or 'Turtlebot'
            place --from 1,0,idle                 | robot 'Cart' has no configuration 'idle'
            place --algorithm naive               | aisle.csp:17:11: error: placement 'P'
            smt --value 1                         | aisle.csp:17:11: error: placement 'P'
            smt --encoding cover --value 1.5      | only energy, distance and time have fractions
            smt --encoding cover --value -1       | '-1' is no number from 0
            sweep --steps 1..2:0.5                | --steps takes whole numbers
            sweep --percent 90..110:10            | percent must be 100 or less
            sweep --energy 1..2:0                 | by a stride above 0
            sweep --energy 1 --steps 1            | give one of
            sweep --percent 10 --robots Sled      | battery
            simulate --threshold 1                | choose one with --robot
            simulate --robot Turtlebot --threshold 5% | counts steps
            simulate --robot Cart --threshold 100%    | raise --capacity
            simulate --fail 32                    | the limit is 31
            """)
    void badUsageIsExplained(String command, String message) throws IOException {
        Invocation run = run(FLEET, command);

        assertThat(run.err()).contains(message);
        assertThat(run.exit()).isEqualTo(2);
    }

    private Invocation run(String clauses, String command) throws IOException {
        return Aisle.run(folder, clauses, command);
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private static JsonElement json(String text) {
        return JsonParser.parseString(text);
    }

    private static Stream<Integer> columns(JsonObject result, String key) {
        return result.getAsJsonArray(key).asList().stream()
                .map(state -> state.getAsJsonObject().get("x").getAsInt());
    }
}
