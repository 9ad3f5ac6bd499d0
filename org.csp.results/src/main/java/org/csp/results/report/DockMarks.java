package org.csp.results.report;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.docks.DockShapes;
import org.csp.docks.Shape;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.StationLoads;

/** Draws docks to scale: the way in, the docked robot and the charger. */
public final class DockMarks {
    /** The way in is tinted this much. */
    public static final double TINT = 0.22;

    /** In pixels: a round shape's corners need be no closer. */
    private static final double GRAIN = 1.5;

    /** In pixels: a shorter way in has no room for the staging pose's mark. */
    private static final double DETAILED = 24;

    /** In square pixels for each dock: with less, numbers would bury the map. */
    private static final int NUMBER_ROOM = 40 * 40;

    private static final int LOAD_FONT = 10;

    private final MapFrame frame;
    private final Crop crop;

    /**
     * Something that is drawn of a dock.
     *
     * @param dock whose it is
     * @param marks its number, its load or its shapes
     */
    public record Part(Dock dock, List<Mark> marks) {
        /** Whether one of its discs or filled areas lies over a pixel. */
        public boolean covers(Pose pixel) {
            return marks.stream()
                    .anyMatch(mark ->
                            mark instanceof Mark.Disc disc && disc.centre().distanceTo(pixel) <= disc.radius()
                                    || mark instanceof Mark.Area area && contains(area.corners(), pixel));
        }

        private static boolean contains(List<Pose> corners, Pose pixel) {
            Path2D outline = new Path2D.Double();
            outline.moveTo(corners.get(0).x(), corners.get(0).y());
            corners.forEach(corner -> outline.lineTo(corner.x(), corner.y()));
            return outline.contains(pixel.x(), pixel.y());
        }
    }

    /** The site must have a frame. */
    public DockMarks(Site site, Crop crop) {
        frame = site.frame().orElseThrow();
        this.crop = crop;
    }

    public static Colour colour(Dock dock) {
        if (dock.fault().isPresent()) {
            return Colour.FAULT;
        }
        return dock.existing() ? Colour.EXISTING : Colour.STATION;
    }

    /** The docks that a picture draws to scale: even two of the user's that share a staging cell. */
    public static List<Dock> shown(Outcome outcome) {
        return (outcome.plans().isPresent() ? outcome.docks() : outcome.docksToDraw())
                .stream()
                        .filter(dock -> dock.shapes().isPresent())
                        .sorted(Comparator.comparingInt(Dock::number))
                        .toList();
    }

    /** A key of 14 by 14 pixels for each thing that is drawn of some docks, by its meaning. */
    public static Map<String, List<Mark>> legend(List<Dock> docks) {
        Map<String, List<Mark>> keys = new LinkedHashMap<>();
        List<Pose> square = Marks.rectangle(0, 0, 14, 14);
        if (!docks.isEmpty()) {
            Pose middle = Pose.at(7, 7);
            keys.put("charger", List.of(new Mark.Area(Marks.rectangle(0, 3, 14, 8), Colour.STATION, 1)));
            keys.put(
                    "docked robot",
                    List.of(new Mark.Disc(middle, 7, Colour.STATION), new Mark.Disc(middle, 5.7, Colour.PAPER)));
            Marks way = new Marks();
            way.area(square, Colour.STATION, TINT);
            way.outline(square, Colour.STATION, 1, true);
            keys.put("way in", way.list());
        }
        if (docks.stream().anyMatch(dock -> dock.fault().isPresent())) {
            keys.put("cannot be built", List.of(new Mark.Area(square, Colour.FAULT, 1)));
        }
        return keys;
    }

    /** Of docks that are {@link #shown}: their numbers and any loads, and over those their shapes. */
    public List<Mark> all(List<Dock> docks, Optional<StationLoads> loads) {
        return marks(parts(docks, loads));
    }

    /** The same, with the dock that each belongs to. */
    public List<Part> parts(List<Dock> docks, Optional<StationLoads> loads) {
        List<Part> parts = new ArrayList<>(labelParts(docks, loads));
        docks.forEach(dock -> parts.add(new Part(dock, shapes(dock.shapes().orElseThrow(), colour(dock)))));
        return parts;
    }

    /** A station's load, centred on a pixel. */
    public static List<Mark> load(StationLoads loads, Dock dock, Pose at) {
        Marks marks = new Marks();
        Colour colour = loads.isOverloaded(dock.cell()) ? Colour.FAULT : Colour.INK;
        marks.tag(StationLoads.percent(loads.of(dock.cell())), at, LOAD_FONT, colour);
        return marks.list();
    }

    /** Each number and load stands beside its dock, if there is room where it hides none. A crowded picture has none. */
    List<Mark> labels(List<Dock> docks, Optional<StationLoads> loads) {
        return marks(labelParts(docks, loads));
    }

    private static List<Mark> marks(List<Part> parts) {
        return parts.stream().flatMap(part -> part.marks().stream()).toList();
    }

    private List<Part> labelParts(List<Dock> docks, Optional<StationLoads> loads) {
        long inSight = docks.stream()
                .map(dock -> wall(dock.shapes().orElseThrow()))
                .filter(at -> at.x() >= 0 && at.y() >= 0 && at.x() <= crop.width() && at.y() <= crop.height())
                .count();
        if (inSight * NUMBER_ROOM > crop.width() * crop.height()) {
            return List.of();
        }
        Badges badges = badges(docks);
        List<Part> parts = new ArrayList<>();
        for (Dock dock : docks) {
            Marks marks = new Marks();
            badges.add(marks, String.valueOf(dock.number()), wall(dock.shapes().orElseThrow()), colour(dock));
            parts.add(new Part(dock, marks.list()));
        }
        loads.ifPresent(known -> docks.forEach(dock -> {
            Pose outward = onPage(dock.shapes().orElseThrow().staging()).then(new Pose(0, 0, Math.PI));
            double width = Mark.Text.width(StationLoads.percent(known.of(dock.cell())), LOAD_FONT);
            badges.claim(outward, width / 2 + 2).ifPresent(at -> {
                Marks marks = new Marks();
                marks.line(colour(dock), 1, outward, at);
                marks.addAll(load(known, dock, at));
                parts.add(new Part(dock, marks.list()));
            });
        }));
        return parts;
    }

    /** With the docks' own places taken. */
    public Badges badges(List<Dock> docks) {
        Badges badges = new Badges(crop.width(), crop.height());
        docks.forEach(dock -> badges.avoid(extent(dock.shapes().orElseThrow())));
        return badges;
    }

    /** The pixel at the middle of the charger's back, heading for the wall. */
    public Pose wall(DockShapes shapes) {
        return onPage(back(shapes));
    }

    public List<Mark> shapes(DockShapes shapes, Colour colour) {
        Marks marks = new Marks();
        Pose pose = onPage(shapes.pose());
        Pose staging = onPage(shapes.staging());
        boolean detailed = pose.distanceTo(staging) >= DETAILED;
        for (Shape way : shapes.waysIn()) {
            marks.area(outline(way), colour, TINT);
            marks.outline(outline(way), colour, detailed ? 1 : 0.7, detailed);
        }
        // What is in a faulty dock's way must show through it.
        double cover = colour.equals(Colour.FAULT) ? 0.45 : 1;
        shapes.robots().forEach(robot -> marks.area(outline(robot), Colour.PAPER, 0.8 * cover));
        shapes.robots().forEach(robot -> marks.outline(outline(robot), colour, detailed ? 1.5 : 1, false));
        marks.area(outline(shapes.charger()), colour, cover);
        // Its edge shows a charger that has no depth.
        marks.outline(outline(shapes.charger()), colour, 1.5, false);
        if (detailed) {
            marks.disc(staging, 3, colour);
            marks.disc(staging, 1.6, Colour.PAPER);
            marks.arrowhead(pose.then(Pose.at(6, 0)), 9, colour);
        }
        return marks.list();
    }

    /** In pixels, around all of a dock. */
    public List<Pose> extent(DockShapes shapes) {
        List<Pose> points = new ArrayList<>(outline(shapes.charger()));
        shapes.waysIn().forEach(way -> points.addAll(outline(way)));
        return points;
    }

    /** The middle of the charger's back in the map frame, heading for the wall. */
    static Pose back(DockShapes shapes) {
        Pose pose = shapes.pose();
        return pose.then(Pose.at(
                shapes.charger().corners().stream()
                        .mapToDouble(corner -> corner.relativeTo(pose).x())
                        .max()
                        .orElseThrow(),
                0));
    }

    Pose onPage(Pose onMap) {
        return crop.onPage(frame.toGrid(onMap));
    }

    private List<Pose> outline(Shape shape) {
        List<Pose> kept = new ArrayList<>();
        for (Pose corner : shape.outline()) {
            Pose point = onPage(corner);
            if (shape.radius() == 0 || kept.isEmpty() || point.distanceTo(kept.get(kept.size() - 1)) >= GRAIN) {
                kept.add(point);
            }
        }
        return kept;
    }
}
