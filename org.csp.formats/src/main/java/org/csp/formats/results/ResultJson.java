package org.csp.formats.results;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Primitive;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.csp.solver.StartStates;
import org.csp.solver.State;

/** Writes the result file, format 1. It streams, since there may be millions of plans. */
public final class ResultJson {
    private static final int FORMAT = 1;

    private final JsonWriter json;
    private final Set<Detail> details;

    @FunctionalInterface
    private interface Fields<T> {
        void write(JsonWriter line, T item) throws IOException;
    }

    private ResultJson(Writer out, Set<Detail> details) {
        this.json = new JsonWriter(out);
        this.details = details;
        json.setIndent("  ");
    }

    public static void write(List<Outcome> outcomes, Set<Detail> details, Writer out) throws IOException {
        ResultJson file = new ResultJson(out, details);
        file.json.beginObject().name("format").value(FORMAT).name("placements").beginArray();
        for (Outcome outcome : outcomes) {
            file.placement(outcome);
        }
        file.json.endArray().endObject().flush();
        out.write('\n');
    }

    /** The judgement of given stations, with every state that they miss. */
    public static void write(Audit audit, Writer out) throws IOException {
        ResultJson file = new ResultJson(out, Set.of());
        Assessment assessment = audit.assessment();
        file.json.beginObject().name("format").value(FORMAT);
        file.json.name("name").value(audit.name()).name("status").value(audit.status());
        if (assessment.worstStart().isPresent()) {
            file.json.name("steps").value(audit.steps().orElseThrow());
            state(file.json.name("worst").beginObject(), assessment.worstStart().get());
            file.json.endObject();
        }
        file.starts(assessment.starts());
        file.json.name("missed").value(audit.missed());
        file.site(Scene.of(audit));
        file.list("missedStates", assessment.missed(), ResultJson::state);
        file.json.endObject().flush();
        out.write('\n');
    }

    private void placement(Outcome outcome) throws IOException {
        json.beginObject().name("name").value(outcome.name()).name("status").value(outcome.status());
        json.name("minimize").value(Outcome.unit(outcome.problem().objective()) + "s");
        if (outcome.reason().isPresent()) {
            json.name("reason").value(outcome.reason().get());
        }
        Optional<Solution> solution = outcome.solution();
        if (solution.isPresent()) {
            json.name("steps").value(solution.get().steps());
        }
        if (outcome.bound().isPresent()) {
            json.name("bound").value(outcome.bound().getAsInt());
        }
        if (outcome.starts().isPresent()) {
            starts(outcome.starts().get());
        }
        site(Scene.of(outcome));
        if (outcome.result() instanceof Result.Infeasible infeasible) {
            list("unserved", infeasible.witnesses().stream(), ResultJson::state);
            list(
                    "suggestions",
                    infeasible.suggestions().stream(),
                    (line, suggestion) -> names(line, "clauses", suggestion.clauses()));
        }
        if (solution.isPresent() && details.contains(Detail.PLANS)) {
            plans(solution.get());
        }
        json.endObject();
    }

    /** What the area left out, and the stations, with their poses where cells have a size. */
    private void site(Scene scene) throws IOException {
        Site site = scene.site();
        if (site.regionsCutOff() > 0) {
            json.name("areaLeftOut").beginObject().name("regions").value(site.regionsCutOff());
            json.name("cells").value(site.count(Ground.CUT_OFF)).endObject();
        }
        if (site.frame().isEmpty()) {
            list("stations", scene.plans().stream().flatMap(plans -> plans.stations().stream()), ResultJson::cell);
            return;
        }
        json.name("cell").jsonValue(Decimals.plain(site.frame().get().cell()));
        list("stations", scene.docks().stream(), (line, dock) -> {
            Pose pose = dock.pose().orElseThrow();
            cell(line, dock.cell());
            line.name("pose").beginObject().name("x").jsonValue(Decimals.real(pose.x()));
            line.name("y")
                    .jsonValue(Decimals.real(pose.y()))
                    .name("yaw")
                    .jsonValue(Decimals.real(pose.yaw()))
                    .endObject();
        });
    }

    private void starts(StartStates starts) throws IOException {
        json.name("starts").value(starts.count()).name("leftOut").value(starts.leftOutCount());
        if (details.contains(Detail.LEFT_OUT)) {
            list("leftOutStates", starts.leftOut(), ResultJson::state);
        }
    }

    private void plans(Solution solution) throws IOException {
        list("plans", solution.starts().stream(), (line, start) -> {
            state(line, start);
            List<Primitive> plan = solution.plan(start).orElseThrow();
            names(line, "primitives", plan.stream().map(Primitive::name).toList());
        });
    }

    /** An array of objects, each on one line. */
    private <T> void list(String name, Stream<T> items, Fields<T> fields) throws IOException {
        json.name(name).beginArray();
        for (Iterator<T> rest = items.iterator(); rest.hasNext(); ) {
            StringWriter text = new StringWriter();
            JsonWriter line = new JsonWriter(text).beginObject();
            fields.write(line, rest.next());
            line.endObject();
            json.jsonValue(text.toString());
        }
        json.endArray();
    }

    private static void cell(JsonWriter line, Cell cell) throws IOException {
        line.name("x").value(cell.x()).name("y").value(cell.y());
    }

    private static void state(JsonWriter line, State state) throws IOException {
        cell(line, state.cell());
        line.name("configuration").value(state.configuration().name());
    }

    private static void names(JsonWriter line, String key, List<String> names) throws IOException {
        line.name(key).beginArray();
        for (String name : names) {
            line.value(name);
        }
        line.endArray();
    }
}
