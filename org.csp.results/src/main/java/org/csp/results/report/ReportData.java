package org.csp.results.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.csp.formats.io.Words;
import org.csp.results.CellSummary;
import org.csp.results.Demand;
import org.csp.results.JsonParts;
import org.csp.results.Outcome;
import org.csp.results.StateTable;
import org.csp.results.Wording;
import org.csp.results.export.Packed;
import org.csp.results.export.PolicyJson;
import org.csp.results.shift.Shift;
import org.csp.results.simulation.Run;
import org.csp.results.simulation.RunReport;
import org.csp.results.simulation.Simulation;
import org.csp.solver.Cell;
import org.csp.solver.Measure;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.csp.solver.Threshold;

/** One outcome as the JSON that the report's scripts read. */
final class ReportData {
    private static final int HEAT_DIGITS = 5;

    private final Outcome outcome;
    private final Problem problem;
    private final Wording wording;
    private final Backdrop backdrop;
    private final JsonWriter json;

    ReportData(Outcome outcome, JsonWriter json) {
        this.outcome = outcome;
        this.json = json;
        problem = outcome.problem();
        wording = outcome.wording();
        backdrop = Backdrop.of(outcome.site());
    }

    /** With runs, it holds only the robots that made one. */
    void write(List<Run> runs, Optional<Shift> shift) throws IOException {
        json.beginObject()
                .name("name")
                .value(outcome.name())
                .name("status")
                .value(outcome.status().toString());
        json.name("verdict").value(outcome.verdict().headline());
        JsonParts.warnings(outcome, json);
        pairs(json, "facts", outcome.verdict().facts());
        overlays();
        existing();
        Backdrop whole = backdrop.within(Backdrop.LONGEST_SIDE);
        json.name("scan").beginObject().name("side").value(whole.side());
        json.name("png").value(whole.png()).endObject();
        if (outcome.question().docks().isPresent()) {
            new DockData(outcome, json.name("docks")).write(backdrop);
        }
        ShiftData.write(outcome, shift, json);
        json.name("robots").beginArray();
        for (Run run : runs) {
            robot(run.settings().member());
            replay(run);
            json.endObject();
        }
        for (int member = 0; runs.isEmpty() && member < problem.fleet().size(); member++) {
            robot(member);
            json.endObject();
        }
        json.endArray().endObject();
    }

    private void overlays() throws IOException {
        json.name("zones").beginArray();
        for (Overlay overlay : Overlay.all(outcome.question())) {
            Overlay.Kind kind = overlay.kind();
            json.beginObject().name("name").value(overlay.name()).name("label").value(kind.label());
            json.name("colour").value(kind.colour().toString()).name("hatching").value(kind.hatching());
            json.name("area").value(overlay.area()).name("outline").value(overlay.outline());
            numbers("corner", overlay.corner().x(), overlay.corner().y());
            json.endObject();
        }
        json.endArray();
    }

    /** The map shows them even where there is no result to list them. */
    private void existing() throws IOException {
        json.name("existing").beginArray();
        for (Cell station : problem.terms().existing()) {
            json.beginArray().value(station.x()).value(station.y()).endArray();
        }
        json.endArray();
    }

    /** Leaves the robot's object open. */
    private void robot(int member) throws IOException {
        json.beginObject().name("name").value(problem.robot(member).name());
        Measure measure = Measure.of(problem, member);
        json.name("measure").beginObject().name("title").value(Words.sentence(measure.toString()));
        json.name("unit")
                .value(measure.isCounted() ? "step" : wording.unit(measure))
                .name("counted")
                .value(measure.isCounted())
                .endObject();
        Optional<Threshold> threshold = problem.threshold(member);
        if (threshold.isPresent()) {
            json.name("threshold").value(threshold.get().amount().doubleValue());
        }
        Map<String, String> facts = new LinkedHashMap<>();
        Optional<Demand> demand = outcome.demand(member);
        demand.flatMap(known -> wording.worst(known, outcome.site())).ifPresent(text -> facts.put("Worst", text));
        demand.filter(known -> known.covered() < known.starts())
                .ifPresent(known -> facts.put("Covered", wording.covered(known)));
        pairs(json, "facts", facts);
        json.name("most").value(demand.map(known -> known.most().doubleValue()).orElse(0.0));
        Optional<State> worst = demand.flatMap(Demand::worst);
        if (worst.isPresent()) {
            json.name("worst").value(new StateTable(problem, member).number(worst.get()));
        }
        Painting painting = new Painting(outcome, member);
        picture(painting);
        json.name("overview").value(Packed.of(SvgPicture.forPaper(outcome, member, painting, backdrop)));
        PolicyJson.write(outcome, member, json.name("policy"));
    }

    private void picture(Painting painting) throws IOException {
        Painting.Window window = painting.window();
        numbers("window", window.left(), window.bottom(), window.width(), window.height());
        pairs(json, "legend", painting.legend());
        int width = problem.grid().width();
        int cells = width * problem.grid().height();
        json.name("colours").value(Packed.of(cells, Byte.BYTES, cell -> painting.service(cell % width, cell / width)));
        heat(painting.cells(), width, cells);
    }

    /** Each cell's need in whole units, rounded up, less that of the cell before. Such steps pack far better than the needs. */
    private void heat(CellSummary summary, int width, int cells) throws IOException {
        IntToDoubleFunction need = cell -> cell < 0 ? 0 : summary.need(cell % width, cell / width);
        double most = IntStream.range(0, cells).mapToDouble(need).reduce(0, Math::max);
        double unit = summary.measure() == Measure.STEPS || most == 0
                ? 1
                : Math.pow(10, Math.floor(Math.log10(most)) + 1 - HEAT_DIGITS);
        IntToLongFunction units = cell -> {
            double amount = need.applyAsDouble(cell);
            return amount == CellSummary.NONE ? -1 : (long) Math.ceil(amount / unit - 1e-6);
        };
        json.name("heatUnit").value(unit).name("heat");
        json.value(Packed.of(cells, Integer.BYTES, cell -> units.applyAsLong(cell) - units.applyAsLong(cell - 1)));
    }

    private void replay(Run run) throws IOException {
        Run.Settings settings = run.settings();
        List<Run.Frame> frames = run.frames();
        json.name("run").beginObject().name("verdict").value(RunReport.verdict(outcome, run));
        json.name("capacity")
                .value(settings.capacity().doubleValue())
                .name("threshold")
                .value(settings.threshold().doubleValue());
        Map<String, String> figures = RunReport.figures(outcome, run);
        if (frames.size() == Simulation.MOST_FRAMES) {
            figures.put("Replay", "the first " + Words.count(Simulation.MOST_FRAMES, "event"));
        }
        pairs(json, "facts", figures);
        json.name("eventNames").beginArray();
        for (Run.Event event : Run.Event.values()) {
            json.value(event.name().toLowerCase(Locale.ROOT));
        }
        json.endArray();
        Map<String, Integer> indexes = new HashMap<>();
        problem.robot(settings.member())
                .primitives()
                .forEach(primitive -> indexes.put(primitive.name(), indexes.size()));
        StateTable states = new StateTable(problem, settings.member());
        column("events", frames, frame -> frame.event().ordinal());
        column("states", frames, frame -> states.number(frame.state()));
        column(
                "moves",
                frames,
                frame -> frame.move().map(move -> indexes.get(move.name())).orElse(-1));
        json.name("charges")
                .value(Packed.of(
                        frames.size(),
                        Double.BYTES,
                        index -> Double.doubleToLongBits(
                                frames.get(index).charge().doubleValue())));
        failures(frames, settings.failing());
        json.endObject();
    }

    /** For each frame, so many stations' indexes, filled up with -1. */
    private void failures(List<Run.Frame> frames, int failing) throws IOException {
        List<Cell> stations = outcome.plans().orElseThrow().stations();
        json.name("failing")
                .value(failing)
                .name("failed")
                .value(Packed.of(frames.size() * failing, Integer.BYTES, index -> {
                    List<Cell> failed = frames.get(index / failing).failed();
                    return index % failing < failed.size()
                            ? Collections.binarySearch(stations, failed.get(index % failing))
                            : -1;
                }));
    }

    private void column(String name, List<Run.Frame> frames, ToIntFunction<Run.Frame> value) throws IOException {
        json.name(name).value(Packed.of(frames.size(), Integer.BYTES, index -> value.applyAsInt(frames.get(index))));
    }

    private void numbers(String name, int... numbers) throws IOException {
        json.name(name).beginArray();
        for (int number : numbers) {
            json.value(number);
        }
        json.endArray();
    }

    static void pairs(JsonWriter json, String name, Map<?, String> pairs) throws IOException {
        json.name(name).beginArray();
        for (Map.Entry<?, String> pair : pairs.entrySet()) {
            json.beginArray()
                    .value(pair.getKey().toString())
                    .value(pair.getValue())
                    .endArray();
        }
        json.endArray();
    }
}
