package org.csp.results.shift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.csp.results.shift.ShiftSettings.Dispatch;
import org.csp.results.shift.ShiftSettings.Start;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OwnStationsTest {
    private static final ShiftSettings TWO_DAYS =
            new ShiftSettings(48, 1, 3, OptionalDouble.of(0.4), 1, 0, 0.2, Start.RUNNING, Dispatch.OWN);

    @ParameterizedTest
    @ValueSource(ints = {1, 20, 300, 4_000, 50_000, 600_000, 7_000_000, 80_000_000})
    void eachRobotChargesOnlyWhereTheResultSays(int seed) throws ShiftRefusal {
        Random random = new Random(seed);
        Shift shift = Fleets.run(Fleets.random(random), Fleets.row(2 + random.nextInt(5)), TWO_DAYS);
        OwnStations own = shift.ownStations().orElseThrow();
        List<String> names = shift.kinds().stream()
                .flatMap(kind -> IntStream.rangeClosed(1, kind.count()).mapToObj(number -> kind.name() + number))
                .toList();

        assertThat(IntStream.range(0, shift.stations().size()).boxed().flatMap(station -> names(own, station).stream()))
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(IntStream.range(0, shift.stations().size())
                        .mapToDouble(own::load)
                        .sum())
                .isCloseTo(shift.load(), within(1e-9));
        assertThat(shift.record().legs())
                .filteredOn(leg -> leg.activity() == Activity.CHARGING)
                .isNotEmpty()
                .allMatch(leg -> names(own, leg.way().root()).contains(names.get(leg.robot())));
    }

    @Test
    void loadsAreEvenedOutAndNotHeads() throws ShiftRefusal {
        Problem problem = Fleets.on(Grid.builder(4, 1).build(), tugs(5), new Fleets.Sheet("Van", 1, 1000, 100, 100));
        ShiftWords words = new ShiftWords(Fleets.run(problem, Fleets.row(2), TWO_DAYS));

        assertThat(words.ownRobots(0)).hasValue("Tug 1 to 4 (load 80%)");
        assertThat(words.ownRobots(1)).hasValue("Tug 5, Van 1 (load 70%)");
    }

    @Test
    void robotsOwnStationsInTheirOwnRooms() throws ShiftRefusal {
        Problem problem = Fleets.on(Grid.builder(9, 1).block(2, 0).build(), tugs(8));
        ShiftWords words =
                new ShiftWords(Fleets.run(problem, List.of(new Cell(0, 0), new Cell(1, 0), new Cell(5, 0)), TWO_DAYS));

        assertThat(IntStream.range(0, 3)
                        .mapToObj(station -> words.ownRobots(station).orElseThrow()))
                .containsExactly("Tug 1 (load 20%)", "Tug 2 (load 20%)", "Tug 3 to 8 (load 120%)");
    }

    /** At 40%, the battery lasts for 36 cells: from anywhere to the middle, but not to the end. */
    @Test
    void aStationOutOfReachIsLeftWhileAnotherHasRoom() throws ShiftRefusal {
        Problem problem = Fleets.on(Grid.builder(51, 1).build(), new Fleets.Sheet("Tug", 3, 50, 100, 400));
        ShiftWords words = new ShiftWords(Fleets.run(problem, List.of(new Cell(0, 0), new Cell(25, 0)), TWO_DAYS));

        assertThat(words.ownRobots(0)).hasValue("no robot");
        assertThat(words.ownRobots(1)).hasValue("Tug 1 to 3 (load 60%)");
    }

    @Test
    void eightRobotsOnTwoStationsWaitAsFourOnOne() throws ShiftRefusal {
        Grid cells = Grid.builder(2, 1).build();
        ShiftSettings month =
                new ShiftSettings(700, 1, 6, OptionalDouble.of(0.4), 1, 0, 0.5, Start.RUNNING, Dispatch.OWN);
        double alone = Fleets.run(Fleets.on(cells, tugs(4)), Fleets.row(1), month)
                .fleet()
                .meanWait()
                .mean();

        assertThat(Fleets.run(Fleets.on(cells, tugs(8)), Fleets.row(2), month)
                        .fleet()
                        .meanWait()
                        .mean())
                .isCloseTo(alone, within(0.1 * alone));
    }

    private static Fleets.Sheet tugs(int count) {
        return new Fleets.Sheet("Tug", count, 1000, 100, 400);
    }

    private static List<String> names(OwnStations own, int station) {
        return own.robots(station).stream()
                .flatMap(span -> IntStream.rangeClosed(span.first(), span.last())
                        .mapToObj(number -> span.kind().name() + number))
                .toList();
    }
}
