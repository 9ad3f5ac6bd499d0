package org.csp.design;

import static org.csp.design.Elements.describe;

import java.awt.Color;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.csp.formats.io.Words;
import org.csp.results.CellSummary;
import org.csp.results.Outcome;
import org.csp.results.report.Backdrop;
import org.csp.results.report.Bitmaps;
import org.csp.results.report.Overlay;
import org.csp.results.report.Paint;
import org.csp.results.report.Painting;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Terms;
import org.csp.solver.Zone;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The pictures of a diagram: the floor, the service areas over it, and the zones over both. */
final class MapLayers {
    /** Further named zones share one picture. */
    static final int MOST_ZONES = 20;

    /** From the least to the most important, should cells share a pixel. */
    private static final List<Paint> GROUNDS =
            List.of(Paint.FREE, Paint.UNKNOWN, Paint.CUT_OFF, Paint.KEEPOUT, Paint.OBSTACLE);

    /** The floor must stand out from the white page, and black names must be legible on walls. */
    private static final Color FLOOR = new Color(0xf6f4ec);

    private static final Color WALL = new Color(0x7f8996);

    /** In pixels for each of the backdrop's. Thinner walls need a darker colour to be seen. */
    private static final double THICK_WALLS = 2;

    private final Outcome outcome;
    private final Painting painting;
    private final Page page;
    private final Raster raster;
    private final Backdrop backdrop;

    private record Marked(Overlay.Kind kind, String name, Zone zone, Window bounds) {}

    MapLayers(Outcome outcome, Painting painting, Page page) {
        this.outcome = outcome;
        this.painting = painting;
        this.page = page;
        backdrop = Backdrop.of(outcome.site());
        raster = new Raster(page.window(), page.scale());
    }

    static Optional<String> note(Window window) {
        int side = Raster.cellsPerPixel(window);
        return side == 1
                ? Optional.empty()
                : Optional.of("The map is drawn in squares of " + side + " by " + side
                        + " cells; one that holds an obstacle is drawn as one.");
    }

    void draw(Drawing drawing, Legend legend) {
        serviceAreas(drawing, legend);
        ground(drawing, legend);
        zones(drawing, legend);
    }

    private void ground(Drawing drawing, Legend legend) {
        Window pixels = backdrop.under(page.crop());
        Set<Paint> used = EnumSet.noneOf(Paint.class);
        BufferedImage image = new Raster(pixels, page.scale() * backdrop.side())
                .paint(pixels, GROUNDS.stream().map(this::colour).toList(), (x, y) -> {
                    Paint paint = backdrop.paints().at(x, y);
                    used.add(paint);
                    return GROUNDS.indexOf(paint);
                });
        addWhole(drawing, page, Mapping.GROUND, image, "Floor");
        used.forEach(paint -> legend.fill(paint == Paint.FREE ? "free floor" : paint.label(), colour(paint)));
    }

    private void serviceAreas(Drawing drawing, Legend legend) {
        List<Color> palette = new ArrayList<>(Painting.PALETTE.stream()
                .limit(Painting.FIRST_HEAT)
                .map(colour -> new Color(colour.light()))
                .toList());

        palette.set(0, Bitmaps.CLEAR);
        int wall = palette.size();
        palette.addAll(List.of(Bitmaps.CLEAR, colour(Paint.MISSED)));
        CellSummary cells = painting.cells();
        BufferedImage image = raster.paint(page.window(), palette, (x, y) -> {
            if (cells.hasMissed(x, y)) {
                return wall + 1;
            }
            if (cells.station(x, y) != CellSummary.NONE) {
                return painting.colour(x, y);
            }
            return outcome.problem().grid().isBlocked(x, y) ? wall : 0;
        });
        addWhole(drawing, page, Mapping.AREAS, image, "Service areas");
        if (outcome.plans().isPresent()) {
            legend.fill(
                    "service areas",
                    palette.subList(Painting.FIRST_AREA, Painting.FIRST_AREA + 3)
                            .toArray(Color[]::new));
        }
        Optional.ofNullable(painting.legend().get(Paint.MISSED.colour()))
                .ifPresent(label -> legend.fill(label, colour(Paint.MISSED)));
    }

    /** A click on the map selects such a picture, so it has the placement's figures. */
    static void addWhole(Drawing drawing, Page page, Mapping mapping, BufferedImage image, String name) {
        EObject picture = Elements.picture(image, page.window(), "", name);
        Elements.list(picture, "figures").addAll(EcoreUtil.copyAll(Elements.list(drawing.placement(), "figures")));
        drawing.add(mapping, picture, page.map());
    }

    /** The smallest come last, so that each can be clicked; of two of one size, the one with a name. */
    private void zones(Drawing drawing, Legend legend) {
        Terms terms = outcome.problem().terms();
        List<Marked> all = new ArrayList<>();
        Zone.Builder further = Zone.builder();
        outcome.question().zones().forEach((name, zone) -> {
            if (all.size() < MOST_ZONES) {
                mark(Overlay.Kind.NAMED, name, zone).forEach(all::add);
            } else {
                further.add(zone);
            }
        });
        String others = Words.count(outcome.question().zones().size() - all.size(), "further zone");
        mark(Overlay.Kind.NAMED, others, further.build()).forEach(all::add);
        Stream.of(Overlay.Kind.values())
                .flatMap(kind -> mark(kind, "", kind.in(terms)))
                .forEach(all::add);
        all.stream().map(Marked::kind).distinct().forEach(legend::zone);
        all.sort(Comparator.<Marked>comparingLong(marked -> -(long) marked.bounds.width() * marked.bounds.height())
                .thenComparing(marked -> marked.kind == Overlay.Kind.NAMED));
        all.forEach(marked -> zone(drawing, marked));
    }

    private Stream<Marked> mark(Overlay.Kind kind, String name, Zone zone) {
        Window shown = page.window();
        IntSummaryStatistics columns = new IntSummaryStatistics();
        IntSummaryStatistics rows = new IntSummaryStatistics();
        zone.cells()
                .filter(cell -> cell.x() >= shown.left() && cell.x() < shown.left() + shown.width())
                .filter(cell -> cell.y() >= shown.bottom() && cell.y() < shown.bottom() + shown.height())
                .forEach(cell -> {
                    columns.accept(cell.x());
                    rows.accept(cell.y());
                });
        if (columns.getCount() == 0) {
            return Stream.empty();
        }
        Window bounds = new Window(
                columns.getMin(),
                rows.getMin(),
                columns.getMax() - columns.getMin() + 1,
                rows.getMax() - rows.getMin() + 1);
        return Stream.of(new Marked(kind, name, zone, bounds));
    }

    private void zone(Drawing drawing, Marked marked) {
        BufferedImage mask = raster.paint(
                marked.bounds, List.of(Bitmaps.CLEAR, Color.BLACK), (x, y) -> marked.zone.contains(x, y) ? 1 : 0);
        EObject picture = Elements.picture(
                Raster.hatch(mask, marked.kind),
                marked.bounds,
                marked.name,
                marked.name.isEmpty() ? marked.kind.label() : "zone " + marked.name);
        if (!marked.name.isEmpty()) {
            describe(picture, "Name", marked.name);
        }
        describe(picture, "Kind", marked.kind.label());
        long free = marked.zone
                .cells()
                .filter(cell -> outcome.problem().grid().isFree(cell.x(), cell.y()))
                .count();
        describe(picture, "Free floor", outcome.site().describeArea(free));
        drawing.add(Mapping.OVERLAY, picture, page.box(marked.bounds), new Point(0, -Page.LINE));
    }

    private Color colour(Paint paint) {
        if (paint == Paint.FREE) {
            return FLOOR;
        }
        return paint == Paint.OBSTACLE && page.scale() * backdrop.side() >= THICK_WALLS
                ? WALL
                : new Color(paint.colour().light());
    }
}
