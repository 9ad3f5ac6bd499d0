package org.csp.results.export;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Kinematics;
import org.csp.results.Demand;
import org.csp.results.Dock;
import org.csp.results.JsonParts;
import org.csp.results.Outcome;
import org.csp.results.Route;
import org.csp.results.StateTable;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;
import org.csp.solver.State;

/** Writes the policy file, format 1: the next primitive for every state, and all that a robot needs to use it. */
public final class PolicyJson {
    private static final int FORMAT = 1;
    private static final int NO_PLAN = 0;
    private static final int ARRIVED = 1;
    private static final int FIRST_PRIMITIVE = 2;

    private final Outcome outcome;
    private final int member;
    private final Robot robot;
    private final Measure measure;
    private final StateTable table;
    private final JsonWriter json;
    private final Map<String, Integer> codes = new HashMap<>();

    private PolicyJson(Outcome outcome, int member, JsonWriter json) {
        this.outcome = outcome;
        this.member = member;
        this.json = json;
        robot = outcome.problem().robot(member);
        measure = Measure.of(outcome.problem(), member);
        table = new StateTable(outcome.problem(), member);
        robot.primitives().forEach(primitive -> codes.put(primitive.name(), FIRST_PRIMITIVE + codes.size()));
    }

    /** For the robot at an index of the fleet. */
    public static void write(Outcome outcome, int member, Writer out) throws IOException {
        new PolicyJson(outcome, member, new JsonWriter(out)).policy();
        out.write('\n');
    }

    /** As a value inside another file. */
    public static void write(Outcome outcome, int member, JsonWriter json) throws IOException {
        new PolicyJson(outcome, member, json).policy();
    }

    private void policy() throws IOException {
        Grid grid = outcome.problem().grid();
        json.beginObject().name("format").value(FORMAT).name("name").value(outcome.name());
        if (outcome.wording().isFleet()) {
            json.name("robot").value(robot.name());
        }
        json.name("width").value(grid.width()).name("height").value(grid.height());
        Optional<MapFrame> frame = outcome.site().frame();
        if (frame.isPresent()) {
            json.name("cell").jsonValue(Decimals.plain(frame.get().cell())).name("origin");
            pose(frame.get().origin());
        }
        if (robot.radius() > 0) {
            json.name("radius").jsonValue(Decimals.real(robot.radius()));
        }
        JsonParts.needs(
                outcome.demand(member)
                        .orElseGet(() -> new Demand(member, measure, 0, 0, 0, BigDecimal.ZERO, Optional.empty())),
                json);
        JsonParts.dock(outcome, json);
        BigDecimal approach = outcome.problem().approach(member, measure);
        if (approach.signum() > 0) {
            JsonParts.exact("approachCost", approach, json);
        }
        stations();
        robot();
        json.name("next").value(Packed.of(table.size(), Short.BYTES, this::next));
        if (outcome.problem().terms().redundancy() > 1) {
            backups(outcome.problem().terms().redundancy() - 1);
        }
        json.endObject();
    }

    private void stations() throws IOException {
        json.name("stations").beginArray();
        for (Dock dock : outcome.docksByCell()) {
            json.beginObject().name("name").value(dock.name());
            JsonParts.cell(dock.cell(), json);
            json.name("yaw").jsonValue(Decimals.real(dock.yaw()));
            if (dock.existing()) {
                json.name("existing").value(true);
            }
            if (dock.label().name().isPresent() || dock.shapes().isPresent()) {
                dockedPose(dock);
                JsonParts.details(dock.label(), json);
            }
            json.endObject();
        }
        json.endArray();
    }

    /** A shorter robot of a fleet touches the charger further in, and its name tells a reader so. */
    private void dockedPose(Dock dock) throws IOException {
        double beyond =
                outcome.question().docks().map(docks -> docks.beyond(member)).orElse(0.0);
        if (dock.pose().isPresent()) {
            JsonParts.pose("pose", dock.pose().get().ahead(beyond), json);
        }
        if (beyond > 0) {
            json.name("robot").value(robot.name());
        }
    }

    private void robot() throws IOException {
        Kinematics kinematics = outcome.question().kinematics().get(member);
        List<Configuration> configurations = robot.configurations();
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
        for (Primitive primitive : robot.primitives()) {
            json.beginObject().name("name").value(primitive.name());
            json.name("dx")
                    .value(primitive.offset().x())
                    .name("dy")
                    .value(primitive.offset().y());
            if (!measure.isCounted()) {
                JsonParts.exact("cost", measure.cost(outcome.problem().fleet().get(member), primitive), json);
            }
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

    private int next(int number) {
        State state = table.state(number);
        Plans plans = outcome.plans().orElse(null);
        if (plans == null || !isFree(state) || plans.stepsFrom(state).isEmpty()) {
            return NO_PLAN;
        }
        return code(plans.next(state));
    }

    /** Two tables for each further station: which one it is, and the next primitive toward it. */
    private void backups(int count) throws IOException {
        int[][] stations = new int[count][table.size()];
        char[][] next = new char[count][table.size()];
        List<Cell> all = outcome.plans().map(Plans::stations).orElse(List.of());
        for (int number = 0; number < table.size(); number++) {
            State state = table.state(number);
            List<Route> routes = isFree(state) ? outcome.routes(state) : List.of();
            for (int rank = 1; rank < routes.size(); rank++) {
                stations[rank - 1][number] =
                        Collections.binarySearch(all, routes.get(rank).station());
                next[rank - 1][number] =
                        (char) code(routes.get(rank).moves().stream().findFirst());
            }
        }
        json.name("backups").beginArray();
        for (int rank = 0; rank < count; rank++) {
            int[] ends = stations[rank];
            char[] moves = next[rank];
            json.beginObject().name("station").value(Packed.of(table.size(), Integer.BYTES, number -> ends[number]));
            json.name("next")
                    .value(Packed.of(table.size(), Short.BYTES, number -> moves[number]))
                    .endObject();
        }
        json.endArray();
    }

    private int code(Optional<Primitive> next) {
        return next.map(move -> codes.get(move.name())).orElse(ARRIVED);
    }

    private boolean isFree(State state) {
        return outcome.problem().grid().isFree(state.cell().x(), state.cell().y());
    }

    private void pose(Pose pose) throws IOException {
        json.beginArray()
                .jsonValue(Decimals.real(pose.x()))
                .jsonValue(Decimals.real(pose.y()))
                .jsonValue(Decimals.real(Pose.wrapped(pose.yaw())))
                .endArray();
    }
}
