package org.csp.dsl.ui.map;

import org.csp.dsl.ide.Marking;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.StationLoads;
import org.csp.results.map.Picture;

/** The line below the map: what the user holds, and what they can do with it. */
final class Hints {
    private Hints() {}

    static String of(Hand hand, Planner planner, Picture picture) {
        Selection selection = hand.selection();
        if (!hand.complaint().isEmpty()) {
            return hand.complaint();
        }
        if (hand.ghost().isPresent()) {
            String title = hand.tool()
                    .map(Marking.Kind::toString)
                    .or(() -> selection.marking().map(Marking::title))
                    .orElse("");
            return title + " " + hand.ghost().get() + ", " + hand.ghost().get().size()
                    + ". Enter applies; Esc cancels.";
        }
        if (hand.tool().isPresent()) {
            return "Drag a rectangle for '" + hand.tool().get()
                    + "', or press Enter at two of its corners. Esc cancels.";
        }
        if (selection.dock().isPresent()) {
            return station(selection.dock().get(), picture);
        }
        if (!planner.isEditable()) {
            return "";
        }
        return selection
                .marking()
                .map(marking -> marking + ". Drag it or use the arrows; with Shift they resize. Delete removes it.")
                .orElse((planner.hasAnswer() && picture.isServed()
                                ? "Drag a station to try another place. Click a cell for its plan. "
                                : "")
                        + "Right-click for the tools and their keys.");
    }

    private static String station(Dock dock, Picture picture) {
        String station = "Station " + dock.number() + " at " + picture.site().describe(picture.position(dock))
                + picture.outcome()
                        .flatMap(Outcome::loads)
                        .map(loads -> " (load " + StationLoads.percent(loads.of(dock.cell())) + ")")
                        .orElse("");
        if (dock.existing()) {
            return station + " exists. Delete frees it.";
        }
        return dock.fault()
                .flatMap(fault -> fault.violations().stream().findFirst())
                .map(broken -> station + " cannot be built: " + broken.words() + ".")
                .orElse(station + ". Drag it or use the arrows; P pins it as existing.");
    }
}
