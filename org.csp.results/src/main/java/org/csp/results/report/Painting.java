package org.csp.results.report;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Site;
import org.csp.results.CellSummary;
import org.csp.results.Outcome;
import org.csp.solver.Grid;

/** One robot's view of an outcome, as a colour for each cell. Service areas that touch get different colours, as far as those go round. */
public final class Painting {
    /** Each paint's colour, then the areas', then the heats. */
    public static final List<Colour> PALETTE = Stream.of(
                    Stream.of(Paint.values()).map(Paint::colour).toList(), Colour.AREAS, Colour.HEATS)
            .flatMap(List::stream)
            .toList();

    public static final int FIRST_AREA = Paint.values().length;
    public static final int FIRST_HEAT = FIRST_AREA + Colour.AREAS.size();

    /** In cells: how much unknown space is shown around the rest. */
    private static final int MARGIN = 2;

    private final Outcome outcome;
    private final CellSummary cells;
    private final int[] areaColours;
    private final Set<Paint> used = EnumSet.noneOf(Paint.class);
    private final Window window;

    /**
     * The part of the grid that is worth showing.
     *
     * @param left its first column
     * @param bottom its first row
     * @param width in cells
     * @param height in cells
     */
    public record Window(int left, int bottom, int width, int height) {
        /** All but the wide borders of unknown space that scans have. */
        public static Window of(Site site) {
            Grid grid = site.grid();
            BitSet columns = new BitSet();
            BitSet rows = new BitSet();
            for (int y = 0; y < grid.height(); y++) {
                for (int x = 0; x < grid.width(); x++) {
                    if (site.ground(x, y) != Ground.UNKNOWN) {
                        columns.set(x);
                        rows.set(y);
                    }
                }
            }
            int left = Math.max(0, columns.nextSetBit(0) - MARGIN);
            int bottom = Math.max(0, rows.nextSetBit(0) - MARGIN);
            return new Window(
                    left,
                    bottom,
                    Math.min(grid.width(), columns.length() + MARGIN) - left,
                    Math.min(grid.height(), rows.length() + MARGIN) - bottom);
        }
    }

    public Painting(Outcome outcome, int member) {
        this.outcome = outcome;
        cells = CellSummary.of(outcome, member);
        areaColours = colourAreas();
        Grid grid = outcome.problem().grid();
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                paint(x, y).ifPresent(used::add);
            }
        }
        window = Window.of(outcome.site());
    }

    /** The index of a cell's colour in the palette. */
    public int colour(int x, int y) {
        return paint(x, y).map(Paint::ordinal).orElseGet(() -> FIRST_AREA + areaColours[cells.station(x, y)]);
    }

    /** Likewise, but free unless the cell is served or missed. The rest is the {@link Backdrop}'s to show. */
    public int service(int x, int y) {
        return cells.hasMissed(x, y) || cells.station(x, y) != CellSummary.NONE ? colour(x, y) : Paint.FREE.ordinal();
    }

    public CellSummary cells() {
        return cells;
    }

    /** Scans have wide borders of unknown space, which this leaves out. */
    public Window window() {
        return window;
    }

    /** The colours that appear outside service areas, with their meanings. */
    public Map<Colour, String> legend() {
        Map<Colour, String> legend = new LinkedHashMap<>();
        used.forEach(paint -> legend.put(
                paint.colour(),
                paint == Paint.FREE && outcome.plans().isPresent() ? "no start state" : paint.label(outcome)));
        return legend;
    }

    private Optional<Paint> paint(int x, int y) {
        if (cells.hasMissed(x, y)) {
            return Optional.of(Paint.MISSED);
        }
        return cells.station(x, y) == CellSummary.NONE
                ? Optional.of(Paint.of(outcome.site().ground(x, y)))
                : Optional.empty();
    }

    private int[] colourAreas() {
        int stations = outcome.plans().map(plans -> plans.stations().size()).orElse(0);
        Map<Integer, Set<Integer>> earlierNeighbours = new HashMap<>();
        Grid grid = outcome.problem().grid();
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                int here = cells.station(x, y);
                for (int other :
                        new int[] {cells.station(Math.max(0, x - 1), y), cells.station(x, Math.max(0, y - 1))}) {
                    if (other != here && Math.min(other, here) != CellSummary.NONE) {
                        earlierNeighbours
                                .computeIfAbsent(Math.max(other, here), station -> new HashSet<>())
                                .add(Math.min(other, here));
                    }
                }
            }
        }
        int[] colours = new int[stations];
        for (int station = 0; station < stations; station++) {
            BitSet taken = new BitSet();
            earlierNeighbours.getOrDefault(station, Set.of()).forEach(other -> taken.set(colours[other]));
            int free = taken.nextClearBit(station % Colour.AREAS.size());
            colours[station] = (free < Colour.AREAS.size() ? free : taken.nextClearBit(0)) % Colour.AREAS.size();
        }
        return colours;
    }
}
