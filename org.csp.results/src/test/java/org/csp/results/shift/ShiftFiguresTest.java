package org.csp.results.shift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.results.shift.Leg.Ends;
import org.csp.results.shift.ShiftSettings.Dispatch;
import org.csp.results.shift.ShiftSettings.Start;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A shift's figures are about its own hours, and agree with one another. */
class ShiftFiguresTest {
    private static final double HOUR = 3_600;
    private static final Grid HALL = Grid.builder(3, 2).build();

    static IntStream seeds() {
        return IntStream.range(0, 80);
    }

    /** The longer shift goes on where the shorter one ends, so nothing after that end can have been counted. */
    @ParameterizedTest
    @MethodSource("seeds")
    void theyAreThoseOfTheSameHoursInALongerShiftsReplay(int seed) throws ShiftRefusal {
        Random random = random(seed);
        Problem problem = Fleets.random(random);
        List<Cell> stations = Fleets.row(1 + random.nextInt(4));
        double hours = hours(random);
        Shift shift = Fleets.run(problem, stations, Fleets.settings(random(~seed), hours, 1));
        Recording replay = Fleets.run(problem, stations, Fleets.settings(random(~seed), hours + 3, 1))
                .record();
        double end = hours * HOUR;
        Watched seen = new Watched(replay.legs(), stations.size(), end);
        Tally tally = shift.fleet().tallies().get(0);

        assertThat(replay.seconds()).isGreaterThan(end);
        for (Activity activity : Activity.values()) {
            assertThat(tally.share(activity))
                    .isCloseTo(seen.spent[activity.ordinal()] / end / shift.robots(), within(1e-9));
        }
        for (int station = 0; station < stations.size(); station++) {
            assertThat(tally.use(station)).isCloseTo(seen.charged[station] / end, within(1e-9));
        }
        assertThat(tally.errands()).isEqualTo(seen.errands);
        assertThat(tally.strandings()).isEqualTo(seen.strandings);
        assertThat(tally.lowestCharge()).isCloseTo(seen.lowest, within(1e-9));
        assertThat(tally.trips()).isEqualTo(seen.waits.size());
        assertThat(tally.longestWait()).isCloseTo(seen.waits.stream().reduce(0.0, Math::max), within(1e-6));
        assertThat(seen.waits.stream().filter(wait -> wait > tally.wait95() + 1e-6))
                .hasSizeLessThanOrEqualTo(tally.trips() / 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theyAgreeInTheJsonAndTheWords(int seed) throws ShiftRefusal, IOException {
        Random random = random(seed);
        double hours = hours(random);
        int runs = 1 + random.nextInt(4);
        Shift shift = Fleets.run(
                Fleets.random(random), Fleets.row(1 + random.nextInt(4)), Fleets.settings(random, hours, runs));
        JsonObject all = json(shift);
        List<JsonObject> kinds = objects(all, "robots");

        assertAgree(all, shift.robots() * runs, hours);
        kinds.forEach(kind -> assertAgree(kind, kind.get("count").getAsInt() * runs, hours));
        for (String key : List.of("trips", "strandings", "cutWaits")) {
            assertThat(kinds.stream().mapToDouble(kind -> number(kind, key)).sum())
                    .isEqualTo(number(all, key));
        }
        assertThat(mean(all, "strandingsPerRun") * runs).isCloseTo(number(all, "strandings"), within(1e-4));
        List<Double> uses =
                objects(all, "stations").stream().map(one -> mean(one, "use")).toList();
        assertThat(uses).allMatch(use -> use <= 1);
        assertThat(uses.stream().reduce(0.0, Double::sum))
                .isCloseTo(mean(all, "charging") * shift.robots(), within(1e-4));

        ShiftWords words = new ShiftWords(shift);
        boolean safe = number(all, "strandings") == 0;
        assertThat(words.verdict()).endsWith(safe ? "none strands" : "some strand");
        assertThat(words.figures().get("Wait")).startsWith(number(all, "trips") == 0 ? "none" : "mean");
        assertThat(words.figures().get("Stranded"))
                .contains(
                        String.format(Locale.ROOT, " %,d trip", all.get("trips").getAsInt()));
    }

    @Test
    void batteriesThatOutlastTheShiftDoNotStrandInIt() throws ShiftRefusal {
        Runs runs = steady(new Fleets.Sheet("Tug", 20, 1000, 100, 500), Start.FULL, 9, OptionalDouble.of(0.2))
                .fleet();

        assertThat(runs.trips()).isEqualTo(20);
        assertThat(runs.strandings()).isZero();
        assertThat(runs.lowestCharge()).isCloseTo(0.1, within(1e-9));
        assertThat(runs.longestWait()).isBetween(0.95 * HOUR, HOUR);
    }

    @Test
    void robotsThatQueueThroughoutTheShiftCount() throws ShiftRefusal {
        Shift shift = steady(new Fleets.Sheet("Tug", 200, 1000, 100, 500), Start.RUNNING, 1, OptionalDouble.empty());

        assertThat(shift.fleet().strandings()).isBetween(180L, 200L);
        assertThat(shift.fleet().wait95().mean()).isEqualTo(HOUR);
        assertThat(shift.advice()).isEmpty();
        assertThat(new ShiftWords(shift).figures().get("Wait")).contains("waits short");
    }

    @Test
    void aBatteryDrainsThoughItsRobotNeverTurnsBack() throws ShiftRefusal {
        Shift shift = steady(new Fleets.Sheet("Tug", 1, 1000, 100, 500), Start.FULL, 7.1, OptionalDouble.empty());

        assertThat(new ShiftWords(shift).figures())
                .containsEntry("Stranded", "none in 0 trips to a station; the lowest charge was 29%")
                .containsEntry("Turn back", "at 15% (150 Wh), but no battery falls so low in this shift");
    }

    /** One run on one station, without variation. */
    private static Shift steady(Fleets.Sheet robots, Start start, double hours, OptionalDouble turnBack)
            throws ShiftRefusal {
        return Fleets.run(
                Fleets.on(HALL, robots),
                Fleets.row(1),
                new ShiftSettings(hours, 1, 1, turnBack, 1, 1, 0, start, Dispatch.SOONEST));
    }

    /** For so many robots in all runs together. */
    private static void assertAgree(JsonObject figures, int robots, double hours) {
        assertThat(Stream.of("working", "driving", "waiting", "charging")
                        .mapToDouble(key -> mean(figures, key))
                        .sum())
                .isCloseTo(1, within(1e-5));
        assertThat(mean(figures, "meanWait") * number(figures, "trips") / (robots * hours * HOUR))
                .isCloseTo(mean(figures, "waiting"), within(1e-5));
        assertThat(number(figures, "longestWait"))
                .isBetween(Math.max(mean(figures, "meanWait"), mean(figures, "wait95")), hours * HOUR + 1e-6);
        assertThat(number(figures, "trips"))
                .isGreaterThanOrEqualTo(Math.max(number(figures, "strandings"), number(figures, "cutWaits")));
        assertThat(number(figures, "lowestCharge") == 0).isEqualTo(number(figures, "strandings") > 0);
    }

    /** Neighbouring seeds would begin with like numbers. */
    private static Random random(int seed) {
        return new Random(seed * 0x9e37_79b9_7f4a_7c15L);
    }

    /** From half a minute to 12 h, and mostly short, where the ends matter most. */
    private static double hours(Random random) {
        return 0.01 + 12 * Math.pow(random.nextDouble(), 2);
    }

    private static JsonObject json(Shift shift) throws IOException {
        StringWriter text = new StringWriter();
        ShiftJson.write(shift, text);
        return JsonParser.parseString(text.toString()).getAsJsonObject();
    }

    private static List<JsonObject> objects(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    private static double number(JsonObject figures, String key) {
        return figures.get(key).getAsDouble();
    }

    private static double mean(JsonObject figures, String key) {
        return number(figures.getAsJsonObject(key), "mean");
    }

    /** What someone would note who watched a replay up to some time. */
    private static final class Watched {
        private final double[] spent = new double[Activity.values().length];
        private final double[] charged;
        private final List<Double> waits = new ArrayList<>();
        private final double end;
        private double lowest = 1;
        private long errands;
        private long strandings;
        private boolean onTrip;
        private boolean flat;
        private boolean arrived;

        Watched(List<Leg> legs, int stations, double end) {
            this.end = end;
            charged = new double[stations];
            int robot = -1;
            for (Leg leg : legs) {
                if (leg.robot() != robot || leg.activity() == Activity.CHARGING) {
                    robot = leg.robot();
                    onTrip = false;
                    flat = false;
                }
                boolean delivers = leg.way().ends() == Ends.PICKUP_TO_DROP && leg.left() >= 0;
                errands += delivers && leg.end() > 0 && leg.end() <= end ? 1 : 0;
                if (seconds(leg.begin(), leg.end()) > 0) {
                    watch(leg);
                }
            }
        }

        private void watch(Leg leg) {
            double seconds = seconds(leg.begin(), leg.end());
            double pushed = seconds(leg.flatFrom(), leg.end());
            boolean working = leg.activity() == Activity.WORKING;
            spent[leg.activity().ordinal()] += seconds - pushed;
            spent[(working ? Activity.DRIVING : leg.activity()).ordinal()] += pushed;
            for (double time : List.of(Math.max(0, leg.begin()), Math.min(end, leg.end()))) {
                double done = (time - leg.begin()) / (leg.end() - leg.begin());
                lowest = Math.min(lowest, Math.max(0, leg.charge() + done * (leg.left() - leg.charge())));
            }
            if (leg.activity() == Activity.CHARGING) {
                charged[leg.way().root()] += seconds;
                // A robot that turns back on a free station's cell has no leg before this one.
                if (leg.begin() > 0 && !arrived) {
                    waits.add(0.0);
                }
            } else if (!onTrip && (!working || pushed > 0)) {
                onTrip = true;
                waits.add(0.0);
            }
            arrived = onTrip;
            if (leg.activity() == Activity.WAITING) {
                waits.set(waits.size() - 1, seconds);
            }
            strandings += pushed > 0 && !flat ? 1 : 0;
            flat |= pushed > 0;
        }

        private double seconds(double from, double to) {
            return Math.max(0, Math.min(end, to) - Math.max(0, from));
        }
    }
}
