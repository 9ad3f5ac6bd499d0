package org.csp.results.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.csp.docks.Clearances;
import org.csp.docks.Clearances.Gap;
import org.csp.docks.DockShapes;
import org.csp.docks.SiteDocks;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Outcome;

/** What an installer needs to know of one dock. Left and right are as one faces the wall. */
final class DockSheet {
    private final Dock dock;
    private final SiteDocks kind;
    private final DockShapes shapes;
    private final Clearances clearances;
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
        MapFrame frame = outcome.site().frame().orElseThrow();
        Pose back = frame.toGrid(DockMarks.back(shapes));
        left = Landmark.along(backdrop, frame.cell().doubleValue(), back, 1);
        right = Landmark.along(backdrop, frame.cell().doubleValue(), back, -1);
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
        return Optional.empty();
    }

    List<String> faults() {
        return List.of();
    }

    Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Docked pose", position(shapes.pose()));
        double yaw = shapes.pose().yaw();
        facts.put("Yaw", Decimals.of(yaw, 3) + " rad (" + Decimals.of(Math.toDegrees(yaw), 1) + "°), toward the wall");
        facts.put("Staging pose", position(shapes.staging()));
        facts.put("Charger's back", position(DockMarks.back(shapes)));
        facts.put(
                "Charger",
                metres(kind.spec().width()) + " wide, " + metres(kind.spec().depth()) + " deep");
        facts.put("Way in", metres(kind.spec().approach()) + (kind.spec().backward() ? ", backward" : ", forward"));
        left.ifPresent(found -> facts.put("Wall to the left", fromTheMiddle(found)));
        right.ifPresent(found -> facts.put("Wall to the right", fromTheMiddle(found)));
        facts.put("Free to the left", words(clearances.left()));
        facts.put("Free to the right", words(clearances.right()));
        facts.put("Free past the robot", words(clearances.behind()));
        return facts;
    }

    private static String fromTheMiddle(Landmark landmark) {
        return metres(landmark.metres()) + " to " + landmark.words();
    }

    private static String position(Pose at) {
        return "x " + Decimals.of(at.x(), 3) + " m, y " + Decimals.of(at.y(), 3) + " m";
    }
}
