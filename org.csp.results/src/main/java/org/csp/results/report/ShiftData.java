package org.csp.results.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.StationLoads;
import org.csp.results.export.Packed;
import org.csp.results.shift.Kind;
import org.csp.results.shift.Leg;
import org.csp.results.shift.Recording;
import org.csp.results.shift.Shift;
import org.csp.results.shift.ShiftWords;

/** The stations' loads and a shift's replay, as the report's scripts read them. */
final class ShiftData {
    /** Times go in tenths of a second, and points in tenths of a cell. */
    private static final int TENTHS = 10;

    private ShiftData() {}

    /** Nothing, unless the robots are counted and there are stations. */
    static void write(Outcome outcome, Optional<Shift> shift, JsonWriter json) throws IOException {
        if (outcome.loads().isPresent()) {
            loads(outcome, outcome.loads().get(), shift, json.name("loads"));
        }
        if (shift.isPresent()) {
            shift(shift.get(), json.name("shift"));
        }
    }

    private static void loads(Outcome outcome, StationLoads loads, Optional<Shift> shift, JsonWriter json)
            throws IOException {
        json.beginObject().name("utilization");
        json.value(outcome.problem().terms().workload().orElseThrow().utilization());
        json.name("stations").beginArray();
        List<Dock> docks = outcome.docksByCell();
        for (int index = 0; index < docks.size(); index++) {
            Dock dock = docks.get(index);
            json.beginObject().name("name").value(dock.name()).name("load").value(loads.of(dock.cell()));
            json.name("words").value(StationLoads.percent(loads.of(dock.cell())));
            json.name("overloaded").value(loads.isOverloaded(dock.cell()));
            if (shift.isPresent()) {
                ShiftWords words = new ShiftWords(shift.get());
                json.name("use").value(words.use(index));
                json.name("own").value(words.ownRobots(index).orElse(""));
            }
            json.endObject();
        }
        json.endArray().endObject();
    }

    private static void shift(Shift shift, JsonWriter json) throws IOException {
        ShiftWords words = new ShiftWords(shift);
        json.beginObject().name("verdict").value(words.verdict());
        ReportData.pairs(json, "figures", words.figures());
        ReportData.pairs(json, "conditions", words.conditions());
        json.name("kinds").beginArray();
        for (Kind kind : shift.kinds()) {
            json.beginObject().name("name").value(kind.name());
            json.name("count").value(kind.count()).endObject();
        }
        Recording recording = shift.record();
        json.endArray().name("seconds").value(recording.seconds());
        replay(recording, json);
        json.endObject();
    }

    /**
     * Each robot's legs, with one more entry for where its last one ends. Times are differences, which pack better, and
     * {@code flat} is how long before a leg's end the battery runs flat.
     */
    private static void replay(Recording recording, JsonWriter json) throws IOException {
        List<Leg> entries = new ArrayList<>();
        List<Leg> legs = recording.legs();
        json.name("ends").beginArray();
        for (int index = 0; index < legs.size(); index++) {
            Leg leg = legs.get(index);
            entries.add(leg);
            if (index + 1 == legs.size() || legs.get(index + 1).robot() != leg.robot()) {
                json.value(entries.size());
                entries.add(
                        new Leg(leg.robot(), leg.end(), leg.end(), leg.left(), leg.left(), leg.activity(), leg.way()));
            }
        }
        json.endArray();
        Map<Leg.Way, Integer> numbers = new HashMap<>();
        List<Long> lines = new ArrayList<>();
        for (Leg leg : legs) {
            if (numbers.putIfAbsent(leg.way(), numbers.size()) == null) {
                List<Pose> line = recording.line(leg.way());
                lines.add((long) line.size());
                line.forEach(point -> lines.addAll(List.of(tenths(point.x()), tenths(point.y()))));
            }
        }
        int count = entries.size();
        json.name("lines").value(Packed.of(lines.size(), Integer.BYTES, lines::get));
        json.name("ways")
                .value(Packed.of(
                        count,
                        Integer.BYTES,
                        index -> numbers.getOrDefault(entries.get(index).way(), 0)));
        json.name("times")
                .value(Packed.of(
                        count,
                        Integer.BYTES,
                        index -> tenths(entries.get(index).begin())
                                - (index == 0
                                        ? 0
                                        : tenths(entries.get(index - 1).begin()))));
        json.name("activities")
                .value(Packed.of(
                        count,
                        Byte.BYTES,
                        index -> entries.get(index).activity().ordinal()));
        json.name("charges")
                .value(Packed.of(
                        count,
                        Byte.BYTES,
                        index -> Math.round(100 * Math.max(0, entries.get(index).charge()))));
        json.name("flat")
                .value(Packed.of(
                        count,
                        Integer.BYTES,
                        index -> tenths(entries.get(index).end())
                                - tenths(entries.get(index).flatFrom())));
    }

    private static long tenths(double value) {
        return Math.round(TENTHS * value);
    }
}
