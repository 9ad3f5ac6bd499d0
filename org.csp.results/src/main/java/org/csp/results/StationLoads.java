package org.csp.results;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.csp.solver.Loads;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Workload;

/** How an outcome's stations share a counted fleet's load: as figures, in words and in the result file. */
public final class StationLoads {
    private final Outcome outcome;
    private final Plans plans;
    private final Loads loads;
    private final Workload workload;

    /** Why no fewer stations, or no lower limit, will do. Each prints as the result file spells it. */
    public enum Cause {
        RANGE,
        LOAD,
        /** Neither alone asks for so many stations. */
        BOTH,
        /** No station is new. */
        EXISTING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    StationLoads(Outcome outcome, Plans plans, Loads loads) {
        this.outcome = outcome;
        this.plans = plans;
        this.loads = loads;
        workload = outcome.problem().terms().workload().orElseThrow();
    }

    /** A share as a percentage. It is rounded up, so a load above the utilization never looks equal to it. */
    public static String percent(BigDecimal share) {
        return Words.number(share.movePointRight(2)
                        .setScale(1, RoundingMode.CEILING)
                        .stripTrailingZeros()) + "%";
    }

    /** The share of its time for which the station on a cell is taken. Only given stations can be above the utilization, or 1. */
    public BigDecimal of(Cell station) {
        return loads.byStation().get(Collections.binarySearch(plans.stations(), station));
    }

    public boolean isOverloaded(Cell station) {
        return Collections.binarySearch(loads.overloaded(), station) >= 0;
    }

    /** The stations that take more than the utilization allows. */
    public List<Cell> overloaded() {
        return loads.overloaded();
    }

    /** Empty for stations that the user gave, and for a limit that the way to a nearest station reaches too. */
    public Optional<Cause> cause() {
        int stations = plans.stations().size();
        if (outcome.status().isJudgement()) {
            return Optional.empty();
        }
        if (loads.limit().isPresent()) {
            return Optional.of(Cause.LOAD).filter(any -> loads.limit().get().compareTo(nearest()) > 0);
        }
        if (stations == workload.leastStations()) {
            return Optional.of(Cause.LOAD);
        }
        if (stations == outcome.problem().terms().existing().size()) {
            return Optional.of(Cause.EXISTING);
        }
        return Optional.of(loads.forRangeAlone() < stations ? Cause.BOTH : Cause.RANGE);
    }

    /** The fleet's load, and what it alone asks for. */
    public static String total(Workload workload) {
        return Words.number(BigDecimal.valueOf(workload.load())
                        .setScale(9, RoundingMode.HALF_EVEN)
                        .setScale(2, RoundingMode.CEILING)
                        .stripTrailingZeros())
                + " of "
                + Words.count(
                        workload.duties().stream()
                                .mapToInt(Workload.Duty::count)
                                .sum(),
                        "robot")
                + " charging on average; at " + percent(workload.utilization()) + " utilization that takes "
                + Words.count(workload.leastStations(), "station") + " or more";
    }

    /** Whether range or load sets the number of stations, or the limit. */
    Optional<String> explanation() {
        if (loads.limit().isPresent()) {
            Measure measure = Measure.of(outcome.problem());
            return loads.limit().get().compareTo(nearest()) > 0
                    ? Optional.of("load: within " + outcome.wording().amount(measure, nearest())
                            + " every start state reaches a station, but some must drive further to spread the load")
                    : Optional.empty();
        }
        String range = Words.count(loads.forRangeAlone(), "station");
        String load = Words.count(workload.leastStations(), "station");
        return cause().map(cause -> switch (cause) {
            case LOAD ->
                loads.forRangeAlone() < workload.leastStations()
                        ? "load; for range alone, " + range + " would do"
                        : "load";
            case RANGE ->
                (outcome.status() == Status.OPTIMAL ? "range" : "range, as far as the search got")
                        + "; for load alone, " + load + " would do";
            case BOTH -> "range and load together; for range alone " + range + " would do, and for load alone " + load;
            case EXISTING -> "the existing stations, which are enough";
        });
    }

    /** Which stations are overloaded, and by the robots of which area. */
    Optional<String> overload() {
        if (loads.overloaded().isEmpty()) {
            return Optional.empty();
        }
        BigDecimal load = loads.overloaded().stream().map(this::of).reduce(BigDecimal.ZERO, BigDecimal::add);
        int needed = Math.max(
                loads.overloaded().size() + 1,
                load.divide(workload.utilization(), 0, RoundingMode.CEILING).intValue());
        String names = outcome.docksByCell().stream()
                .filter(dock -> isOverloaded(dock.cell()))
                .map(dock -> outcome.site().frame().isPresent()
                        ? Words.printable(dock.name())
                        : dock.cell().toString())
                .collect(Collectors.joining(", "));
        List<Cell> corners = corners();
        return Optional.of("the robots in the area " + area(outcome.site(), corners.get(0), corners.get(1))
                + " reach only " + names + ", and need at least " + Words.count(needed, "station"));
    }

    /** A rectangle of cells, in metres if those are known. */
    static String area(Site site, Cell from, Cell to) {
        return site.frame()
                .map(frame -> "from " + frame.centre(from, 0).inMetres() + " to "
                        + frame.centre(to, 0).inMetres())
                .orElse("from " + from + " to " + to);
    }

    /** The fields of the result file's object {@code load}. */
    static void write(Outcome outcome, Workload workload, JsonWriter json) throws IOException {
        JsonParts.exact(
                "total",
                BigDecimal.valueOf(workload.load())
                        .setScale(9, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros(),
                json);
        JsonParts.exact("utilization", workload.utilization(), json);
        json.name("leastStations").value(workload.leastStations());
        if (outcome.loads().isPresent()) {
            outcome.loads().get().write(json);
        }
    }

    /** The fields of one station. */
    void write(Cell station, JsonWriter json) throws IOException {
        JsonParts.exact("load", of(station), json);
        if (isOverloaded(station)) {
            json.name("overloaded").value(true);
        }
    }

    private void write(JsonWriter json) throws IOException {
        JsonParts.text("setBy", cause().map(Cause::toString), json);
        if (loads.limit().isPresent()) {
            JsonParts.exact("nearest", nearest(), json);
        }
        if (!loads.overloaded().isEmpty()) {
            List<Cell> corners = corners();
            json.name("overloadedArea").beginObject();
            json.name("cells").value(loads.overloadedArea().cells().count());
            JsonParts.cell(corners.get(0), json.name("from").beginObject());
            JsonParts.cell(corners.get(1), json.endObject().name("to").beginObject());
            json.endObject().endObject();
        }
    }

    private BigDecimal nearest() {
        return plans.most(Measure.of(outcome.problem())).orElseThrow();
    }

    private List<Cell> corners() {
        IntSummaryStatistics xs =
                loads.overloadedArea().cells().mapToInt(Cell::x).summaryStatistics();
        IntSummaryStatistics ys =
                loads.overloadedArea().cells().mapToInt(Cell::y).summaryStatistics();
        return List.of(new Cell(xs.getMin(), ys.getMin()), new Cell(xs.getMax(), ys.getMax()));
    }
}
