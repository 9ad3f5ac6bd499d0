package org.csp.results;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.docks.Inspection;
import org.csp.docks.SiteDocks;
import org.csp.docks.Violation;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Pose;

/** Judges the user's docks by a declared dock's rules, and tells of those that break one. */
public final class DockFaults {
    private DockFaults() {}

    static List<Dock> inspected(List<Dock> docks, SiteDocks rules) {
        List<Inspection> found = Inspection.of(
                rules, poses(docks), poses(docks.stream().filter(Dock::existing).toList()));
        return IntStream.range(0, docks.size())
                .mapToObj(index -> docks.get(index).inspected(found.get(index)))
                .toList();
    }

    /** A clause for each broken rule, and one for the remedy. None for a dock without a fault. */
    public static List<String> words(Dock dock) {
        List<String> words = new ArrayList<>();
        dock.fault().ifPresent(fault -> {
            fault.violations().forEach(broken -> words.add(broken.words() + " [" + broken.rule() + "]"));
            words.add(fault.nearest().map(pose -> remedy(fault, pose)).orElse("no pose on the map would do"));
        });
        return words;
    }

    /** Adds a dock that has a fault to an open object. */
    static void write(JsonWriter json, Dock dock) throws IOException {
        Inspection fault = dock.fault().orElseThrow();
        json.name("name").value(dock.name());
        JsonParts.pose(dock, json);
        json.name("violations").beginArray();
        for (Violation broken : fault.violations()) {
            json.beginObject().name("rule").value(broken.rule().toString());
            json.name("message").value(broken.words()).endObject();
        }
        json.endArray();
        if (fault.nearest().isPresent()) {
            JsonParts.pose("nearest", fault.nearest().get(), json);
        }
    }

    private static String remedy(Inspection fault, Pose nearest) {
        String pose = "[" + String.join(", ", Dock.digits(nearest)) + "]";
        if (nearest.equals(fault.pose())) {
            return "it can stay if the others move";
        }
        return fault.facesAway()
                ? "the yaw must point at the wall, whichever way the robot enters, so " + pose + " would do"
                        + " (with a positive staging_x_offset, name Nav2's parameter file in --stations instead)"
                : "the nearest pose that would do is " + pose + ", " + Decimals.of(nearest.distanceTo(fault.pose()), 2)
                        + " m away";
    }

    private static List<Pose> poses(List<Dock> docks) {
        return docks.stream().map(dock -> dock.pose().orElseThrow()).toList();
    }
}
