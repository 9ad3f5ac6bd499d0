package org.csp.results.shift;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.csp.formats.io.Decimals;
import org.csp.results.Dock;
import org.csp.results.JsonParts;
import org.csp.results.Outcome;
import org.csp.results.StationLoads;

/** A shift's figures for programs. Times are in seconds, and shares and charges run from 0 to 1. */
public final class ShiftJson {
    private static final int FORMAT = 1;

    private final JsonWriter json;

    private ShiftJson(JsonWriter json) {
        this.json = json;
    }

    public static void write(Shift shift, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        new ShiftJson(json).write(shift);
        json.flush();
        out.write('\n');
    }

    private void write(Shift shift) throws IOException {
        Outcome outcome = shift.outcome();
        json.beginObject().name("format").value(FORMAT).name("name").value(outcome.name());
        JsonParts.warnings(outcome, json);
        settings(shift);
        if (shift.advice().isPresent()) {
            number("advisedTurnBack", shift.advice().getAsDouble());
        }
        figures(shift.fleet());
        json.name("robots").beginArray();
        for (int index = 0; index < shift.kinds().size(); index++) {
            Kind kind = shift.kinds().get(index);
            json.beginObject().name("name").value(kind.name()).name("count").value(kind.count());
            number("leftOut", shift.leftOut(index));
            figures(shift.kind(index));
            json.endObject();
        }
        json.endArray().name("stations").beginArray();
        List<Dock> docks = outcome.docksByCell();
        Optional<StationLoads> loads = outcome.loads();
        for (int index = 0; index < docks.size(); index++) {
            Dock dock = docks.get(index);
            int station = index;
            JsonParts.cell(dock.cell(), json.beginObject().name("name").value(dock.name()));
            JsonParts.pose(dock, json);
            if (loads.isPresent()) {
                JsonParts.exact("load", loads.get().of(dock.cell()), json);
            }
            estimate("use", shift.fleet().of(tally -> tally.use(station)));
            if (shift.ownStations().isPresent()) {
                ownRobots(shift.ownStations().get(), station);
            }
            json.endObject();
        }
        json.endArray().endObject();
    }

    private void ownRobots(OwnStations own, int station) throws IOException {
        number("ownLoad", own.load(station));
        json.name("robots").beginArray();
        for (OwnStations.Span span : own.robots(station)) {
            for (int number = span.first(); number <= span.last(); number++) {
                json.value(span.kind().name() + " " + number);
            }
        }
        json.endArray();
    }

    private void settings(Shift shift) throws IOException {
        ShiftSettings settings = shift.settings();
        json.name("shift").beginObject();
        number("hours", settings.hours());
        json.name("seed").value(settings.firstSeed()).name("seeds").value(settings.seeds());
        json.name("start").value(settings.start().toString());
        json.name("dispatch").value(settings.dispatch().toString());
        number("turnBack", shift.turnBack());
        number("chargeTo", settings.chargeTo());
        number("standby", settings.standby());
        number("variation", settings.variation());
        json.endObject();
    }

    private void figures(Runs runs) throws IOException {
        for (Activity activity : Activity.values()) {
            estimate(activity.name().toLowerCase(Locale.ROOT), runs.share(activity));
        }
        estimate("meanWait", runs.meanWait());
        estimate("wait95", runs.wait95());
        estimate("errandsPerRun", runs.of(Tally::errands));
        estimate("strandingsPerRun", runs.of(Tally::strandings));
        number("longestWait", runs.longestWait());
        number("lowestCharge", runs.lowestCharge());
        json.name("trips").value(runs.trips()).name("strandings").value(runs.strandings());
        json.name("cutWaits").value(runs.cutWaits());
    }

    private void estimate(String key, Estimate estimate) throws IOException {
        json.name(key).beginObject();
        number("mean", estimate.mean());
        if (estimate.margin().isPresent()) {
            number("margin", estimate.margin().getAsDouble());
        }
        json.endObject();
    }

    private void number(String key, double value) throws IOException {
        json.name(key).jsonValue(Decimals.of(value));
    }
}
