package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.results.report.HtmlReport;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Placer;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HTML report, in a real browser with no network. */
class ReportTest {
    private static final String PIXELS = "document.getElementById('map').toDataURL()";

    @TempDir
    private static Path folder;

    private static Browser browser;
    private static Path report;

    @BeforeEach
    void start() throws Exception {
        browser = browser == null ? new Browser(folder.resolve("profile")) : browser;
        report = folder.resolve("report.html");
    }

    @AfterEach
    void nothingWentWrong() throws Exception {
        if (browser != null) {
            assertThat(browser.complaints()).isEmpty();
        }
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aPlansLengthIncludesTheWayIntoTheDock() throws Exception {
        Path model = Files.writeString(folder.resolve("docked.csp"), """
                workspace W { size 4 m by 3 m  cell 0.1 m  obstacle (0, 0) to (1, 29) }
                robot R { like GridRobot  radius 0.2 m }
                dock Bay { width 0.4 m  depth 0.2 m }
                placement P { workspace W  robot R  dock Bay  minimize distance with 1 station }
                """);
        String summary = Invocation.of("place", model, "--html", report).out();
        browser.open(report);

        browser.click("#worst");

        assertThat(browser.text("#plan-text"))
                .contains(summary.substring("P: ".length(), summary.indexOf(',')) + " to dock_1");
    }

    @Test
    void showsTheResultAndAPlanOnClick() throws Exception {
        Invocation.of("place", Corridor.write(folder), "--html", report);
        browser.open(report);

        assertThat(browser.text("#status")).isEqualTo("optimal");
        assertThat(browser.text("#facts")).contains("at least 1 station");
        assertThat(browser.text("#stations")).contains("dock_1", "1.750", "2.750");
        String areas = browser.evaluate(PIXELS);
        browser.click("#show-heat");
        String heat = browser.evaluate(PIXELS);
        assertThat(heat).isNotEqualTo(areas);
        assertThat(browser.text("#legend")).contains("4 steps");

        int cell = cellSize("map.clientWidth / 11");
        browser.click("#map", 3 * cell, 0);
        assertThat(browser.text("#plan-text")).isEqualTo("From (8, 1) at (3.25 m, 2.75 m), still: 3 steps to dock_1.");
        assertThat(browser.evaluate(PIXELS)).isNotEqualTo(heat);
        browser.click("#map", 0, cell);
        assertThat(browser.text("#plan-text")).endsWith("no plan.");
    }

    @Test
    void switchesBetweenPlacementsWithAndWithoutStations() throws Exception {
        Path model = Corridor.write(folder);
        Files.writeString(
                model,
                "placement None { workspace W robot Turtlebot minimize steps with 0 stations }",
                StandardOpenOption.APPEND);
        Invocation.of("place", model, "--html", report);
        browser.open(report);

        browser.click("#scenes option:nth-child(2)");
        browser.await("body[data-ready=\"1\"]");

        assertThat(browser.text("h1")).isEqualTo("None infeasible");
        assertThat(browser.text("#stations")).isEmpty();
    }

    @Test
    void replaysARun() throws Exception {
        Invocation.of("simulate", Corridor.write(folder), "--worst", "--threshold", 3, "--html", report);
        browser.open(report);

        assertThat(browser.text("#moment")).isEqualTo("3 of 30: put down");
        browser.click("#next-trip");
        assertThat(browser.text("#moment")).isEqualTo("0 of 30: stranded");
        browser.click("#play");
        browser.await("#battery:not([value=\"0\"])");
        assertThat(Integer.parseInt(browser.evaluate("document.getElementById('time').value")))
                .isGreaterThan(4);
    }

    @Test
    void showsEachRobotOfAFleetInItsOwnMeasure() throws Exception {
        Aisle.run(
                folder,
                "robot Cart, Turtlebot within 6 steps  minimize stations within 0.6 energy  forbid East",
                "place --html @report.html");
        browser.open(report);
        browser.click("#show-heat");
        clickInAisle(9);

        assertThat(browser.text("#legend")).contains("0.6 energy", "no station allowed", "named zone");
        assertThat(browser.text("#pointer")).endsWith("0.6 energy");
        assertThat(browser.text("#plan-text")).endsWith("still: 0.6 energy to dock_1.");

        browser.click("#robots option:nth-child(2)");
        browser.await("body[data-robot=\"1\"]");
        clickInAisle(9);

        assertThat(browser.text("#legend")).contains("6 steps");
        assertThat(browser.text("#plan-text")).endsWith("still: 3 steps to dock_1.");
    }

    @Test
    void saysWhyABudgetLeavesACellOut() throws Exception {
        Aisle.run(
                folder,
                "robot Cart  maximize coverage with 1 station within 0.3 energy  existing (4, 0)",
                "place --html @report.html");
        browser.open(report);

        assertThat(browser.text("#facts")).contains("at most 5 start states");
        assertThat(browser.text("#legend")).contains("not covered", "existing station");
        clickInAisle(1);
        assertThat(browser.text("#plan-text")).endsWith("0.3 energy to dock_1.");
        clickInAisle(0);
        assertThat(browser.text("#plan-text")).endsWith("0.4 energy to dock_1, beyond the threshold.");
    }

    @Test
    void readsEveryBackupFromThePolicyAsTheResultFileHasIt() throws Exception {
        Path model = Files.writeString(
                folder.resolve("three.csp"),
                "workspace W { size 6 by 5 obstacle (2, 2) } placement P { workspace W robot DifferentialDrive minimize stations within 9 steps redundancy 3 }");
        JsonArray plans = Invocation.of("place", model, "--plans", "--json", "-", "--html", report)
                .placement(0)
                .getAsJsonArray("plans");
        browser.open(report);
        int cell = cellSize("Math.min(map.clientWidth / 6, map.clientHeight / 5)");

        for (int index = 0; index < plans.size(); index += 7) {
            JsonObject plan = plans.get(index).getAsJsonObject();
            browser.click(
                    "#map",
                    (2 * plan.get("x").getAsInt() - 5) * cell / 2,
                    (2 - plan.get("y").getAsInt()) * cell);
            browser.click("#configurations option:nth-child("
                    + (1
                            + List.of("east", "north", "west", "south")
                                    .indexOf(plan.get("configuration").getAsString())) + ")");

            assertThat(
                            browser.evaluate(
                                    "JSON.stringify([...document.querySelectorAll('#backups .quiet')].map(p => p.textContent.match(/[^, ]+/g) ?? []))"))
                    .isEqualTo(plan.getAsJsonArray("backups").asList().stream()
                            .map(backup ->
                                    backup.getAsJsonObject().get("primitives").toString())
                            .collect(Collectors.joining(",", "[", "]")));
        }
    }

    @Test
    void replaysEachRobotWithExactCharges() throws Exception {
        Aisle.run(
                folder,
                "robot Cart, Sled  minimize energy with 2 stations  redundancy 2  existing (6, 0), (8, 0)",
                "simulate --worst --fail 1 --html @report.html");
        browser.open(report);

        assertThat(browser.text("#moment")).isEqualTo("0.8 of 2: put down");
        assertThat(browser.text("#run-facts")).contains("out of order");
        browser.click("#robots option:nth-child(2)");
        browser.await("body[data-robot=\"1\"]");
        browser.click("#next-trip");
        assertThat(browser.text("#moment")).isEqualTo("30 of 30: recharged");
    }

    @Test
    void keepsHostileNamesAsText() throws Exception {
        String name = "</script><img src=x onerror=alert(1)><!--{{data}}";
        Configuration still = new Configuration(name, true);
        Cell east = new Cell(1, 0);
        Robot robot = new Robot(
                name, List.of(still), List.of(new Primitive(name, still, east, still, List.of(Cell.ORIGIN, east))));
        Problem problem = new Problem(
                Grid.builder(2, 1).build(),
                robot,
                new Objective.FewestStations(1),
                Rules.DEFAULT.with(Rules.Start.ALL));
        try (Writer out = Files.newBufferedWriter(report)) {
            HtmlReport.write(List.of(Outcome.of(Question.plain(name, problem), Placer.place(problem))), out);
        }
        browser.open(report);
        browser.click("#worst");

        assertThat(browser.text("#name")).isEqualTo(name);
        assertThat(browser.text("#plan-steps")).isEqualTo(name);
        assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
    }

    @Test
    void aDockHasASheetWithItsPoseAndTapeMeasuresOnScreenAndOnPaper() throws Exception {
        Invocation.of("place", room("existing (2 m, 2.9 m) facing 90 degrees"), "--html", report);
        browser.open(report);
        String shown =
                "['#map', '#overview svg', '#sheets svg'].map(part => document.querySelector(part).checkVisibility())";

        assertThat(browser.text("#stations")).isEqualTo("1dock_1 (existing)2.0002.9001.571");
        assertThat(browser.text("#sheets dl"))
                .contains(
                        "Staging posex 2 m, y 2.2 m",
                        "Charger's backx 2 m, y 3.5 m",
                        "Wall to the left1.50 m to a corner",
                        "Wall to the right2.00 m to the wall's end",
                        "Free to the left1.20 m",
                        "Free past the robot2.10 m");
        assertThat(browser.text("#sheets svg")).contains("1.50 m", "2.00 m", "1.20 m", "2.10 m", "x (m)");
        assertThat(browser.evaluate(shown)).isEqualTo("true,false,false");
        browser.emulate("print");
        String onPaper = browser.evaluate(shown);
        browser.emulate("screen");
        assertThat(onPaper).isEqualTo("false,true,true");
        browser.click("#show-sheets");
        assertThat(browser.evaluate(shown)).endsWith("false,true");
    }

    @Test
    void aDockThatCannotBeBuiltShowsWhyAndWhereItCould() throws Exception {
        Path own = Files.writeString(
                folder.resolve("own.yaml"),
                "docks: {\"<img src=x>\": {type: t, frame: map, pose: [4.1, 2.9, 1.5708]}}");
        Invocation.of("verify", room(""), "--stations", own, "--html", report);
        browser.open(report);

        assertThat(browser.text("#stations .faulty")).contains("<img src=x>");
        assertThat(browser.text("#legend")).contains("cannot be built");
        assertThat(browser.text("#sheets article")).contains("[wall]", "The nearest pose that would do is [3.");
        assertThat(browser.text("#sheets dl")).containsPattern("Move the charger0\\.\\d\\d m left");
        assertThat(browser.text("#status")).isEqualTo("cannot be built");
        assertThat(browser.text("#sheets svg")).contains("would do");
        assertThat(browser.evaluate("document.images.length")).isEqualTo("0");
    }

    @Test
    void worksOnMillionsOfCells() throws Exception {
        Path model = Files.writeString(
                folder.resolve("large.csp"),
                "workspace W { size 1600 by 1500 } placement P { workspace W robot Turtlebot minimize steps with 1 station }");
        Invocation.of("verify", model, "--station", "0,0", "--html", report);
        browser.open(report);
        browser.click("#worst");

        assertThat(browser.text("#plan-text")).endsWith("1,599 steps to dock_1.");
        assertThat(Files.size(report)).isLessThan(2 << 20);
    }

    /** Its floor runs from 0.5 m to 3.5 m in y, and the upper wall from x = 0.5 m to a door at 4 m. */
    private static Path room(String clauses) throws Exception {
        return Files.writeString(folder.resolve("room.csp"), """
                workspace W {
                    size 24 by 20  cell 0.25 m
                    obstacle (0, 0) to (23, 1)  obstacle (0, 0) to (1, 19)  obstacle (0, 14) to (15, 14)
                }
                robot Tug { like GridRobot  radius 0.3 m }
                dock Bay { width 0.6 m  depth 0.3 m }
                placement P { workspace W  robot Tug  dock Bay  minimize distance with 1 station  %s }
                """.formatted(clauses));
    }

    private static void clickInAisle(int x) throws Exception {
        browser.click("#map", (2 * x - 9) * cellSize("map.clientWidth / 10") / 2, 0);
    }

    /** In pixels, given what it would be without the margin. */
    private static int cellSize(String expression) throws Exception {
        return (int) (0.94 * Double.parseDouble(browser.evaluate(expression)));
    }
}
