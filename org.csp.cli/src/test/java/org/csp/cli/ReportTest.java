package org.csp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.csp.formats.report.HtmlReport;
import org.csp.formats.results.Outcome;
import org.csp.formats.results.Scene;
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

        int cell = (int) Double.parseDouble(browser.evaluate("0.94 * document.getElementById('map').clientWidth / 11"));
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
            HtmlReport.write(List.of(Scene.of(new Outcome(name, problem, Placer.place(problem)))), out);
        }
        browser.open(report);
        browser.click("#worst");

        assertThat(browser.text("#name")).isEqualTo(name);
        assertThat(browser.text("#plan-steps")).isEqualTo(name);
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
}
