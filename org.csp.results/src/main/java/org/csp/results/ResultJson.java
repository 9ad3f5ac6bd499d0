package org.csp.results;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.csp.solver.Loads;
import org.csp.solver.Measure;
import org.csp.solver.PackedPlans;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.StartStates;
import org.csp.solver.State;
import org.csp.solver.Trips;
import org.csp.solver.Workload;

/** Writes the result file, format 1. It streams, since there may be millions of plans. */
public final class ResultJson {
    static final int FORMAT = 1;

    private final JsonWriter json;
    private final Problem problem;
    private final Outcome outcome;
    private final Wording wording;

    @FunctionalInterface
    private interface Fields<T> {
        void write(JsonWriter line, T item) throws IOException;
    }

    private ResultJson(JsonWriter json, Outcome outcome) {
        this.json = json;
        this.outcome = outcome;
        problem = outcome.problem();
        wording = outcome.wording();
    }

    public static void write(List<Outcome> placed, Set<Detail> details, Writer out) throws IOException {
        JsonWriter json = begin(out).name("placements").beginArray();
        for (Outcome outcome : placed) {
            new ResultJson(json.beginObject(), outcome).fields(details);
            json.endObject();
        }
        json.endArray().endObject().flush();
        out.write('\n');
    }

    /** For placements whose run ended before their model had been read. */
    public static void writeUnread(List<String> names, String reason, Writer out) throws IOException {
        JsonWriter json = begin(out).name("placements").beginArray();
        for (String name : names) {
            json.beginObject().name("name").value(name).name("status").value(Status.UNKNOWN.toString());
            json.name("reason")
                    .value(reason)
                    .name("stations")
                    .beginArray()
                    .endArray()
                    .endObject();
        }
        json.endArray().endObject().flush();
        out.write('\n');
    }

    /** The judgement of given stations has the same keys, at the top of its file. */
    public static void write(Outcome judged, Writer out) throws IOException {
        JsonWriter json = begin(out);
        new ResultJson(json, judged).fields(Set.of());
        json.endObject().flush();
        out.write('\n');
    }

    private static JsonWriter begin(Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        return json.beginObject().name("format").value(FORMAT);
    }

    private void fields(Set<Detail> details) throws IOException {
        json.name("name")
                .value(outcome.name())
                .name("status")
                .value(outcome.status().toString());
        JsonParts.warnings(outcome, json);
        if (!outcome.status().isJudgement()) {
            json.name(wording.isBudget() ? "maximize" : "minimize")
                    .value(problem.objective().quantity().toString());
        }
        JsonParts.text("reason", outcome.proof().reason(), json);
        Optional<Plans> plans = outcome.plans();
        if (plans.isPresent()) {
            needs(plans.get());
        }
        bounds(outcome.proof());
        if (outcome.starts().isPresent()) {
            StartStates starts = outcome.starts().get();
            json.name("starts").value(starts.count()).name("leftOut").value(starts.leftOutCount());
            if (details.contains(Detail.LEFT_OUT)) {
                list("leftOutStates", starts.leftOut(), this::state);
            }
        }
        if (plans.isPresent()) {
            coverage(plans.get());
        }
        Optional<Workload> workload = problem.terms().workload();
        if (workload.isPresent()) {
            StationLoads.write(outcome, workload.get(), json.name("load").beginObject());
            json.endObject();
        }
        site();
        objections();
        if (plans.isPresent() && (wording.isBudget() || outcome.status().isJudgement())) {
            missed(plans.get(), details);
        }
        if (plans.isPresent() && details.contains(Detail.PLANS)) {
            plans(plans.get());
        }
        if (details.contains(Detail.PACKED_PLANS)) {
            JsonParts.text(
                    "packedPlans",
                    outcome.ways().map(ways -> Base64.getEncoder().encodeToString(PackedPlans.pack(problem, ways))),
                    json);
        }
    }

    /** Every measure that is known, whichever was asked for. A judgement in which no state has a way has no figures. */
    private void needs(Plans plans) throws IOException {
        if (outcome.status().isJudgement() && plans.furthest().isEmpty()) {
            return;
        }
        for (Measure measure : Measure.values()) {
            Optional<BigDecimal> most = plans.loads()
                    .flatMap(Loads::limit)
                    .filter(limit -> measure == Measure.of(problem))
                    .or(() -> plans.most(measure));
            if (most.isPresent()) {
                JsonParts.exact(measure.toString(), most.get(), json);
            }
        }
        if (problem.terms().redundancy() > 1) {
            json.name("redundancy").value(problem.terms().redundancy());
        }
        if (outcome.status().isJudgement()) {
            state(json.name("worst").beginObject(), plans.furthest().orElseThrow());
            json.endObject();
        }
    }

    private void bounds(Proof proof) throws IOException {
        if (proof.bound().isPresent()) {
            JsonParts.exact("bound", proof.bound().get().value(), json);
            json.name("boundChecked").value(proof.bound().get().checked());
        }
        if (proof.trips().isPresent()) {
            Trips trips = proof.trips().get();
            json.name("trips")
                    .beginObject()
                    .name("unit")
                    .value(Measure.of(problem).toString());
            JsonParts.exact("average", trips.average(), json);
            JsonParts.exact("bound", trips.averageBound(), json);
            JsonParts.exact("total", trips.total(), json);
            json.name("proven").value(trips.proven()).endObject();
        }
    }

    private void coverage(Plans plans) throws IOException {
        json.name("covered").value(plans.covered());
        if (wording.isFleet()) {
            list("robots", outcome.demands().stream(), (line, demand) -> {
                line.name("name").value(problem.robot(demand.member()).name());
                line.name("starts").value(demand.starts()).name("covered").value(demand.covered());
                JsonParts.needs(demand, line);
            });
        }
    }

    /** What stands against the user's stations, or against the placement itself. */
    private void objections() throws IOException {
        SortedMap<Cell, String> misplaced = outcome.misplaced();
        if (!misplaced.isEmpty()) {
            list("misplaced", misplaced.entrySet().stream(), (line, station) -> {
                JsonParts.cell(station.getKey(), line);
                line.name("clause").value(station.getValue());
            });
        }
        if (outcome.status().isJudgement() && outcome.question().docks().isPresent()) {
            list("unbuildable", outcome.unbuildable().stream(), DockFaults::write);
        }
        if (outcome.status() == Status.INFEASIBLE) {
            list("unserved", outcome.proof().witnesses().stream(), this::state);
            list("suggestions", outcome.proof().remedies().stream(), (line, remedy) -> {
                names(line, "clauses", remedy.clauses());
                if (!remedy.removed().isEmpty()) {
                    names(line, "removed", remedy.removed());
                }
            });
        }
    }

    /** Packed plans tell the missed states far more briefly than their list. */
    private void missed(Plans plans, Set<Detail> details) throws IOException {
        json.name("missed").value(plans.starts().count() - plans.covered());
        if (!details.contains(Detail.PACKED_PLANS)) {
            list("missedStates", plans.missed(), this::state);
        }
    }

    /** What the area left out, and the stations, with their poses where cells have a size. */
    private void site() throws IOException {
        Site site = outcome.site();
        if (site.regionsCutOff() > 0) {
            json.name("areaLeftOut").beginObject().name("regions").value(site.regionsCutOff());
            json.name("cells").value(site.count(Ground.CUT_OFF)).endObject();
        }
        if (site.frame().isPresent()) {
            JsonParts.exact("cell", site.frame().get().cell(), json);
        }
        JsonParts.dock(outcome, json);
        Optional<StationLoads> loads = outcome.loads();
        list("stations", docks().stream(), (line, dock) -> {
            JsonParts.cell(dock.cell(), line);
            if (dock.existing()) {
                line.name("existing").value(true);
            }
            if (loads.isPresent()) {
                loads.get().write(dock.cell(), line);
            }
            JsonParts.pose(dock, line);
            if (dock.label().name().isPresent()) {
                line.name("name").value(dock.name());
                JsonParts.details(dock.label(), line);
            }
        });
    }

    /** Without a scale the file has no yaws, so none is worked out. */
    private List<Dock> docks() {
        return outcome.site().frame().isEmpty() && outcome.given().stream().allMatch(GivenStation::isCellOnly)
                ? Dock.unposed(problem, outcome.plans().map(Plans::stations).orElse(List.of()))
                : outcome.docksByCell();
    }

    private void plans(Plans plans) throws IOException {
        list("plans", plans.starts().stream().filter(plans::serves), (line, start) -> {
            List<Route> routes = Route.all(plans, start);
            state(line, start);
            names(line, "primitives", routes.get(0).names());
            if (routes.size() > 1) {
                line.name("backups").beginArray();
                for (Route backup : routes.subList(1, routes.size())) {
                    JsonParts.cell(
                            backup.station(), line.beginObject().name("station").beginObject());
                    names(line.endObject(), "primitives", backup.names());
                    line.endObject();
                }
                line.endArray();
            }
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

    private void state(JsonWriter line, State state) throws IOException {
        if (wording.isFleet()) {
            line.name("robot").value(problem.robot(state.member()).name());
        }
        JsonParts.cell(state.cell(), line);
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
