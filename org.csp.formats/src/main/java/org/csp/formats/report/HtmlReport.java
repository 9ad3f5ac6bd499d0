package org.csp.formats.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.formats.export.Packed;
import org.csp.formats.export.PolicyJson;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.results.Scene;
import org.csp.formats.results.Sheet;
import org.csp.formats.simulation.Run;
import org.csp.formats.simulation.RunReport;
import org.csp.formats.simulation.Simulation;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.State;

/** Writes one page that needs no network: its style, its script and its data are all inside. */
public final class HtmlReport {
    private static final Pattern PART = Pattern.compile("\\{\\{([\\w.]+)}}");

    private final JsonWriter json;

    private HtmlReport(Writer out) {
        json = new JsonWriter(out);
        // No name can then end the element that holds the data.
        json.setHtmlSafe(true);
    }

    public static void write(List<Scene> scenes, Writer out) throws IOException {
        page(scenes, Optional.empty(), out);
    }

    /** With a replay of a simulation. */
    public static void write(Scene scene, Run run, Writer out) throws IOException {
        page(List.of(scene), Optional.of(run), out);
    }

    private static void page(List<Scene> scenes, Optional<Run> run, Writer out) throws IOException {
        String page = resource("report.html");
        int from = 0;
        for (Matcher part = PART.matcher(page); part.find(); from = part.end()) {
            out.write(page, from, part.start() - from);
            if (part.group(1).equals("data")) {
                new HtmlReport(out).data(scenes, run);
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

    private void data(List<Scene> scenes, Optional<Run> run) throws IOException {
        json.beginObject().name("palette").beginArray();
        for (String colour : Painting.palette()) {
            json.value(colour);
        }
        json.endArray()
                .name("firstArea")
                .value(Paint.values().length)
                .name("scenes")
                .beginArray();
        for (Scene scene : scenes) {
            json.beginObject()
                    .name("status")
                    .value(scene.status())
                    .name("verdict")
                    .value(scene.verdict());
            pairs("facts", facts(scene));
            picture(scene);
            PolicyJson.write(scene, json.name("policy"));
            if (run.isPresent()) {
                replay(scene, run.get());
            }
            json.endObject();
        }
        json.endArray().endObject();
    }

    private static Map<String, String> facts(Scene scene) {
        Problem problem = scene.problem();
        Map<String, String> facts = new LinkedHashMap<>();
        scene.bound().ifPresent(bound -> facts.put("Bound", "at least " + bound));
        facts.put("Question", problem.objective().toString());
        facts.put("Robot", problem.robot().name());
        facts.put("Rules", problem.rules().toString());
        facts.put(
                "Map",
                problem.grid()
                        + scene.site()
                                .frame()
                                .map(frame -> "; each " + Decimals.metres(frame.cell()))
                                .orElse(""));
        Sheet.cutOff(scene.site()).ifPresent(text -> facts.put("Area", text));
        scene.plans()
                .map(Plans::starts)
                .ifPresent(starts -> facts.put(
                        "Starts",
                        Words.count(starts.count(), "state") + "; " + Words.number(starts.leftOutCount())
                                + " left out"));
        return facts;
    }

    private void picture(Scene scene) throws IOException {
        Painting painting = new Painting(scene);
        Painting.Window window = painting.window();
        json.name("window")
                .beginArray()
                .value(window.left())
                .value(window.bottom())
                .value(window.width())
                .value(window.height())
                .endArray();
        Map<String, String> legend = new LinkedHashMap<>();
        painting.legend()
                .forEach(paint -> legend.put(
                        paint.colour(), paint == Paint.NO_START && scene.plans().isEmpty() ? "free" : paint.label()));
        pairs("legend", legend);
        int width = scene.problem().grid().width();
        int cells = width * scene.problem().grid().height();
        json.name("colours").value(Packed.of(cells, Byte.BYTES, cell -> painting.colour(cell % width, cell / width)));
        json.name("heat")
                .value(Packed.of(cells, Integer.BYTES, cell -> painting.cells().steps(cell % width, cell / width)));
        if (scene.worst().isPresent()) {
            json.name("worst").value(number(scene.problem(), scene.worst().get()));
        }
    }

    private void replay(Scene scene, Run run) throws IOException {
        json.name("run").beginObject().name("verdict").value(RunReport.verdict(run));
        json.name("capacity")
                .value(run.settings().capacity())
                .name("threshold")
                .value(run.settings().threshold());
        Map<String, String> figures = RunReport.figures(scene, run);
        if (run.frames().size() == Simulation.MOST_FRAMES) {
            figures.put("Replay", "the first " + Words.count(Simulation.MOST_FRAMES, "event"));
        }
        pairs("facts", figures);
        json.name("eventNames").beginArray();
        for (Run.Event event : Run.Event.values()) {
            json.value(event.name().toLowerCase(Locale.ROOT));
        }
        json.endArray();
        Map<String, Integer> indexes = new HashMap<>();
        scene.problem().robot().primitives().forEach(primitive -> indexes.put(primitive.name(), indexes.size()));
        column("events", run, frame -> frame.event().ordinal());
        column("states", run, frame -> number(scene.problem(), frame.state()));
        column("charges", run, Run.Frame::charge);
        column(
                "moves",
                run,
                frame -> frame.move().map(move -> indexes.get(move.name())).orElse(-1));
        json.endObject();
    }

    private void column(String name, Run run, ToIntFunction<Run.Frame> value) throws IOException {
        json.name(name)
                .value(Packed.of(
                        run.frames().size(),
                        Integer.BYTES,
                        index -> value.applyAsInt(run.frames().get(index))));
    }

    private void pairs(String name, Map<String, String> pairs) throws IOException {
        json.name(name).beginArray();
        for (Map.Entry<String, String> pair : pairs.entrySet()) {
            json.beginArray().value(pair.getKey()).value(pair.getValue()).endArray();
        }
        json.endArray();
    }

    /** A state's place in the policy's table. */
    private static int number(Problem problem, State state) {
        int plane = problem.robot().configurations().indexOf(state.configuration());
        return (plane * problem.grid().height() + state.cell().y())
                        * problem.grid().width()
                + state.cell().x();
    }
}
