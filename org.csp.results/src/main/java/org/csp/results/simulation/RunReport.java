package org.csp.results.simulation;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.results.Demand;
import org.csp.results.JsonParts;
import org.csp.results.Outcome;
import org.csp.results.Sheet;

/** Writes a simulation's figures, for people and as JSON. */
public final class RunReport {
    private static final int FORMAT = 1;

    private RunReport() {}

    /** The run in one line. */
    public static String verdict(Outcome outcome, Run run) {
        BigDecimal threshold = run.settings().threshold();
        // A higher threshold is safe if this one is, and a lower one fails if this one does.
        return (run.strandings() == 0 ? "no stranding" : Words.count(run.strandings(), "stranding")) + " in "
                + Words.count(run.trips(), "trip") + " to a station, at a threshold of "
                + outcome.wording()
                        .amount(
                                run.guarantee().measure(),
                                run.strandings() == 0 ? threshold : Decimals.roundedDown(threshold));
    }

    /** Labels with their texts, in order. */
    public static Map<String, String> figures(Outcome outcome, Run run) {
        Run.Settings settings = run.settings();
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put(
                "Battery",
                outcome.wording().amount(run.guarantee().measure(), Decimals.roundedDown(settings.capacity()))
                        + " when full; the lowest charge was "
                        + Words.number(Decimals.roundedDown(run.lowestCharge())));
        figures.put(
                "Errands",
                Words.number(settings.errands()) + " from seed " + settings.seed() + ": "
                        + Words.number(run.count(Run.Event.DELIVERED)) + " finished, "
                        + Words.number(settings.errands() - run.count(Run.Event.DELIVERED)) + " dropped to recharge");
        figures.put(
                "Moves",
                Words.number(run.moves()) + ", of which " + Words.number(run.count(Run.Event.RETURNING))
                        + " toward a station");
        if (settings.failing() > 0) {
            figures.put(
                    "Failures",
                    "the nearest " + (settings.failing() == 1 ? "station is" : settings.failing() + " stations are")
                            + " out of order on every trip");
        }
        if (settings.coveredOnly()) {
            figures.put("Covered", outcome.wording().covered(run.guarantee()) + "; errands keep to them");
        }
        run.firstStranded()
                .ifPresent(from -> figures.put(
                        "Stranded", "first on the way from " + outcome.wording().state(from, outcome.site())));
        if (run.deadEnds() > 0) {
            figures.put(
                    "Dead ends",
                    Words.number(run.deadEnds()) + ", where no errand led on and the robot was put down elsewhere");
        }
        return figures;
    }

    public static void summarise(Outcome outcome, List<Run> runs, PrintWriter out) {
        Sheet sheet = new Sheet(outcome, out);
        for (int index = 0; index < runs.size(); index++) {
            Run run = runs.get(index);
            if (index > 0) {
                sheet.line("");
            }
            sheet.heading(
                    outcome.name() + (outcome.wording().isFleet() ? ", " + robot(outcome, run) : ""),
                    verdict(outcome, run));
            if (index == 0) {
                sheet.warnings();
            }
            sheet.field("Stations", outcome.verdict().headline());
            outcome.wording().worst(run.guarantee(), outcome.site()).ifPresent(text -> sheet.field("Worst", text));
            figures(outcome, run).forEach(sheet::field);
        }
    }

    /** In a fleet, each robot's figures are an entry of {@code robots}. */
    public static void writeJson(Outcome outcome, List<Run> runs, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        Run.Settings settings = runs.get(0).settings();
        json.beginObject().name("format").value(FORMAT).name("name").value(outcome.name());
        JsonParts.warnings(outcome, json);
        json.name("seed").value(settings.seed()).name("errands").value(settings.errands());
        if (settings.failing() > 0) {
            json.name("failing").value(settings.failing());
        }
        if (outcome.wording().isFleet()) {
            json.name("strandings")
                    .value(runs.stream().mapToLong(Run::strandings).sum())
                    .name("robots")
                    .beginArray();
            for (Run run : runs) {
                write(run, json.beginObject().name("name").value(robot(outcome, run)));
                json.endObject();
            }
            json.endArray();
        } else {
            write(runs.get(0), json);
        }
        json.endObject().flush();
        out.write('\n');
    }

    private static void write(Run run, JsonWriter json) throws IOException {
        Demand guarantee = run.guarantee();
        json.name("unit").value(guarantee.measure().toString());
        json.name("capacity").jsonValue(Decimals.plain(run.settings().capacity()));
        json.name("threshold").jsonValue(Decimals.plain(run.settings().threshold()));
        JsonParts.needs(guarantee, json);
        json.name("finished")
                .value(run.count(Run.Event.DELIVERED))
                .name("moves")
                .value(run.moves());
        json.name("trips").value(run.trips()).name("lowestCharge").jsonValue(Decimals.plain(run.lowestCharge()));
        json.name("strandings").value(run.strandings()).name("deadEnds").value(run.deadEnds());
    }

    private static String robot(Outcome outcome, Run run) {
        return outcome.problem().robot(run.settings().member()).name();
    }
}
