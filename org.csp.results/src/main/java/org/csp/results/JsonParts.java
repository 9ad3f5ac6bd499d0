package org.csp.results;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.csp.docks.DockSpec;
import org.csp.docks.SiteDocks;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.formats.stations.DockLabel;
import org.csp.solver.Cell;

/** The keys that all our JSON files spell alike. Each method adds to an open object. */
public final class JsonParts {
    private JsonParts() {}

    /** With every digit. */
    public static void exact(String key, BigDecimal value, JsonWriter json) throws IOException {
        json.name(key).jsonValue(Decimals.plain(value));
    }

    public static void cell(Cell cell, JsonWriter json) throws IOException {
        json.name("x").value(cell.x()).name("y").value(cell.y());
    }

    /** A robot's worst case in steps, and in its own measure if that is another. */
    public static void needs(Demand demand, JsonWriter json) throws IOException {
        json.name("steps").value(demand.steps());
        if (!demand.measure().isCounted()) {
            exact(demand.measure().toString(), demand.most(), json);
        }
    }

    /** The declared dock, with how many positions were considered. Nothing, if there is none. */
    public static void dock(Outcome outcome, JsonWriter json) throws IOException {
        Optional<DockSpec> declared = outcome.question().docks().map(SiteDocks::spec);
        if (declared.isEmpty()) {
            return;
        }
        DockSpec spec = declared.get();
        json.name("dock").beginObject().name("name").value(spec.name());
        json.name("width").jsonValue(Decimals.of(spec.width()));
        json.name("depth").jsonValue(Decimals.of(spec.depth()));
        json.name("approach").jsonValue(Decimals.of(spec.approach()));
        json.name("passage").jsonValue(Decimals.of(spec.passage()));
        json.name("spacing").jsonValue(Decimals.of(spec.spacing()));
        json.name("enter").value(spec.backward() ? "backward" : "forward");
        if (outcome.dockPositions().isPresent()) {
            json.name("positions").value(outcome.dockPositions().get());
        }
        json.endObject();
    }

    /** Nothing, where cells have no size. */
    public static void pose(Dock dock, JsonWriter json) throws IOException {
        if (dock.pose().isPresent()) {
            pose("pose", dock.pose().get(), json);
        }
    }

    public static void pose(String key, Pose pose, JsonWriter json) throws IOException {
        List<String> digits = Dock.digits(pose);
        json.name(key).beginObject().name("x").jsonValue(digits.get(0));
        json.name("y").jsonValue(digits.get(1));
        json.name("yaw").jsonValue(digits.get(2)).endObject();
    }

    /** The type, frame and id, as far as the user gave them. */
    public static void details(DockLabel label, JsonWriter json) throws IOException {
        text("type", label.type(), json);
        text("frame", label.frame(), json);
        text("id", label.id(), json);
    }

    /** Nothing, if there are no caveats. */
    public static void warnings(Outcome outcome, JsonWriter json) throws IOException {
        if (outcome.caveats().isEmpty()) {
            return;
        }
        json.name("warnings").beginArray();
        for (Caveat caveat : outcome.caveats()) {
            json.beginObject().name("code").value(caveat.code()).name("message").value(caveat.message());
            json.name("cells").value(caveat.cells());
            Optional<BigDecimal> area = outcome.site().squareMetres(caveat.cells());
            if (area.isPresent()) {
                exact("squareMetres", area.get(), json);
            }
            if (caveat.place().isPresent()) {
                place(caveat.place().get(), outcome.site().frame(), json);
            }
            json.endObject();
        }
        json.endArray();
    }

    static void text(String key, Optional<String> value, JsonWriter json) throws IOException {
        if (value.isPresent()) {
            json.name(key).value(value.get());
        }
    }

    private static void place(Pose onGrid, Optional<MapFrame> frame, JsonWriter json) throws IOException {
        cell(new Cell((int) onGrid.x(), (int) onGrid.y()), json);
        if (frame.isPresent()) {
            Pose at = frame.get().toMap(onGrid);
            json.name("position").beginObject().name("x").jsonValue(Decimals.real(at.x()));
            json.name("y").jsonValue(Decimals.real(at.y())).endObject();
        }
    }
}
