package org.csp.dsl.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.map.Landing;
import org.csp.results.map.Station;

/** A station on its way. It stands wherever it last snapped to, and back at its start while it can snap to nothing. */
final class StationDrag {
    private static final int SNAP_PIXELS = 28;

    private final Planner planner;
    private final Consumer<Optional<Landing.Refused>> onLanding;
    private final List<Station> stations;
    private final Station start;
    private final List<Dock> others;
    private final Arrangement.Step step;
    private Pose pointer;
    private Optional<Landing.Refused> refused = Optional.empty();
    private boolean cancelled;

    StationDrag(Planner planner, Scene scene, Dock dock, Consumer<Optional<Landing.Refused>> onLanding) {
        this.planner = planner;
        this.onLanding = onLanding;
        stations = planner.moved().orElse(scene.stations());
        start = stations.stream()
                .filter(each -> each.number() == dock.number())
                .findFirst()
                .orElse(Station.of(dock));
        others = scene.picture().docks().stream()
                .filter(other -> other.number() != dock.number())
                .toList();
        step = planner.arrangement().orElseThrow().begin("Move Station " + dock.number());
        pointer = scene.picture().position(dock);
    }

    /** Where the user holds it, on the grid. */
    Pose pointer() {
        return pointer;
    }

    /** Whether Undo, or a new run, has ended it. */
    boolean isOver() {
        return !step.isOpen();
    }

    Optional<Landing.Refused> refused() {
        return refused;
    }

    /** {@code pixel} is a pixel's side in cells. */
    void moveBy(double right, double up, double pixel) {
        pointer = Pose.at(pointer.x() + right, pointer.y() + up);
        planner.land(stations, pointer, SNAP_PIXELS * pixel, others, landing -> {
            if (!cancelled && step.isOpen()) {
                refused = landing instanceof Landing.Refused none ? Optional.of(none) : Optional.empty();
                put(landing instanceof Landing.Snapped place ? start.at(place) : start);
                onLanding.accept(refused);
            }
        });
    }

    void cancel() {
        cancelled = true;
        step.revert();
    }

    private void put(Station station) {
        if (station.cell().equals(start.cell())) {
            step.revert();
        } else {
            step.move(stations, station);
        }
    }
}
