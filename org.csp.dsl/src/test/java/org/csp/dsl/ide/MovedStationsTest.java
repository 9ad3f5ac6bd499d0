package org.csp.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.Pose;
import org.csp.results.CellSummary;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.results.Standing;
import org.csp.results.map.Landing;
import org.csp.results.map.Layer;
import org.csp.results.map.Picture;
import org.csp.results.map.Station;
import org.csp.results.map.Trial;
import org.csp.solver.Cell;
import org.csp.solver.Options;
import org.csp.solver.Placer;
import org.csp.solver.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the Station Map works out as stations are moved and pinned. */
class MovedStationsTest {
    private static final String GRID = """
            workspace Lab { size 12 by 3  obstacle (6, 2) }
            placement P { workspace Lab  robot Turtlebot  minimize stations within 3 steps  forbid (0, 0) }
            """;
    private static final String ROOM = """
            workspace Room {
                size 80 by 50
                cell 0.1 m
                obstacle (0, 0) to (79, 0)
                obstacle (0, 49) to (79, 49)
                obstacle (39, 1) to (40, 30)
            }
            robot Cart { like GridRobot  radius 0.2 m }
            dock Bay { width 0.5 m  depth 0.2 m }
            placement P { workspace Room  robot Cart  dock Bay  minimize distance with 2 stations }
            """;

    @TempDir
    Path folder;

    @Test
    void aStationKeepsItsNumberAndItsColourWhenItPassesAnother() throws Exception {
        Trial trial = new Trial(question(draft(GRID)), false);

        Picture before = picture(trial, List.of(station(1, 2, 1), station(2, 9, 1)));
        Picture after = picture(trial, List.of(station(1, 11, 1), station(2, 9, 1)));

        assertThat(Trial.figures(before.outcome().orElseThrow())).isEqualTo("worst case 3 steps");
        assertThat(Trial.figures(after.outcome().orElseThrow()))
                .isEqualTo("worst case 9 steps, 18 start states missed");
        assertThat(after.numberAt(new Cell(11, 1))).isEqualTo(1);
        assertThat(after.shades().in(Layer.AREAS)[12 + 11])
                .isEqualTo(before.shades().in(Layer.AREAS)[12 + 2]);
    }

    @Test
    void aBareStationSnapsToAnAllowedCellOrSaysWhyThereIsNone() throws Exception {
        Trial trial = new Trial(question(draft(GRID)), false).prepare(List.of());
        List<Dock> others = picture(trial, List.of(station(1, 9, 1))).docks();

        assertThat(trial.land(Pose.at(0.6, 0.4), 2, others))
                .isEqualTo(new Landing.Snapped(new Cell(1, 0), Optional.empty()));
        assertThat(reason(trial.land(Pose.at(0.5, 0.5), 0, others))).contains("'forbid'");
        assertThat(reason(trial.land(Pose.at(6.5, 2.5), 0, others))).contains("not free floor");
        assertThat(reason(trial.land(Pose.at(9.5, 1.5), 0, others))).contains("another station");
        assertThat(reason(trial.land(Pose.at(-40, 1), 3, others))).contains("not free floor");
    }

    @Test
    void stationsOfAnOlderModelGoWhereTheyHaveNoPlaceAndExistingOnesFollowTheText() throws Exception {
        Trial trial = new Trial(question(draft(GRID.replace("forbid (0, 0)", "existing (3, 0)"))), true);

        Picture picture = picture(
                trial,
                List.of(station(1, 6, 2), new Station(2, new Cell(2, 0), Optional.empty(), true), station(3, 9, 1)));

        assertThat(picture.docks().stream().map(Station::of))
                .containsExactly(new Station(4, new Cell(3, 0), Optional.empty(), true), station(3, 9, 1));
    }

    @Test
    void aDockSnapsOnlyToWhereTheVerifierAcceptsIt() throws Exception {
        Question question = question(draft(ROOM));
        Trial trial = new Trial(question, false).prepare(List.of());
        Dock first = drop(trial, Pose.at(20, 5));
        Random random = new Random(3);
        int snapped = 0;

        for (int drop = 0; drop < 40; drop++) {
            Pose at = Pose.at(10 + 40 * random.nextDouble(), 20 * random.nextDouble());
            if (trial.land(at, 4, List.of(first)) instanceof Landing.Snapped place) {
                snapped++;
                assertThat(question.docks().orElseThrow().objection(List.of(first.cell(), place.cell())))
                        .isEmpty();
                assertThat(place.pose().orElseThrow().scaled(10).distanceTo(at)).isLessThan(4.001);
            }
        }

        assertThat(snapped).isBetween(5, 35);
        assertThat(reason(trial.land(Pose.at(20, 25), 4, List.of(first)))).contains("wall");
        assertThat(reason(trial.land(Pose.at(21, 5), 0, List.of(first)))).contains("dock");
    }

    @Test
    void aPinnedDockIsTheSameDockAndOneThatIsForbiddenLaterStaysInThePicture() throws Exception {
        Draft room = draft(ROOM);
        Dock dock = drop(new Trial(question(room), false).prepare(List.of()), Pose.at(45, 20));

        Draft pinned =
                new Markings(room, placement(room).declaration()).pin(dock).result();
        Draft forbidden = draft(ROOM.replace("2 stations", "2 stations  forbid (41, 1) to (60, 40)"));

        assertThat(pinned.checked().diagnostics()).isEqualTo(room.checked().diagnostics());
        for (Draft later : List.of(pinned, forbidden)) {
            assertThat(picture(new Trial(question(later), true), List.of(Station.of(dock)))
                            .docks())
                    .singleElement()
                    .satisfies(same -> assertThat(Station.of(same))
                            .isEqualTo(new Station(1, dock.cell(), dock.pose(), later == pinned)));
        }
    }

    @Test
    void aDockAtAnObstacleThatIsUndoneStaysButCannotBeBuilt() throws Exception {
        Question walled = question(draft(ROOM.replace("cell 0.1 m", "cell 0.1 m  obstacle (10, 25) to (30, 25)")));
        Dock dock = drop(new Trial(walled, false).prepare(List.of()), Pose.at(20, 21));
        Trial undone = new Trial(question(draft(ROOM)), false).prepare(List.of());

        Dock stranded = picture(undone, List.of(Station.of(dock))).docks().get(0);

        assertThat(stranded.pose()).isEqualTo(dock.pose());
        assertThat(stranded.fault()).isPresent();
        assertThat(Trial.figures(
                        picture(undone, List.of(station(1, 20, 25))).outcome().orElseThrow()))
                .isEqualTo("every start state missed");
    }

    @Test
    void aRunTellsAnotherProcessOfItsBestStations() throws Exception {
        Question question = question(draft(GRID));
        List<Progress> reports = new ArrayList<>();
        Outcome outcome =
                Outcome.of(question, Placer.place(question.problem(), Options.DEFAULT.withProgress(reports::add)));
        Path file = folder.resolve("standing.json");

        try (Writer out = Files.newBufferedWriter(file)) {
            new Standing("P", reports.get(reports.size() - 1)).write(out);
        }

        assertThat(Standing.read(file).progress().stations())
                .isEqualTo(outcome.plans().orElseThrow().stations());
        assertThat(Standing.read(file).words(question.problem())).startsWith("best so far 2 stations");
    }

    private static Dock drop(Trial trial, Pose at) {
        Landing.Snapped place = (Landing.Snapped) trial.land(at, 4, List.of());
        return picture(trial, List.of(station(1, 0, 0).at(place))).docks().get(0);
    }

    private static String reason(Landing landing) {
        return ((Landing.Refused) landing).reason();
    }

    private static Picture picture(Trial trial, List<Station> stations) {
        return trial.picture(stations, CellSummary.WHOLE_FLEET);
    }

    private static Station station(int number, int x, int y) {
        return new Station(number, new Cell(x, y), Optional.empty(), false);
    }

    private Draft draft(String text) throws FileException {
        Path file = folder.resolve("main.csp");
        return Draft.of(file, Map.of(file, text));
    }

    private static Placement placement(Draft draft) {
        return draft.checked().placements().get(0);
    }

    private static Question question(Draft draft) {
        return placement(draft).question();
    }
}
