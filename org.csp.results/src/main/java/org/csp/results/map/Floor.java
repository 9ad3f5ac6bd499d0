package org.csp.results.map;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.csp.formats.maps.Site;
import org.csp.results.Question;
import org.csp.results.report.Backdrop;
import org.csp.results.report.Overlay;
import org.csp.results.report.Paint;
import org.csp.results.report.Painting;
import org.csp.solver.Cell;
import org.csp.solver.Terms;
import org.csp.solver.Zone;

/** What a map shows wherever the stations are: the scan, the cells and the zones. */
public final class Floor {
    private final Site site;
    private final List<Overlay> overlays;
    private final Painting.Window window;
    private final Backdrop backdrop;
    private final byte[] cells;
    private final byte[] pixels;

    public Floor(Site site, Map<String, Zone> named, Terms terms) {
        this.site = site;
        overlays = Overlay.all(site.grid(), named, terms);
        window = Painting.Window.of(site);
        backdrop = Backdrop.of(site);
        cells = paints(site.grid().width(), site.grid().height(), (x, y) -> Paint.of(site.ground(x, y)));
        pixels = backdrop.side() == 1 ? cells : paints(backdrop.width(), backdrop.height(), backdrop.paints());
    }

    Floor(Question question) {
        this(question.site(), question.zones(), question.problem().terms());
    }

    public Site site() {
        return site;
    }

    public List<Overlay> overlays() {
        return overlays;
    }

    public Painting.Window window() {
        return window;
    }

    public Backdrop backdrop() {
        return backdrop;
    }

    /** The ordinal of the {@link Paint} of a pixel of the backdrop, counted row by row from the bottom. */
    public byte pixel(int index) {
        return pixels[index];
    }

    /** The zones that hold a cell, as a sentence after a blank; empty if none does. */
    public String zonesAt(Cell cell) {
        String zones = overlays.stream()
                .filter(overlay -> overlay.zone().contains(cell.x(), cell.y()))
                .map(overlay -> overlay.name().isEmpty() ? overlay.kind().label() : "zone " + overlay.name())
                .collect(Collectors.joining(", "));
        return zones.isEmpty() ? "" : " Here: " + zones + ".";
    }

    /** Like {@link #pixel}, for each cell. */
    byte[] cells() {
        return cells.clone();
    }

    private static byte[] paints(int width, int height, Backdrop.Paints source) {
        byte[] paints = new byte[width * height];
        for (int index = 0; index < paints.length; index++) {
            paints[index] = (byte) source.at(index % width, index / width).ordinal();
        }
        return paints;
    }
}
