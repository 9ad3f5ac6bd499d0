package org.csp.results.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.results.Outcome;
import org.csp.results.shift.Shift;
import org.csp.results.simulation.Run;

/** Writes one page, for the screen and for paper, that needs no network: its style, its script and its data are all inside. */
public final class HtmlReport {
    private static final Pattern PART = Pattern.compile("\\{\\{([\\w.]+)}}");

    private HtmlReport() {}

    public static void write(List<Outcome> outcomes, Writer out) throws IOException {
        page(outcomes, List.of(), Optional.empty(), out);
    }

    /** With a replay of each robot's simulation. */
    public static void write(Outcome outcome, List<Run> runs, Writer out) throws IOException {
        page(List.of(outcome), runs, Optional.empty(), out);
    }

    /** With a replay of the shift. */
    public static void write(Shift shift, Writer out) throws IOException {
        page(List.of(shift.outcome()), List.of(), Optional.of(shift), out);
    }

    private static void page(List<Outcome> outcomes, List<Run> runs, Optional<Shift> shift, Writer out)
            throws IOException {
        String page = resource("report.html");
        int from = 0;
        for (Matcher part = PART.matcher(page); part.find(); from = part.end()) {
            out.write(page, from, part.start() - from);
            if (part.group(1).equals("data")) {
                data(outcomes, runs, shift, new JsonWriter(out));
            } else {
                out.write(resource(part.group(1)));
            }
        }
        out.write(page, from, page.length() - from);
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void data(List<Outcome> outcomes, List<Run> runs, Optional<Shift> shift, JsonWriter json)
            throws IOException {
        // No name can then end the element that holds the data.
        json.setHtmlSafe(true);
        json.beginObject().name("palette").beginArray();
        for (Colour colour : Painting.PALETTE) {
            json.value(colour.toString());
        }
        json.endArray()
                .name("firstArea")
                .value(Painting.FIRST_AREA)
                .name("firstHeat")
                .value(Painting.FIRST_HEAT);
        json.name("missed").value(Paint.MISSED.ordinal());
        json.name("stationColour").value(Colour.STATION.toString());
        json.name("existingColour").value(Colour.EXISTING.toString());
        json.name("faultColour").value(Colour.FAULT.toString());
        json.name("planColour").value(Colour.PLAN.toString());
        json.name("tile").value(Overlay.TILE).name("scenes").beginArray();
        for (Outcome outcome : outcomes) {
            new ReportData(outcome, json).write(runs, shift);
        }
        json.endArray().endObject();
    }
}
