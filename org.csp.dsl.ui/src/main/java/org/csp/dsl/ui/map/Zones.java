package org.csp.dsl.ui.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Terms;
import org.csp.solver.Zone;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** What is drawn over the cells: a placement's markings, and the outlines of a workspace's named zones. */
public final class Zones {
    private final Map<String, Zone> named;
    private final Map<Marking, Zone> markings = new EnumMap<>(Marking.class);
    private final List<Outline> outlines = new ArrayList<>();

    /**
     * The edges around a named zone.
     *
     * @param name the zone's
     * @param corner the top left corner of its top row, where the name goes
     * @param edges for each, the x and y of one end and then of the other
     */
    private record Outline(String name, Cell corner, List<int[]> edges) {}

    Zones(Map<String, Zone> named, Terms terms) {
        this.named = named;
        Stream.of(Marking.values())
                .filter(marking -> !marking.in(terms).isEmpty())
                .forEach(marking -> markings.put(marking, marking.in(terms)));
        named.forEach((name, zone) -> outlines.add(outline(name, zone)));
    }

    Map<Marking, Zone> markings() {
        return markings;
    }

    boolean hasNamed() {
        return !named.isEmpty();
    }

    /** What holds at a cell, as a sentence after a blank; empty if nothing does. */
    String describe(Cell cell) {
        List<String> facts = new ArrayList<>();
        named.forEach((name, zone) -> {
            if (zone.contains(cell.x(), cell.y())) {
                facts.add("zone " + name);
            }
        });
        markings.forEach((marking, zone) -> {
            if (zone.contains(cell.x(), cell.y())) {
                facts.add(marking.name().toLowerCase(Locale.ROOT));
            }
        });
        return facts.isEmpty() ? "" : " Here: " + String.join(", ", facts) + ".";
    }

    void paintNamed(GC gc, Palette palette, Viewport viewport) {
        gc.setForeground(palette.zone);
        gc.setBackground(palette.paper);
        gc.setLineWidth(2);
        for (Outline outline : outlines) {
            for (int[] edge : outline.edges()) {
                Point from = viewport.corner(edge[0], edge[1]);
                Point to = viewport.corner(edge[2], edge[3]);
                gc.drawLine(from.x, from.y, to.x, to.y);
            }
        }
        for (Outline outline : outlines) {
            Point corner =
                    viewport.corner(outline.corner().x(), outline.corner().y());
            gc.drawString(outline.name(), corner.x + 2, corner.y + 2);
        }
    }

    private static Outline outline(String name, Zone zone) {
        List<int[]> edges = new ArrayList<>();
        zone.cells().forEach(cell -> {
            int x = cell.x();
            int y = cell.y();
            for (int far = 0; far <= 1; far++) {
                if (!zone.contains(x, y + 2 * far - 1)) {
                    edges.add(new int[] {x, y + far, x + 1, y + far});
                }
                if (!zone.contains(x + 2 * far - 1, y)) {
                    edges.add(new int[] {x + far, y, x + far, y + 1});
                }
            }
        });
        Cell first = zone.cells().max(Comparator.comparingInt(Cell::y)).orElseThrow();
        return new Outline(name, first.plus(new Cell(0, 1)), edges);
    }
}
