package org.csp.results.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.csp.docks.Clearances;
import org.csp.docks.Clearances.Gap;
import org.csp.docks.DockShapes;
import org.csp.docks.Inspection;
import org.csp.docks.Rule;
import org.csp.docks.SiteDocks;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.DockFaults;
import org.csp.results.Outcome;
import org.csp.results.StationLoads;

/** What an installer needs to know of one dock. Left and right are as one faces the wall. */
final class DockSheet {
    /** In metres: a smaller gap behind a charger is not mentioned. */
    private static final double NOTICEABLE = 0.03;

    private final Dock dock;
    private final SiteDocks kind;
    private final DockShapes shapes;
    private final Clearances clearances;
    private final Optional<String> load;
    private final Optional<Landmark> left;
    private final Optional<Landmark> right;

    /** The placement must declare a dock. */
    DockSheet(Outcome outcome, Backdrop backdrop, Dock dock, List<Dock> others) {
        this.dock = dock;
        kind = outcome.question().docks().orElseThrow();
        shapes = dock.shapes().orElseThrow();
        clearances = kind.clearances(
                shapes.pose(),
                others.stream().flatMap(other -> other.pose().stream()).toList());
        load = outcome.loads().map(loads -> StationLoads.percent(loads.of(dock.cell())) + " of the time");
        MapFrame frame = outcome.site().frame().orElseThrow();
        Pose back = frame.toGrid(DockMarks.back(shapes));
        boolean onWall = dock.fault().stream()
                .flatMap(fault -> fault.violations().stream())
                .noneMatch(broken -> broken.rule() == Rule.WALL || broken.rule() == Rule.ROOM);
        left = onWall ? Landmark.along(backdrop, frame.cell().doubleValue(), back, 1) : Optional.empty();
        right = onWall ? Landmark.along(backdrop, frame.cell().doubleValue(), back, -1) : Optional.empty();
    }

    /** To the centimetre. */
    static String metres(double length) {
        return String.format(Locale.ROOT, "%.2f m", length);
    }

    static String words(Gap gap) {
        return gap.open() ? "over " + Decimals.of(gap.metres(), 1) + " m" : metres(gap.metres());
    }

    Dock dock() {
        return dock;
    }

    DockShapes shapes() {
        return shapes;
    }

    Clearances clearances() {
        return clearances;
    }

    /** The side is 1 for the left and -1 for the right. */
    Optional<Landmark> landmark(int side) {
        return side > 0 ? left : right;
    }

    /** The nearest dock that could be built in place of a faulty one. */
    Optional<DockShapes> better() {
        return dock.fault()
                .flatMap(Inspection::nearest)
                .filter(pose -> !pose.equals(shapes.pose()))
                .map(kind::shapes);
    }

    List<String> faults() {
        return DockFaults.words(dock).stream().map(Words::sentence).toList();
    }

    Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        better().ifPresent(other -> facts.put("Move the charger", move(other)));
        facts.put("Docked pose", position(shapes.pose()));
        double yaw = shapes.pose().yaw();
        facts.put("Yaw", Decimals.of(yaw, 3) + " rad (" + Decimals.of(Math.toDegrees(yaw), 1) + "°)");
        facts.put("Staging pose", position(shapes.staging()));
        facts.put("Charger's back", position(DockMarks.back(shapes)));
        facts.put(
                "Charger",
                metres(kind.spec().width()) + " wide, " + metres(kind.spec().depth()) + " deep");
        facts.put("Way in", metres(kind.spec().approach()) + (kind.spec().backward() ? ", backward" : ", forward"));
        if (!clearances.wall().open() && clearances.wall().metres() >= NOTICEABLE) {
            facts.put("Gap to the wall", metres(clearances.wall().metres()));
        }
        left.ifPresent(found -> facts.put("Wall to the left", fromTheMiddle(found)));
        right.ifPresent(found -> facts.put("Wall to the right", fromTheMiddle(found)));
        facts.put("Free to the left", words(clearances.left()));
        facts.put("Free to the right", words(clearances.right()));
        facts.put("Free past the robot", words(clearances.behind()));
        load.ifPresent(share -> facts.put("Taken", share));
        return facts;
    }

    /** As one faces the charger where it stands now. */
    private String move(DockShapes other) {
        Pose to = DockMarks.back(other).relativeTo(DockMarks.back(shapes));
        List<String> parts = new ArrayList<>();
        if (Math.abs(to.y()) >= 0.005) {
            parts.add(metres(Math.abs(to.y())) + (to.y() > 0 ? " left" : " right"));
        }
        if (Math.abs(to.x()) >= 0.005) {
            parts.add(metres(Math.abs(to.x())) + (to.x() > 0 ? " away from you" : " toward you"));
        }
        if (Math.abs(Math.toDegrees(to.yaw())) >= 0.5) {
            parts.add("turn it " + Math.round(Math.abs(Math.toDegrees(to.yaw())))
                    + (to.yaw() > 0 ? "° anticlockwise" : "° clockwise"));
        }
        return parts.isEmpty() ? "less than a centimetre" : String.join(", ", parts);
    }

    private static String fromTheMiddle(Landmark landmark) {
        return metres(landmark.metres()) + " to " + landmark.words();
    }

    private static String position(Pose at) {
        return "x " + Decimals.of(at.x(), 3) + " m, y " + Decimals.of(at.y(), 3) + " m";
    }
}
