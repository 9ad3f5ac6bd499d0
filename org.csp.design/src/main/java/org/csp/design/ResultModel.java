package org.csp.design;

import static org.csp.design.Elements.area;
import static org.csp.design.Elements.describe;
import static org.csp.design.Elements.set;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.csp.results.CellSummary;
import org.csp.results.Outcome;
import org.csp.results.Proof;
import org.csp.results.report.Painting;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Grid;
import org.csp.solver.Measure;
import org.csp.solver.Trips;
import org.eclipse.emf.ecore.EObject;

/** Draws an outcome: the captions, below them the map with its layers, and the legend. */
final class ResultModel {
    private static final int CAPTION_WIDTH = 720;

    private ResultModel() {}

    static Drawing of(Outcome outcome) {
        Painting painting = new Painting(outcome, CellSummary.WHOLE_FLEET);
        Drawing drawing = new Drawing();
        Stations stations = new Stations(outcome, painting.cells());
        Trajectories plans = new Trajectories(outcome, painting.cells(), stations);
        record(outcome, drawing.placement());

        List<String> notes = new ArrayList<>(outcome.verdict().notes());
        MapLayers.note(painting.window()).ifPresent(notes::add);
        Legend.note(outcome.site()).ifPresent(notes::add);
        stations.note().ifPresent(notes::add);
        plans.note().ifPresent(notes::add);
        int top = caption(
                drawing,
                Mapping.HEADING,
                outcome.name() + ": " + outcome.verdict().headline(),
                Page.MARGIN / 2);
        for (String note : notes) {
            top = caption(drawing, Mapping.CAPTION, note, top);
        }

        Page page = Page.of(outcome.site(), painting.window(), stations.named(), top + 2 * Page.LINE);
        Legend legend = new Legend();
        stations.layOut(page);
        stations.draw(drawing, page, legend, plans.layOut(page));
        plans.draw(drawing, legend);
        new MapLayers(outcome, painting, page).draw(drawing, legend);
        legend.draw(drawing, page, outcome.site());
        return drawing;
    }

    private static void record(Outcome outcome, EObject placement) {
        Grid grid = outcome.problem().grid();
        set(placement, "name", outcome.name());
        set(placement, "status", outcome.status().toString());
        set(placement, "verdict", outcome.verdict().headline());
        set(placement, "quantity", outcome.problem().objective().quantity().toString());
        set(placement, "value", outcome.value().orElse(null));
        outcome.plans().ifPresent(plans -> {
            plans.most(Measure.DISTANCE).ifPresent(metres -> set(placement, "distance", metres));
            plans.most(Measure.TIME).ifPresent(seconds -> set(placement, "time", seconds));
        });
        set(placement, "bound", outcome.proof().bound().map(Proof.Bound::value).orElse(null));
        set(
                placement,
                "averageTrip",
                outcome.proof().trips().map(Trips::average).orElse(null));
        set(placement, "floor", area("Floor", new Window(0, 0, grid.width(), grid.height()), "", grid.toString()));
        describe(placement, "Result", outcome.verdict().headline());
        describe(placement, "Extent", outcome.site().extent(true));
        outcome.verdict().facts().forEach((label, text) -> describe(placement, label, text));
    }

    /** Gives the caption's lower edge. Sirius wraps its text. */
    private static int caption(Drawing drawing, Mapping mapping, String text, int top) {
        EObject caption = area("Caption", Elements.NO_CELLS, text, text);
        set(caption, "heading", mapping == Mapping.HEADING);
        int lines = Page.textWidth(text, mapping) / CAPTION_WIDTH + 1;
        Rectangle box = new Rectangle(Page.MARGIN, top, CAPTION_WIDTH, lines * mapping.labelSize() * 2);
        drawing.add(mapping, caption, box);
        return top + box.height;
    }
}
