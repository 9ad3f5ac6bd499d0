package org.csp.formats.export;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.formats.results.Dock;
import org.csp.formats.results.Scene;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.State;

/** Writes the policy file, format 1: the next primitive for every state, and all that a robot needs to use it. */
public final class PolicyJson {
    private static final int FORMAT = 1;
    private static final int NO_PLAN = 0;
    private static final int ARRIVED = 1;
    private static final int FIRST_PRIMITIVE = 2;

    private final Scene scene;
    private final JsonWriter json;
    private final List<Configuration> configurations;

    private PolicyJson(Scene scene, JsonWriter json) {
        this.scene = scene;
        this.json = json;
        configurations = scene.problem().robot().configurations();
    }

    public static void write(Scene scene, Writer out) throws IOException {
        write(scene, new JsonWriter(out));
        out.write('\n');
    }

    /** As a value inside another file. */
    public static void write(Scene scene, JsonWriter json) throws IOException {
        new PolicyJson(scene, json).policy();
    }

    private void policy() throws IOException {
        Grid grid = scene.problem().grid();
        json.beginObject().name("format").value(FORMAT).name("name").value(scene.name());
        json.name("width").value(grid.width()).name("height").value(grid.height());
        Optional<MapFrame> frame = scene.site().frame();
        if (frame.isPresent()) {
            json.name("cell").jsonValue(Decimals.plain(frame.get().cell())).name("origin");
            pose(frame.get().origin());
        }
        json.name("steps").value(scene.longest());
        stations();
        robot();
        json.name("next").value(table(grid)).endObject();
    }

    private void stations() throws IOException {
        json.name("stations").beginArray();
        for (Dock dock : scene.docks()) {
            json.beginObject().name("name").value(dock.name());
            json.name("x").value(dock.cell().x()).name("y").value(dock.cell().y());
            json.name("yaw").jsonValue(Decimals.real(dock.yaw())).endObject();
        }
        json.endArray();
    }

    private void robot() throws IOException {
        Kinematics kinematics = scene.geometry().kinematics();
        json.name("configurations").beginArray();
        for (Configuration configuration : configurations) {
            json.beginObject()
                    .name("name")
                    .value(configuration.name())
                    .name("stationary")
                    .value(configuration.stationary());
            Optional<Double> heading = kinematics.heading(configuration);
            if (heading.isPresent()) {
                json.name("yaw").jsonValue(Decimals.real(Pose.wrapped(heading.get())));
            }
            json.endObject();
        }
        json.endArray().name("primitives").beginArray();
        for (Primitive primitive : scene.problem().robot().primitives()) {
            json.beginObject().name("name").value(primitive.name());
            json.name("dx")
                    .value(primitive.offset().x())
                    .name("dy")
                    .value(primitive.offset().y());
            json.name("post")
                    .value(configurations.indexOf(primitive.post()))
                    .name("poses")
                    .beginArray();
            for (Pose pose : kinematics.poses(primitive)) {
                pose(pose);
            }
            json.endArray().endObject();
        }
        json.endArray();
    }

    /** Each configuration is a plane of its own, as neighbours in a plane mostly agree and so pack well. */
    private String table(Grid grid) throws IOException {
        Map<String, Integer> codes = new HashMap<>();
        scene.problem()
                .robot()
                .primitives()
                .forEach(primitive -> codes.put(primitive.name(), FIRST_PRIMITIVE + codes.size()));
        int cells = grid.width() * grid.height();
        Plans plans = scene.plans().orElse(null);
        return Packed.of(cells * configurations.size(), Short.BYTES, index -> {
            int x = index % grid.width();
            int y = index % cells / grid.width();
            if (plans == null || !grid.isFree(x, y)) {
                return NO_PLAN;
            }
            State state = new State(new Cell(x, y), configurations.get(index / cells));
            return plans.next(state)
                    .map(next -> codes.get(next.name()))
                    .orElseGet(() -> plans.stepsFrom(state).isPresent() ? ARRIVED : NO_PLAN);
        });
    }

    private void pose(Pose pose) throws IOException {
        json.beginArray()
                .jsonValue(Decimals.real(pose.x()))
                .jsonValue(Decimals.real(pose.y()))
                .jsonValue(Decimals.real(Pose.wrapped(pose.yaw())))
                .endArray();
    }
}
