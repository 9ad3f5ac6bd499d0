package org.csp.results.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.csp.results.shift.Activity;
import org.csp.results.shift.Fleets;
import org.csp.results.shift.Shift;
import org.csp.results.shift.ShiftRefusal;
import org.csp.results.shift.ShiftSettings;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChargerSweepTest {
    private static final SweepTable TABLE = new SweepTable("stations", Objective.Quantity.DISTANCE);
    private static final Problem BUSY =
            Fleets.on(Grid.builder(8, 1).build(), new Fleets.Sheet("Tug", 20, 1000, 100, 400));
    private static final ShiftSettings DAY = new ShiftSettings(
            24, 1, 2, OptionalDouble.of(0.3), 1, 0, 0.2, ShiftSettings.Start.RUNNING, ShiftSettings.Dispatch.SOONEST);

    @ParameterizedTest
    @ValueSource(ints = {1, 20, 300, 4_000, 50_000, 600_000, 7_000_000, 80_000_000})
    void eachRowIsItsShiftAndTheGainsAddUp(int seed) throws ShiftRefusal, IOException {
        Random random = new Random(seed);
        Problem problem = Fleets.random(random);
        ChargerSweep sweep = new ChargerSweep(TABLE, Fleets.settings(random, 0.5 + 12 * random.nextDouble(), 2));
        int stride = 1 + random.nextInt(3);
        List<Double> atWork = new ArrayList<>();
        for (int stations = 1; stations <= 7; stations += stride) {
            Shift shift = Fleets.run(problem, Fleets.row(stations), sweep.settings());
            String line = add(sweep, stations, shift);
            double working = shift.fleet().share(Activity.WORKING).mean();
            atWork.add(working * shift.robots());

            assertThat(last(sweep, "placed")).isEqualTo(stations);
            assertThat(last(sweep, "load") * stations).isCloseTo(shift.load(), within(1e-5));
            assertThat(last(sweep, "working")).isCloseTo(working, within(1e-6));
            assertThat(last(sweep, "mean_wait"))
                    .isCloseTo(shift.fleet().meanWait().mean(), within(1e-6));
            assertThat(last(sweep, "strandings")).isEqualTo(shift.fleet().strandings());
            assertThat(line)
                    .contains(String.format(Locale.ROOT, " %.1f +/- ", 100 * working))
                    .contains(String.format(Locale.ROOT, " %.1f +/- ", last(sweep, "mean_wait") / 60));
        }
        assertThat(stride
                        * column(sweep, "gain").stream()
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .sum())
                .isCloseTo(atWork.get(atWork.size() - 1) - atWork.get(0), within(1e-4));
    }

    @Test
    void aRowWithoutRoomForItsStationHasNoGainAndNoPoint() throws ShiftRefusal, IOException {
        ChargerSweep sweep = new ChargerSweep(TABLE, DAY);
        Shift two = Fleets.run(BUSY, Fleets.row(2), DAY);
        add(sweep, 1, Fleets.run(BUSY, Fleets.row(1), DAY));
        add(sweep, 2, two);
        String before = plot(sweep);

        assertThat(add(sweep, 3, two)).endsWith("2 placed, no room found for more");
        assertThat(column(sweep, "gain")).extracting(String::isEmpty).containsExactly(true, false, true);
        assertThat(plot(sweep).split("<circle")).hasSameSizeAs(before.split("<circle"));
        assertThat(sweep.conclusions()).last().isEqualTo("No room was found for more than 2 stations.");
    }

    @Test
    void aCurveThatBreaksOffGivesNoAdvice() throws ShiftRefusal, IOException {
        ChargerSweep sweep = new ChargerSweep(TABLE, DAY);
        add(sweep, 1, Fleets.run(BUSY, Fleets.row(1), DAY));
        sweep.add(0, SweepPoint.unsolved(BUSY, BigDecimal.valueOf(2)), Optional.empty(), false);

        assertThat(column(sweep, "status")).last().isEqualTo("unknown");
        assertThat(plot(sweep)).contains("No shift was run with 2 stations").doesNotContain("Extend");
    }

    private static String add(ChargerSweep sweep, int given, Shift shift) {
        SweepPoint point = SweepPoint.of(shift.outcome(), BigDecimal.valueOf(given), Duration.ZERO);
        return sweep.add(0, point, Optional.of(shift), false);
    }

    private static String plot(ChargerSweep sweep) throws IOException {
        StringWriter svg = new StringWriter();
        sweep.writePlot("P", svg);
        return svg.toString();
    }

    private static double last(ChargerSweep sweep, String name) throws IOException {
        List<String> column = column(sweep, name);
        return Double.parseDouble(column.get(column.size() - 1));
    }

    private static List<String> column(ChargerSweep sweep, String name) throws IOException {
        StringWriter csv = new StringWriter();
        sweep.writeCsv(csv);
        List<List<String>> rows =
                csv.toString().lines().map(line -> List.of(line.split(",", -1))).toList();
        return rows.stream()
                .skip(1)
                .map(row -> row.get(rows.get(0).indexOf(name)))
                .toList();
    }
}
