package org.csp.design;

import static org.csp.design.Elements.area;
import static org.csp.design.Elements.describe;
import static org.csp.design.Elements.set;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.design.Drawing.Shape;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.results.CellSummary;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.StationLoads;
import org.csp.results.Wording;
import org.csp.results.report.Bitmaps;
import org.csp.results.report.DockMarks;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.State;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The Stations layer: each station with its name and figures, and the states that show why a placement is infeasible. */
final class Stations {
    /** Sirius needs some milliseconds for each node whenever a layer is switched. Further stations are painted. */
    static final int MOST_NAMED = 60;

    private static final int SIDE = 16;
    private static final int DOT_RADIUS = 6;

    private final Outcome outcome;
    private final Wording wording;
    private final List<Dock> docks;
    private final List<State> witnesses;
    private final long[] served;
    private final double[] longest;
    private final CellSummary cells;
    private final Map<Cell, Shape> shapes = new HashMap<>();
    private final Map<Cell, Dock> named = new HashMap<>();
    private final Map<Cell, Point> centres = new HashMap<>();
    private Optional<DockPictures> pictures = Optional.empty();

    Stations(Outcome outcome, CellSummary cells) {
        this.outcome = outcome;
        this.cells = cells;
        wording = outcome.wording();
        docks = outcome.docksToDraw();
        witnesses = outcome.proof().witnesses();
        served = new long[docks.size()];
        longest = new double[docks.size()];
        Grid grid = outcome.problem().grid();
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                int station = cells.station(x, y);
                if (station != CellSummary.NONE) {
                    served[station]++;
                    longest[station] = Math.max(longest[station], cells.need(x, y));
                }
            }
        }
        docks.stream()
                .sorted(Comparator.comparingDouble(dock -> -longest[dock.number() - 1]))
                .limit(MOST_NAMED)
                .forEach(dock -> named.put(dock.cell(), dock));
    }

    int named() {
        return named.size();
    }

    /** The name of the station on a cell, unless that is only painted. */
    Optional<String> name(Cell cell) {
        return Optional.ofNullable(named.get(cell)).map(Dock::name);
    }

    /** A named station's node, once the layer is drawn. */
    Shape shape(Cell cell) {
        return Objects.requireNonNull(shapes.get(cell));
    }

    Optional<String> note() {
        return named.size() == docks.size()
                ? Optional.empty()
                : Optional.of("The " + MOST_NAMED + " stations with the longest plans are named; the other "
                        + Words.number(docks.size() - MOST_NAMED)
                        + (outcome.question().docks().isEmpty() ? " are dots." : " are only drawn."));
    }

    /** The middle of a named station's node, once the layer is laid out. */
    Point centre(Cell cell) {
        return Objects.requireNonNull(centres.get(cell));
    }

    /** A node stands on its cell, or beside its dock so as not to hide that. */
    void layOut(Page page) {
        pictures = outcome.question().docks().map(any -> new DockPictures(outcome.site(), page, docks));
        docks.stream()
                .filter(dock -> named.containsKey(dock.cell()))
                .forEach(dock -> centres.put(
                        dock.cell(),
                        pictures.map(known -> known.place(dock, SIDE / 2)).orElse(page.centre(dock.cell()))));
    }

    void draw(Drawing drawing, Page page, Legend legend, List<Line2D> plans) {
        List<Rectangle> taken = new ArrayList<>();
        centres.values().forEach(centre -> taken.add(Page.around(centre, SIDE)));
        pictures.ifPresent(known -> docks.stream().map(known::box).forEach(taken::add));
        List<Dock> painted = new ArrayList<>();
        for (Dock dock : docks) {
            if (named.containsKey(dock.cell())) {
                Mapping mapping = dock.existing() ? Mapping.EXISTING : Mapping.STATION;
                Rectangle box = Page.around(centre(dock.cell()), SIDE);
                Shape node = drawing.add(mapping, station(dock), box, label(dock.name(), box, page, taken, plans));
                shapes.put(dock.cell(), node);
                pictures.ifPresent(known -> toScale(drawing, known, dock, node));
            } else {
                painted.add(dock);
                Elements.add(drawing.placement(), "furtherStations", station(dock));
            }
        }
        if (!painted.isEmpty()) {
            BufferedImage image = pictures.map(known -> known.many(painted)).orElseGet(() -> dots(painted, page));
            MapLayers.addWhole(drawing, page, Mapping.DOTS, image, "Further stations");
        }
        DockMarks.legend(DockMarks.shown(outcome)).forEach(legend::marks);
        if (docks.stream().anyMatch(dock -> !dock.existing())) {
            legend.disc("station", Mapping.STATION.colour());
        }
        if (docks.stream().anyMatch(Dock::existing)) {
            legend.square("existing station", Mapping.EXISTING.colour());
        }
        witnesses.forEach(witness -> {
            String state = wording.state(witness, outcome.site());
            EObject mark = area("Unserved", witness.cell(), "!", state + " is not served");
            describe(mark, "Not served", state);
            drawing.add(Mapping.UNSERVED, mark, Page.around(page.centre(witness.cell()), Page.LINE));
        });
        if (!witnesses.isEmpty()) {
            legend.square("! shows the cause", Mapping.UNSERVED.colour());
        }
    }

    /** A click on the dock shows its station's figures. */
    private void toScale(Drawing drawing, DockPictures known, Dock dock, Shape node) {
        Rectangle box = known.box(dock).union(node.box());
        EObject picture = Elements.picture(
                known.one(dock, centre(dock.cell()), box),
                new Window(dock.cell().x(), dock.cell().y(), 1, 1),
                "",
                dock.name());
        Elements.list(picture, "figures").addAll(EcoreUtil.copyAll(Elements.list(node.element(), "figures")));
        drawing.add(Mapping.DOCK, picture, box);
    }

    private EObject station(Dock dock) {
        EObject station = area(
                "Station",
                dock.cell(),
                String.valueOf(dock.number()),
                (dock.existing() ? "existing " : "") + "station at "
                        + dock.pose().map(Pose::inMetres).orElse(dock.cell().toString()));
        set(station, "existing", dock.existing());
        set(station, "name", Words.printable(dock.name()));
        describe(station, "Name", dock.name() + (dock.existing() ? " (existing)" : ""));
        describe(
                station,
                dock.shapes().isPresent() ? "Staging cell" : "Cell",
                dock.cell().toString());
        dock.pose().ifPresent(pose -> {
            describe(station, "Position", pose.inMetres());
            describe(station, "Yaw", Decimals.of(pose.yaw(), 3) + " rad");
            set(station, "poseX", pose.x());
            set(station, "poseY", pose.y());
            set(station, "poseYaw", pose.yaw());
        });
        dock.shapes()
                .ifPresent(
                        own -> describe(station, "Staging pose", own.staging().inMetres()));
        outcome.question().docks().ifPresent(kind -> describe(station, "Dock", Wording.dock(kind.spec())));
        outcome.loads().ifPresent(loads -> describe(station, "Load", StationLoads.percent(loads.of(dock.cell()))));
        if (outcome.plans().isPresent()) {
            describe(station, "Service area", outcome.site().describeArea(served[dock.number() - 1]));
            describe(
                    station,
                    "Worst case in its area",
                    wording.amount(cells.measure(), BigDecimal.valueOf(longest[dock.number() - 1]))
                            + wording.toLastStation());
        }
        return station;
    }

    /** The side on which a name best stays on the map, and clear of other stations, names and plans. */
    private static Point label(String name, Rectangle station, Page page, List<Rectangle> taken, List<Line2D> plans) {
        int width = Page.textWidth(name, Mapping.STATION);
        int middle = (SIDE - Page.LINE) / 2;
        int centred = (SIDE - width) / 2;
        Rectangle best = Stream.of(
                        new Point(SIDE + 1, middle),
                        new Point(-width - 1, middle),
                        new Point(centred, -Page.LINE - 1),
                        new Point(centred, SIDE + 1))
                .map(corner -> new Rectangle(station.x + corner.x, station.y + corner.y, width, Page.LINE))
                .min(Comparator.comparingInt(box -> -overlap(box, page.map()) / 2
                        + (plans.stream().anyMatch(box::intersectsLine) ? width * Page.LINE : 0)
                        + 4
                                * taken.stream()
                                        .mapToInt(other -> overlap(box, other))
                                        .sum()))
                .orElseThrow();
        taken.add(best);
        return new Point(best.x - station.x, best.y - station.y);
    }

    private static int overlap(Rectangle first, Rectangle second) {
        Rectangle both = first.intersection(second);
        return both.isEmpty() ? 0 : both.width * both.height;
    }

    private static BufferedImage dots(List<Dock> docks, Page page) {
        Rectangle map = page.map();
        double detail = Math.min(2, (double) Raster.LONGEST_ENLARGED / Math.max(map.width, map.height));
        BufferedImage image = Bitmaps.draw(
                (int) Math.ceil(detail * map.width),
                (int) Math.ceil(detail * map.height),
                List.<Color>of(Bitmaps.CLEAR, Mapping.STATION.colour(), Mapping.EXISTING.colour()),
                (x, y) -> 0);
        Rectangle whole = image.getRaster().getBounds();
        int radius = docks.size() > 1000 ? DOT_RADIUS / 2 : DOT_RADIUS;
        for (Dock dock : docks) {
            Point centre = page.centre(dock.cell());
            for (int down = -radius; down <= radius; down++) {
                for (int across = -radius; across <= radius; across++) {
                    int x = (int) (detail * (centre.x - map.x)) + across;
                    int y = (int) (detail * (centre.y - map.y)) + down;
                    if (whole.contains(x, y) && (dock.existing() || Math.hypot(across, down) < radius + 0.5)) {
                        image.getRaster().setSample(x, y, 0, dock.existing() ? 2 : 1);
                    }
                }
            }
        }
        return image;
    }
}
