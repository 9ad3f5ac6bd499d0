package org.csp.results.shift;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.Sheet;
import org.csp.results.StationLoads;

/** A shift's figures for people: the summary, and the same lines for the report. */
public final class ShiftWords {
    private static final int MOST_LISTED_STATIONS = 200;
    private static final double MINUTE = 60;

    private final Shift shift;
    private final ShiftSettings settings;
    private final Runs fleet;

    public ShiftWords(Shift shift) {
        this.shift = shift;
        settings = shift.settings();
        fleet = shift.fleet();
    }

    public void summarise(PrintWriter out) {
        Outcome outcome = shift.outcome();
        Sheet sheet = new Sheet(outcome, out);
        sheet.heading(outcome.name(), verdict());
        sheet.warnings();
        sheet.field("Stations", outcome.verdict().headline());
        figures().forEach(sheet::field);
        List<Dock> docks = outcome.docksByCell();
        int width = docks.stream().mapToInt(dock -> name(dock).length()).max().orElse(1);
        for (int index = 0; index < Math.min(docks.size(), MOST_LISTED_STATIONS); index++) {
            Dock dock = docks.get(index);
            String planned = outcome.loads()
                    .map(loads -> "planned load " + StationLoads.percent(loads.of(dock.cell())))
                    .orElse("");
            sheet.field(
                    index == 0 ? "Use" : "",
                    String.format(Locale.ROOT, "%-" + width + "s  %-14s %s", name(dock), use(index), planned)
                            + ownRobots(index)
                                    .map(robots -> "; its own: " + robots)
                                    .orElse(""));
        }
        if (docks.size() > MOST_LISTED_STATIONS) {
            sheet.field("", "and " + Words.number(docks.size() - MOST_LISTED_STATIONS) + " more, listed by --json");
        }
        sheet.line("");
        conditions().forEach(sheet::field);
    }

    /** The shift in one line. */
    public String verdict() {
        return Words.count(shift.robots(), "robot") + " on "
                + Words.count(shift.stations().size(), "station") + (shift.robots() == 1 ? " is" : " are")
                + " at work for "
                + percent(fleet.share(Activity.WORKING).mean()) + " of the time, "
                + (fleet.strandings() == 0 ? "and none strands" : "but some strand");
    }

    /** What came of it: labels with their texts, in order. */
    public Map<String, String> figures() {
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put(
                "At work",
                percent(fleet.share(Activity.WORKING)) + " of the time; charging "
                        + percent(fleet.share(Activity.CHARGING).mean()) + ", waiting "
                        + percent(fleet.share(Activity.WAITING).mean()) + ", on the way "
                        + percent(fleet.share(Activity.DRIVING).mean()));
        figures.put("Wait", waits());
        figures.put("Stranded", strandings());
        figures.put("Turn back", turnBack());
        for (int index = 0; shift.kinds().size() > 1 && index < shift.kinds().size(); index++) {
            Kind kind = shift.kinds().get(index);
            Runs runs = shift.kind(index);
            figures.put(
                    kind.name() + ":",
                    Words.count(kind.count(), "robot") + ", at work " + percent(runs.share(Activity.WORKING))
                            + ", mean wait " + time(runs.meanWait()) + ", "
                            + Words.count(runs.strandings(), "stranding"));
        }
        return figures;
    }

    /** What it rests on, likewise. */
    public Map<String, String> conditions() {
        Map<String, String> conditions = new LinkedHashMap<>();
        conditions.put("Runs", runs(settings));
        conditions.put("Charger", dispatch(settings));
        conditions.put(
                "Battery",
                "charged to " + level(settings.chargeTo()) + "; waiting takes " + level(settings.standby())
                        + " of the draw; run and charge times vary by " + level(settings.variation()));
        String leftOut = leftOut();
        if (!leftOut.isEmpty()) {
            conditions.put("Left out", leftOut);
        }
        conditions.put("Traffic", "robots do not block one another, on the way or in a queue");
        return conditions;
    }

    /** Of the station at an index. */
    public String use(int station) {
        return percent(fleet.of(tally -> tally.use(station)));
    }

    /** The robots that keep to the station at an index, if that is the rule. */
    public Optional<String> ownRobots(int station) {
        return shift.ownStations()
                .map(own -> own.robots(station).isEmpty()
                        ? "no robot"
                        : own.robots(station).stream().map(ShiftWords::span).collect(Collectors.joining(", "))
                                + " (load " + Decimals.of(100 * own.load(station), 1) + "%)");
    }

    /** How long and how often. */
    public static String runs(ShiftSettings settings) {
        return Words.number(settings.seeds()) + " of " + Decimals.of(settings.hours()) + " h from seed "
                + settings.firstSeed()
                + (settings.start() == ShiftSettings.Start.FULL
                        ? ", begun with all batteries charged"
                        : ", begun with the fleet at work")
                + (settings.seeds() > 1 ? "; +/- is a 95% confidence interval" : "");
    }

    /** With one decimal, or two for a share that would else seem to be 0. */
    public static String percent(double share) {
        return String.format(Locale.ROOT, share > 0 && share < 0.001 ? "%.2f%%" : "%.1f%%", 100 * share);
    }

    /** A setting's share, such as "20%". */
    public static String level(double share) {
        return Decimals.of(100 * share) + "%";
    }

    /** Which station a robot takes. */
    public static String dispatch(ShiftSettings settings) {
        return switch (settings.dispatch()) {
            case SOONEST -> "each robot books the one where it can begin soonest, however far";
            case WITHIN -> "each robot books the one within its threshold where it can begin soonest";
            case NEAREST -> "each robot books the nearest, whatever its queue";
            case OWN -> "each robot keeps to one of its own, whatever its queue";
        };
    }

    private static String span(OwnStations.Span robots) {
        return robots.kind().name() + " " + robots.first()
                + (robots.last() > robots.first() ? " to " + robots.last() : "");
    }

    private String waits() {
        if (fleet.trips() == 0) {
            return "none, as no robot goes to a station in so short a shift";
        }
        return "mean " + time(fleet.meanWait()) + ", 95th percentile " + time(fleet.wait95()) + ", longest "
                + time(fleet.longestWait())
                + (fleet.hasManyCutWaits()
                        ? "; the shift's start or end cuts " + Words.count(fleet.cutWaits(), "wait") + " short"
                        : "");
    }

    private String strandings() {
        String trips = Words.count(fleet.trips(), "trip") + " to a station";
        if (fleet.strandings() > 0) {
            return "on " + Words.number(fleet.strandings()) + " of " + trips + ", or "
                    + plain(fleet.of(Tally::strandings)) + " a run";
        }
        int lowest = new BigDecimal(Decimals.of(fleet.lowestCharge()))
                .movePointRight(2)
                .intValue();
        return "none in " + trips + "; the lowest charge was " + (lowest == 0 ? "below 1" : lowest) + "%";
    }

    private String turnBack() {
        String reserve = " every battery above " + level(Shift.RESERVE) + " in trial runs";
        String used = "at " + level(shift.turnBack()) + wattHours(shift.turnBack());
        if (shift.advice().isEmpty()) {
            return used + "; no charge kept" + reserve + ", as " + whyNoAdvice();
        }
        double advised = shift.advice().getAsDouble();
        if (fleet.lowestCharge() > Math.max(advised, shift.turnBack())) {
            return used + ", but no battery falls so low in this shift";
        }
        return used + (advised == shift.turnBack() ? ", " : "; " + level(advised) + " is ") + "the least that kept"
                + reserve;
    }

    private String whyNoAdvice() {
        if (!shift.hasRoomForAdvice()) {
            return "robots are charged to only " + level(settings.chargeTo());
        }
        if (shift.stations().size() <= shift.load()) {
            return "the fleet needs " + Decimals.of(shift.load(), 2) + " stations all the time";
        }
        return fleet.share(Activity.WAITING).mean()
                        > fleet.share(Activity.DRIVING).mean()
                ? "the queues are too long"
                : "the ways are too long for the battery";
    }

    private String wattHours(double share) {
        return shift.kinds().size() > 1
                ? ""
                : " ("
                        + Words.number(Decimals.roundedUp(new BigDecimal(
                                Decimals.of(share * shift.kinds().get(0).battery()))))
                        + " Wh)";
    }

    private String leftOut() {
        Stream<String> uncounted = shift.outcome().problem().fleet().stream()
                .map(member -> member.robot().name())
                .filter(name -> shift.kinds().stream().map(Kind::name).noneMatch(name::equals))
                .map(name -> name + ", which has no count");
        Stream<String> floor = IntStream.range(0, shift.kinds().size())
                .filter(index -> shift.leftOut(index) > 0)
                .mapToObj(index -> percent(shift.leftOut(index)) + " of the start states of "
                        + shift.kinds().get(index).name() + ", where no errand leads to a station and back");
        return Stream.concat(uncounted, floor).collect(Collectors.joining("; "));
    }

    private String name(Dock dock) {
        return shift.outcome().site().frame().isPresent()
                ? Words.printable(dock.name())
                : dock.cell().toString();
    }

    private static String percent(Estimate share) {
        return percent(share.mean()) + margin(share.times(100));
    }

    private static String time(double seconds) {
        return time(new Estimate(seconds, OptionalDouble.empty()));
    }

    private static String time(Estimate seconds) {
        return seconds.mean() < MINUTE ? plain(seconds) + " s" : plain(seconds.times(1 / MINUTE)) + " min";
    }

    /** With one decimal, and its margin. */
    public static String plain(Estimate estimate) {
        return tenths(estimate.mean()) + margin(estimate);
    }

    /** It is rounded up, so it never seems to be 0. */
    private static String margin(Estimate estimate) {
        return estimate.margin().isPresent()
                ? " +/- " + tenths(Math.ceil(10 * estimate.margin().getAsDouble()) / 10)
                : "";
    }

    private static String tenths(double value) {
        return String.format(Locale.ROOT, "%,.1f", value);
    }
}
