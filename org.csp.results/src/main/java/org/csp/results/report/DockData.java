package org.csp.results.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.csp.docks.DockShapes;
import org.csp.docks.Shape;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.export.Packed;

/** A placement's declared docks as the JSON that the report's scripts read: one set of shapes, and each dock's pose and sheet. */
final class DockData {
    /** Further docks are drawn and listed, but have no close-up. */
    static final int MOST_SHEETS = 1000;

    private final Outcome outcome;
    private final MapFrame frame;
    private final JsonWriter json;

    DockData(Outcome outcome, JsonWriter json) {
        this.outcome = outcome;
        this.json = json;
        frame = outcome.site().frame().orElseThrow();
    }

    void write(Backdrop backdrop) throws IOException {
        DockShapes shapes = outcome.question().docks().orElseThrow().shapes(Pose.ORIGIN);
        double cell = frame.cell().doubleValue();
        json.beginObject().name("tint").value(DockMarks.TINT);
        json.name("charger").value(path(List.of(shapes.charger())));
        json.name("robots").value(path(shapes.robots())).name("waysIn").value(path(shapes.waysIn()));
        json.name("back").value(DockMarks.back(shapes).x() / cell);
        json.name("staging").value(shapes.staging().x() / cell);
        List<Shape> parts = new ArrayList<>(shapes.waysIn());
        parts.add(shapes.charger());
        json.name("tail")
                .value(-parts.stream()
                                .mapToDouble(part -> part.reach(Math.PI))
                                .max()
                                .orElseThrow()
                        / cell);
        json.name("side").value(parts.stream().mapToDouble(Shape::width).max().orElseThrow() / 2 / cell);
        List<Dock> docks = DockMarks.shown(outcome);
        List<String> closeUps = new ArrayList<>();
        json.name("all").beginArray();
        for (Dock dock : docks) {
            dock(dock);
            if (closeUps.size() < MOST_SHEETS) {
                List<Dock> others =
                        docks.stream().filter(other -> other != dock).toList();
                DockSheet sheet = new DockSheet(outcome, backdrop, dock, others);
                ReportData.pairs(json, "facts", sheet.facts());
                json.name("faults").beginArray();
                for (String fault : sheet.faults()) {
                    json.value(fault);
                }
                json.endArray();
                closeUps.add(new CloseUp(sheet, outcome.site()).svg(backdrop, others));
            }
            json.endObject();
        }
        json.endArray().name("closeUps").value(Packed.of(String.join("\f", closeUps)));
        json.name("accuracy").value(Decimals.of(backdrop.side() * cell, 3));
        json.name("scanned").value(outcome.site().scan().isPresent()).endObject();
    }

    /** Leaves the dock's object open. */
    private void dock(Dock dock) throws IOException {
        Pose pose = dock.pose().orElseThrow();
        Pose onGrid = frame.toGrid(pose);
        json.beginObject().name("name").value(dock.name()).name("number").value(dock.number());
        json.name("existing")
                .value(dock.existing())
                .name("colour")
                .value(DockMarks.colour(dock).toString());
        json.name("x").value(onGrid.x()).name("y").value(onGrid.y()).name("yaw").value(onGrid.yaw());
        json.name("pose")
                .beginArray()
                .value(pose.x())
                .value(pose.y())
                .value(pose.yaw())
                .endArray();
    }

    /** As an SVG path in cells. */
    private String path(List<Shape> shapes) {
        return shapes.stream()
                .map(shape -> shape.outline().stream()
                        .map(corner -> corner.scaled(1 / frame.cell().doubleValue()))
                        .map(corner -> Decimals.of(corner.x(), 4) + " " + Decimals.of(corner.y(), 4))
                        .collect(Collectors.joining(" ", "M", "z")))
                .collect(Collectors.joining());
    }
}
