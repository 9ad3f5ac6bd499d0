package org.csp.dsl.ui.map;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.ui.CspPlugin;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Site;
import org.csp.formats.results.CellSummary;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Placer;
import org.csp.solver.Problem;
import org.eclipse.core.runtime.CoreException;

/** Turns a result file into scenes. Only the stations are read: the plans to them are found again, and checked. */
public final class Results {
    private Results() {}

    /** {@code placements} are those that were run, as they stood then. */
    public static List<SceneSource> read(Path json, List<Placement> placements) throws CoreException {
        List<SceneSource> scenes = new ArrayList<>();
        for (JsonObject result : placementsIn(json)) {
            String name = result.get("name").getAsString();
            placements.stream()
                    .filter(placement -> placement.name().equals(name))
                    .forEach(placement -> scenes.add(new SceneSource(name, () -> scene(placement, result))));
        }
        return scenes;
    }

    /** The plans may run to gigabytes, and are passed over. */
    private static List<JsonObject> placementsIn(Path json) throws CoreException {
        List<JsonObject> placements = new ArrayList<>();
        try (JsonReader in = new JsonReader(Files.newBufferedReader(json))) {
            for (in.beginObject(); !in.nextName().equals("placements"); ) {
                in.skipValue();
            }
            for (in.beginArray(); in.hasNext(); in.endObject()) {
                JsonObject placement = new JsonObject();
                for (in.beginObject(); in.hasNext(); ) {
                    String key = in.nextName();
                    if (key.equals("plans")) {
                        in.skipValue();
                    } else {
                        placement.add(key, JsonParser.parseReader(in));
                    }
                }
                placements.add(placement);
            }
        } catch (IOException failure) {
            throw CspPlugin.failure(
                    json.getFileName() + " cannot be read (" + failure.getMessage() + "); run the placement again.");
        }
        return placements;
    }

    private static Scene scene(Placement placement, JsonObject result) {
        String name = placement.name();
        Problem problem = placement.problem();
        Site site = placement.geometry().site();
        String status = result.get("status").getAsString();
        if (status.equals("unknown")) {
            return Scene.preview(name, "No answer, as " + result.get("reason").getAsString(), site);
        }
        boolean infeasible = status.equals("infeasible");
        // With a station on every site, what is still missed cannot be served at all.
        Assessment assessment = Placer.assess(problem, infeasible ? Placer.sites(problem) : cells(result, "stations"));
        Scene.Service service =
                new Scene.Service(problem.robot().configurations(), assessment, CellSummary.of(problem, assessment));
        return new Scene(
                name,
                infeasible ? infeasibility(result) : verdict(result),
                site,
                infeasible ? List.of() : assessment.stations(),
                service,
                new Shades(site, problem.floor(), service.cells(), !infeasible, cells(result, "unserved")));
    }

    private static String verdict(JsonObject result) {
        String answer = Words.count(result.getAsJsonArray("stations").size(), "station") + ", within "
                + Words.count(result.get("steps").getAsLong(), "step");
        return result.has("reason")
                ? answer + ": not proven optimal, as " + result.get("reason").getAsString() + "; the bound is "
                        + result.get("bound").getAsString()
                : answer + ": proven optimal";
    }

    private static String infeasibility(JsonObject result) {
        List<String> changes = objects(result, "suggestions")
                .map(suggestion -> suggestion.getAsJsonArray("clauses").asList().stream()
                        .map(clause -> "'" + clause.getAsString() + "'")
                        .collect(Collectors.joining(" and ")))
                .toList();
        return "Infeasible: " + result.get("reason").getAsString()
                + (changes.isEmpty() ? "" : ". Try " + Words.either(changes));
    }

    private static List<Cell> cells(JsonObject result, String key) {
        return objects(result, key)
                .map(cell -> new Cell(cell.get("x").getAsInt(), cell.get("y").getAsInt()))
                .toList();
    }

    private static Stream<JsonObject> objects(JsonObject result, String key) {
        return Stream.ofNullable(result.getAsJsonArray(key))
                .flatMap(array -> array.asList().stream())
                .map(JsonElement::getAsJsonObject);
    }
}
