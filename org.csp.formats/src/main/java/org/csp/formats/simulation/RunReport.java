package org.csp.formats.simulation;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.csp.formats.io.Words;
import org.csp.formats.results.Scene;
import org.csp.formats.results.Sheet;

/** Writes a simulation's figures, for people and as JSON. */
public final class RunReport {
    private static final int FORMAT = 1;

    private RunReport() {}

    /** The run in one line. */
    public static String verdict(Run run) {
        return (run.strandings() == 0 ? "no stranding" : Words.count(run.strandings(), "stranding")) + " in "
                + Words.count(run.trips(), "trip") + " to a station, at a threshold of "
                + Words.count(run.settings().threshold(), "step");
    }

    /** Labels with their texts, in order. */
    public static Map<String, String> figures(Scene scene, Run run) {
        Run.Settings settings = run.settings();
        Map<String, String> figures = new LinkedHashMap<>();
        figures.put(
                "Battery",
                Words.count(settings.capacity(), "step") + " when full; the lowest charge was "
                        + Words.number(run.lowestCharge()));
        figures.put(
                "Errands",
                Words.number(settings.errands()) + " from seed " + settings.seed() + ": "
                        + Words.number(run.count(Run.Event.DELIVERED)) + " finished, "
                        + Words.number(settings.errands() - run.count(Run.Event.DELIVERED)) + " dropped to recharge");
        figures.put(
                "Moves",
                Words.number(run.moves()) + ", of which " + Words.number(run.count(Run.Event.RETURNING))
                        + " toward a station");
        run.firstStranded()
                .ifPresent(
                        from -> figures.put("Stranded", "first on the way from " + Sheet.describe(from, scene.site())));
        if (run.deadEnds() > 0) {
            figures.put(
                    "Dead ends",
                    Words.number(run.deadEnds()) + ", where no errand led on and the robot was put down elsewhere");
        }
        return figures;
    }

    public static void summarise(Scene scene, Run run, PrintWriter out) {
        Sheet sheet = new Sheet(out);
        sheet.line(scene.name() + ": " + verdict(run));
        sheet.line("");
        sheet.field("Stations", scene.verdict());
        scene.worst()
                .ifPresent(worst -> sheet.field(
                        "Worst",
                        Words.count(scene.longest(), "step") + ", from " + Sheet.describe(worst, scene.site())));
        figures(scene, run).forEach(sheet::field);
    }

    public static void writeJson(Scene scene, Run run, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        Run.Settings settings = run.settings();
        json.beginObject().name("format").value(FORMAT).name("name").value(scene.name());
        json.name("seed").value(settings.seed()).name("errands").value(settings.errands());
        json.name("capacity").value(settings.capacity()).name("threshold").value(settings.threshold());
        json.name("steps").value(scene.longest());
        json.name("finished")
                .value(run.count(Run.Event.DELIVERED))
                .name("moves")
                .value(run.moves());
        json.name("trips").value(run.trips()).name("lowestCharge").value(run.lowestCharge());
        json.name("strandings").value(run.strandings()).name("deadEnds").value(run.deadEnds());
        json.endObject().flush();
        out.write('\n');
    }
}
