package org.csp.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.solver.Cell;
import org.csp.solver.Limits;
import org.csp.solver.Problem;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;
import org.csp.solver.Zone;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Energy, fleets, zones and terms: what they compile to, and each way in which they have no meaning. */
class QuestionsTest {
    private static final String CLEAN = """
            workspace Hall { size 8 by 6  cell 0.5 m  obstacle (4, 4)  zone Slow (2, 2) to (3, 2), (7, 5) }
            robot Cart {
                stationary s
                rotate
                primitive go { pre s  post (1, 0) s  intermediate (0, 0), (1, 0)  cost 0.1 }
                primitive dash { pre s  post (2, 0) s  intermediate (0, 0), (1, 0), (2, 0)  outside Slow }
                battery 120
                use 0.3 per m
            }
            robot Van { like Cart  restrict go.r180 inside Slow }
            placement P {
                workspace Hall
                robot Cart, Van within 10 percent
                minimize stations within 14.5 energy
                existing (3, 5), (6, 1)
                forbid (0, 0) to (1, 0)
                candidate Slow
                exempt (7, 0)
                redundancy 2
                shorten trips
            }
            """;
    private static final String PLAIN =
            "workspace W { size 4 by 4  zone Z (1, 1) } placement P { workspace W  robot Turtlebot  minimize stations within 2 steps }";

    @TempDir
    private Path folder;

    private ModelFolder models;

    @BeforeEach
    void useTheFolder() {
        models = new ModelFolder(folder);
    }

    @Test
    void oneMoveMayHaveAnotherCostInAZone() throws FileException {
        String crawl =
                "primitive crawl { pre s  post (2, 0) s  intermediate (0, 0), (1, 0), (2, 0)  cost 3  inside Slow } battery 120";

        assertThat(models.codes(CLEAN.replace("battery 120", crawl))).isEmpty();
        assertThat(models.codes(CLEAN.replace("battery 120", crawl.replace("inside Slow", ""))
                        .replace("outside Slow", "")))
                .containsExactly("duplicate-primitive");
    }

    @Test
    void compilesTheTermsAndTheFleet() throws FileException {
        ModelFile model = models.load(CLEAN);
        Placement placement = model.placements().get(0);
        Problem problem = placement.problem();
        Zone slow = Zone.builder()
                .add(new Cell(2, 2), new Cell(3, 2))
                .add(new Cell(7, 5), new Cell(7, 5))
                .build();

        assertThat(model.diagnostics()).isEmpty();
        assertThat(problem.terms())
                .isEqualTo(new Terms(
                        List.of(new Cell(3, 5), new Cell(6, 1)),
                        Zone.of(Cell.ORIGIN, new Cell(1, 0)),
                        Optional.of(slow),
                        Zone.of(new Cell(7, 0), new Cell(7, 0)),
                        2,
                        true));
        assertThat(problem.threshold(0)).contains(Threshold.energy(new BigDecimal("14.5")));
        assertThat(problem.threshold(1)).contains(Threshold.energy(new BigDecimal("12")));
        assertThat(problem.fleet().get(1).preconditions())
                .allMatch(each -> each.zone().equals(slow))
                .map(each -> each.primitive() + " " + each.inside())
                .containsExactly("dash false", "dash.r90 false", "dash.r180 false", "dash.r270 false", "go.r180 true");
        assertThat(problem.fleet().get(0).preconditions()).hasSize(4);
        assertThat(placement.question().zones()).containsExactly(Map.entry("Slow", slow));
        assertThat(placement.question().kinematics()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "minimize stations within 0 energy",
                "minimize energy with 5 stations",
                "maximize coverage with 1 station within 6 steps",
                "maximize coverage with 3 stations within 0.3 energy"
            })
    void anObjectivePrintsAsItIsWritten(String objective) throws FileException {
        assertThat(models.problem(PLAIN.replace("minimize stations within 2 steps", objective))
                        .objective())
                .hasToString(objective);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cell 0.1 m | like GridRobot                                | 1
            cell 0.1 m | like GridRobot  use 3 per m                   | 0.3
            ''         | like GridRobot  use 3 per m  cell 0.2 m       | 0.6
            cell 0.1 m | primitives "p.mprim"  use 3 per m             | 0.6
            ''         | primitives "p.mprim"  use 3 per m             | 0.6
            """)
    void usePerMetreScalesCostsExactly(String workspace, String robot, BigDecimal cost) throws FileException {
        models.write(
                "p.mprim",
                "resolution_m: 0.1 numberofangles: 1 totalnumberofprimitives: 1"
                        + " primID: 0 startangle_c: 0 endpose_c: 2 0 0 additionalactioncostmult: 2 intermediateposes: 1 0.2 0 0");

        Problem problem = models.problem(
                PLAIN.replace("zone", workspace + " zone").replace("Turtlebot", "R") + " robot R { " + robot + " }");

        assertThat(problem.robot().primitives().get(0).cost()).isEqualTo(cost);
    }

    @Test
    void metresGiveTheCellsOverlappedAndDocksMoveToWhereARobotFits() throws FileException {
        Terms terms = models.problem(
                        "workspace W { size 9 by 9  cell 0.5 m  obstacle (0, 0) to (0, 8) } robot R { like Turtlebot  radius 0.4 m }"
                                + " placement P { workspace W  robot R  minimize steps with 2 stations  existing (0.4 m, 2.2 m)  forbid (3 m, 3 m) to (3.6 m, 3.5 m) }")
                .terms();

        assertThat(terms.existing()).containsExactly(new Cell(2, 4));
        assertThat(terms.forbidden()).isEqualTo(Zone.of(new Cell(6, 6), new Cell(7, 6)));
    }

    @Test
    void aRobotsZonesAreThoseOfEachPlacementsWorkspace() throws FileException {
        List<Placement> placements = models.load(
                        PLAIN.replace("Turtlebot", "R") + " robot R { like Dubins  restrict turn outside Z }"
                                + " workspace V { size 4 by 4  zone Z (3, 3) } placement Q { workspace V  robot R  minimize steps with 1 station }")
                .placements();

        assertThat(placements)
                .flatMap(each -> each.problem()
                        .fleet()
                        .get(0)
                        .preconditions()
                        .get(0)
                        .zone()
                        .cells()
                        .toList())
                .containsExactly(new Cell(1, 1), new Cell(3, 3));
    }

    @Test
    void anotherRobotTakesThePlaceOfTheWholeFleetOrSaysWhyNot() throws FileException {
        ModelFile model = models.load(CLEAN.replace("14.5 energy", "5%"));
        Placement placement = model.placements().get(0);

        assertThat(model.withRobot(placement, "Van").orElseThrow().problem().fleet())
                .singleElement()
                .satisfies(member -> assertThat(member.threshold()).isEmpty());
        assertThat(model.withRobot(placement, "Dubins")).isEmpty();
        assertThat(model.misfit(placement, "Dubins").orElseThrow())
                .contains("'robot Mine { like Dubins  battery 100 }'");
    }

    @ParameterizedTest(name = "{2}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            14.5 energy      | -1 energy                    | out-of-range      | a number from 0
            14.5 energy      | 1e40 energy                  | out-of-range      | 40 digits
            14.5 energy      | 1e-41 energy                 | out-of-range      | 40 digits
            10 percent       | 100.1%                       | out-of-range      | from 0 to 100
            10 percent       | 1.5 steps                    | out-of-range      | a whole number
            battery 120      | battery 0                    | out-of-range      | above 0
            battery 120      | ``                           | needs-battery     | robot 'Van' has no battery
            battery 120      | battery 1 battery 2          | repeated-clause   | its battery
            use 0.3          | use -1                       | out-of-range      | the use per metre
            cell 0.5 m       | ``                           | needs-scale       | has a use per metre
            stations within 14.5 energy | energy with 3 stations | conflict     | remove 'within 10 percent'
            minimize stations | maximize coverage with 1 station | conflict     | there are 2
            minimize stations | maximize coverage with -1 stations | out-of-range | the number of stations
            10 percent       | 10 steps                     | conflict          | 'Cart' counts energy and robot 'Van' steps
            Cart, Van        | Van, Van                     | duplicate-name    | listed twice
            Cart, Van        | Cart robot Van               | repeated-clause   | list a fleet in one clause
            Cart, Van        | Cart, Vann                   | unknown-name      | did you mean 'Van'?
            outside Slow     | outside Fast                 | unknown-name      | workspace 'Hall' has no zone 'Fast'
            candidate Slow   | candidate Slwo               | unknown-name      | did you mean 'Slow'?
            go.r180          | go.r45                       | unknown-name      | 'go.r180' to (-1, 0)
            go.r180          | fly                          | unknown-name      | use one such as 'go'
            go.r180          | dash.r90                     | conflict          | both inside and outside
            (7, 5)           | (7, 5) zone Slow (1, 1)      | duplicate-name    | zone 'Slow'
            (7, 5)           | (8, 5)                       | off-map           | zone 'Slow' reaches (8, 5)
            (7, 5)           | (7, 5) to (1 m, 1 m)         | bad-unit          | one corner
            exempt (7, 0)    | exempt (-1, 0)               | off-map           | this place reaches
            exempt (7, 0)    | exempt (0.5, 0)              | out-of-range      | a whole number
            (6, 1)           | (9 m, 1 m)                   | off-map           | to (4 m, 3 m)
            (6, 1)           | (4, 4)                       | bad-station       | on a blocked cell
            (6, 1)           | (1, 0)                       | conflict          | where 'forbid' allows none
            (6, 1)           | (0.7 m, 0.2 m)               | conflict          | on cell (1, 0)
            redundancy 2     | redundancy 0                 | out-of-range      | from 1 to 32
            redundancy 2     | redundancy 33                | out-of-range      | from 1 to 32
            redundancy 2     | redundancy 2 redundancy 2    | repeated-clause   | its redundancy
            shorten trips    | algorithm core               | unsupported       | energy, fleets, existing stations or redundancy
            """)
    void refusesWhatHasNoMeaning(String good, String bad, String code, String message) throws FileException {
        assertThat(models.load(CLEAN.replace(good, bad)).diagnostics())
                .allMatch(Diagnostic::error)
                .allMatch(each -> each.code().equals(code))
                .anySatisfy(each -> assertThat(each.message()).contains(message));
    }

    @ParameterizedTest(name = "{2}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            candidate Slow   | candidate (4, 4)             | no-free-cell      | no candidate is a free cell
            candidate Slow   | candidate (0, 0)             | no-free-cell      | also forbidden
            exempt (7, 0)    | exempt (4, 4)                | no-effect         | holds no free cell
            (7, 5)           | (7, 5) zone Wall (4, 4)      | no-effect         | zone 'Wall'
            (6, 1)           | (1.7 m, 2.7 m)               | duplicate-station | on cell (3, 5) too
            Cart, Van        | Cart within 3 energy, Van    | no-effect         | holds for none
            rotate           | rotate primitive stay { pre s post (0, 0) s intermediate (0, 0) inside Slow } | no-effect | changes nothing
            """)
    void warnsOfWhatIsLikelyASlip(String good, String odd, String code, String message) throws FileException {
        ModelFile model = models.load(CLEAN.replace(good, odd));

        assertThat(model.diagnostics()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo(code);
            assertThat(warning.message()).contains(message);
        });
        assertThat(model.hasErrors()).isFalse();
    }

    @Test
    void anExistingStationMustFitOneRobot() throws FileException {
        String text = "workspace W { size 9 by 9  cell 1 m  obstacle (0, 0) } robot Wide { like Turtlebot  radius 1 m }"
                + " placement P { workspace W  robot Wide  minimize steps with 1 station  existing (1, 0) }";

        assertThat(models.codes(text)).containsExactly("bad-station");
        assertThat(models.codes(text.replace("robot Wide  min", "robot Wide, Dubins  min")))
                .isEmpty();
    }

    @Test
    void statesCountOnceForEachRobotAndStationToReach() throws FileException {
        String text = PLAIN.replace("4 by 4", "2048 by 2048").replace("Turtlebot", "Dubins redundancy 32");

        assertThat(models.codes(text)).isEmpty();
        assertThat(models.load(text.replace("Dubins", "Dubins, Turtlebot")).diagnostics())
                .singleElement()
                .satisfies(
                        error -> assertThat(error.message()).contains("in 5 configurations, times a redundancy of 32"));
    }

    @Test
    void theFleetHasALimit() throws FileException {
        List<String> names = IntStream.rangeClosed(0, Limits.MAX_FLEET)
                .mapToObj(i -> "R" + i)
                .toList();
        String robots = names.stream()
                .map(name -> " robot " + name + " { like Turtlebot }")
                .collect(Collectors.joining());

        assertThat(models.codes(PLAIN.replace("Turtlebot", String.join(", ", names)) + robots))
                .containsExactly("too-large");
        assertThat(models.codes(PLAIN.replace("Turtlebot", String.join(", ", names.subList(1, names.size()))) + robots))
                .isEmpty();
    }

    @Test
    void thePapersAlgorithmsTakeZonesAndARedundancyAboveTheBudgetIsForTheSolver() throws FileException {
        assertThat(models.codes(PLAIN.replace(
                        "2 steps", "2 steps  algorithm naive  forbid Z  exempt Z  candidate (0, 0)  redundancy 1")))
                .isEmpty();
        assertThat(models.codes(PLAIN.replace("2 steps", "2 steps  algorithm naive  shorten trips")))
                .containsExactly("unsupported");
        assertThat(models.codes(PLAIN.replace("stations within 2 steps", "steps with 1 station  redundancy 2")))
                .isEmpty();
    }

    @Test
    void aFilesFreeMoveMattersOnlyWhereEnergyIsMeasured() throws FileException {
        models.write(
                "p.txt", "ID: 1\nq_i: [0]\nq_f: [0]\npos_f: [1, 0]\ncost: 0\nduration: 1\nswath: [0, 0]; [1, 0]\n");
        String text = PLAIN.replace("Turtlebot", "R") + " robot R { primitives \"p.txt\" }";

        assertThat(models.codes(text)).doesNotContain("free-move", "bad-primitives");
        assertThat(models.codes(text.replace("2 steps", "2 energy"))).contains("free-move");
    }

    @Test
    void whateverANumberIsChangedToThereIsAnErrorOrAProblem() throws FileException {
        for (MatchResult number :
                Pattern.compile("(?<![\\w.])[\\d.]+").matcher(CLEAN).results().toList()) {
            for (String other : List.of("-1", "0", "0.5", "1e-30", "1e39", "1 m")) {
                ModelFile model =
                        models.load(CLEAN.substring(0, number.start()) + other + CLEAN.substring(number.end()));

                assertThat(model.hasErrors() || model.placements().size() == 1).isTrue();
                assertThat(model.diagnostics()).noneMatch(each -> each.message().contains("cannot be solved"));
            }
        }
    }
}
