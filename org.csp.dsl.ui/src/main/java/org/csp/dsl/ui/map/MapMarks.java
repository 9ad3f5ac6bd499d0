package org.csp.dsl.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.dsl.ide.Box;
import org.csp.dsl.ide.Marking;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.Route;
import org.csp.results.StationLoads;
import org.csp.results.map.Landing;
import org.csp.results.map.Picture;
import org.csp.results.report.Axis;
import org.csp.results.report.Colour;
import org.csp.results.report.Crop;
import org.csp.results.report.DockMarks;
import org.csp.results.report.Mark;
import org.csp.results.report.Marks;
import org.csp.results.report.Overlay;
import org.csp.results.report.ScaleBar;
import org.csp.solver.Cell;

/** What the canvas draws over the cells and around them, in the pixels of the part that is in sight. */
final class MapMarks {
    private static final int FONT = 11;
    private static final int HANDLE = 7;
    private static final int SMALLEST_NUMBERED_STATION = 16;

    private final Picture picture;
    private final Crop crop;
    private Marks marks = new Marks();

    MapMarks(Picture picture, Crop crop) {
        this.picture = picture;
        this.crop = crop;
    }

    /** The axes and the scale bar. */
    List<Mark> around() {
        marks = new Marks();
        marks.addAll(Axis.frame(picture.site(), crop));
        ScaleBar bar = ScaleBar.of(picture.site(), crop.scale(), (int) Math.max(30, Math.min(120, crop.width() / 3)));
        double left = crop.width() - bar.pixels();
        marks.line(
                Colour.INK,
                1.5,
                Pose.at(left, -14),
                Pose.at(left, -9),
                Pose.at(crop.width(), -9),
                Pose.at(crop.width(), -14));
        marks.text(bar.label(), Pose.at(left - 5, -12), Mark.Align.END, FONT, Colour.INK);
        return marks.list();
    }

    /** The first route is the plan, and the others are its backups. */
    List<Mark> over(Hand hand, Optional<Cell> picked, List<Route> routes) {
        marks = new Marks();
        picture.floor().overlays().stream()
                .filter(overlay -> overlay.kind() == Overlay.Kind.NAMED)
                .forEach(this::namedZone);
        hand.markings().stream()
                .filter(marking -> !marking.kind().isInWorkspace() && marking.kind() != Marking.Kind.EXISTING)
                .forEach(marking -> marks.outline(corners(marking.box()), colour(marking.kind()), 1, false));
        for (int rank = routes.size() - 1; rank >= 0; rank--) {
            route(routes.get(rank), rank > 0);
        }
        picked.ifPresent(cell -> haloed(square(centre(cell), Math.max(8, crop.scale())), Colour.PLAN, false));
        picture.worst().ifPresent(state -> marks.addAll(worstCase(centre(state.cell()))));
        docks().forEach(part -> marks.addAll(part.marks()));
        held(hand);
        return marks.list();
    }

    /** The topmost one that is drawn over a pixel, with its number and its load. */
    Optional<Dock> dockAt(Pose pixel) {
        return docks().stream()
                .filter(part -> part.covers(pixel))
                .reduce((below, above) -> above)
                .map(DockMarks.Part::dock);
    }

    /** A new station is round, and an existing one square. */
    static List<Mark> station(Pose at, double size, boolean existing) {
        return existing
                ? List.of(
                        new Mark.Area(square(at, size + 2), Colour.PAPER, 1),
                        new Mark.Area(square(at, size), Colour.EXISTING, 1))
                : List.of(new Mark.Disc(at, size / 2 + 1, Colour.PAPER), new Mark.Disc(at, size / 2, Colour.STATION));
    }

    /** A diamond. */
    static List<Mark> worstCase(Pose at) {
        Pose turned = new Pose(at.x(), at.y(), Math.PI / 4);
        return List.of(
                new Mark.Area(square(turned, 10), Colour.PAPER, 1), new Mark.Area(square(turned, 7), Colour.PLAN, 1));
    }

    private List<DockMarks.Part> docks() {
        return picture.docks().stream().anyMatch(dock -> dock.shapes().isPresent())
                ? new DockMarks(picture.site(), crop).parts(picture.docks(), loads())
                : stations();
    }

    /** They stay large enough to find, unless there are so many that they would hide the map. */
    private List<DockMarks.Part> stations() {
        List<DockMarks.Part> parts = new ArrayList<>();
        double spacing = crop.scale()
                * Math.sqrt((double) picture.grid().freeCells()
                        / Math.max(1, picture.docks().size()));
        double size = Math.max(Math.min(crop.scale() * 0.9, 40), Math.max(3, Math.min(20, spacing / 3)));
        for (Dock dock : picture.docks()) {
            Pose at = crop.onPage(picture.position(dock));
            if (Math.min(at.x(), at.y()) > -size && at.x() < crop.width() + size && at.y() < crop.height() + size) {
                Marks own = new Marks();
                own.addAll(station(Pose.at(at.x(), at.y()), size, dock.existing()));
                String number = String.valueOf(dock.number());
                if (picture.isServed() && size >= SMALLEST_NUMBERED_STATION && Mark.Text.width(number, FONT) < size) {
                    own.bold(number, at, Mark.Align.MIDDLE, FONT + 1, Colour.PAPER);
                    Pose below = Pose.at(at.x(), at.y() + size / 2 + 9);
                    loads().ifPresent(loads -> own.addAll(DockMarks.load(loads, dock, below)));
                }
                parts.add(new DockMarks.Part(dock, own.list()));
            }
        }
        return parts;
    }

    private Optional<StationLoads> loads() {
        return picture.outcome().flatMap(Outcome::loads);
    }

    /** The selection, and what the gesture would make of it. */
    private void held(Hand hand) {
        Selection selection = hand.selection();
        selection.dock().ifPresent(dock -> {
            Pose at = crop.onPage(picture.position(dock));
            haloed(Marks.circle(at, Math.max(14, 5 + picture.radius(dock) * crop.scale())), Colour.INK, false);
        });
        Optional<Marking.Kind> kind = hand.tool().or(() -> selection.rectangle().map(Marking::kind));
        hand.ghost().or(() -> selection.rectangle().map(Marking::box)).ifPresent(box -> {
            hand.ghost()
                    .ifPresent(any ->
                            marks.area(corners(box), kind.map(MapMarks::colour).orElse(Colour.INK), 0.3));
            haloed(corners(box), Colour.INK, hand.ghost().isPresent());
            for (int[] side : hand.tool().isEmpty() ? Hand.HANDLES : List.<int[]>of()) {
                Pose at = crop.onPage(box.point(side[0], side[1]));
                if (side[0] * side[1] != 0
                        || at.distanceTo(crop.onPage(box.point(side[0] | side[1], side[0] | side[1]))) > 2 * HANDLE) {
                    marks.area(square(at, HANDLE + 2), Colour.INK, 1);
                    marks.area(square(at, HANDLE - 1), Colour.PAPER, 1);
                }
            }
        });
        hand.drag().ifPresent(drag -> {
            Pose at = crop.onPage(drag.pointer());
            drag.refused()
                    .flatMap(Landing.Refused::shapes)
                    .ifPresent(
                            shapes -> marks.addAll(new DockMarks(picture.site(), crop).shapes(shapes, Colour.FAULT)));
            boolean refused =
                    drag.refused().filter(why -> why.shapes().isEmpty()).isPresent();
            marks.disc(at, refused ? 9 : 4, Colour.PAPER);
            marks.disc(at, refused ? 8 : 3, refused ? Colour.FAULT : Colour.INK);
            if (refused) {
                marks.line(Colour.PAPER, 3, Pose.at(at.x() - 5, at.y()), Pose.at(at.x() + 5, at.y()));
            }
        });
    }

    private void namedZone(Overlay zone) {
        Colour colour = zone.kind().colour();
        zone.edges().forEach(edge -> marks.line(colour, 2, corner(edge.from()), corner(edge.to())));
        Pose corner = corner(zone.corner());
        marks.tag(
                zone.name(),
                Pose.at(corner.x() + 3 + Mark.Text.width(zone.name(), FONT) / 2, corner.y() + 9),
                FONT,
                colour);
    }

    private void route(Route route, boolean backup) {
        List<Pose> line = Stream.concat(Stream.of(route.start()), route.states().stream())
                .map(state -> centre(state.cell()))
                .collect(Collectors.toCollection(ArrayList::new));
        picture.docks().stream()
                .filter(dock -> dock.cell().equals(route.station()))
                .forEach(dock -> line.add(crop.onPage(picture.position(dock))));
        marks.add(new Mark.Line(line, Colour.PAPER, 5, false));
        marks.add(new Mark.Line(line, Colour.PLAN, 2, backup));
        if (crop.scale() >= 8 && !backup) {
            line.forEach(point -> marks.disc(point, 4, Colour.PLAN));
        }
    }

    private void haloed(List<Pose> corners, Colour colour, boolean dashed) {
        marks.outline(corners, Colour.PAPER, 4, false);
        marks.outline(corners, colour, 1.5, dashed);
    }

    private static Colour colour(Marking.Kind kind) {
        return switch (kind) {
            case OBSTACLE, EXISTING -> Colour.INK;
            case ZONE -> Overlay.Kind.NAMED.colour();
            case FORBID -> Overlay.Kind.FORBIDDEN.colour();
            case CANDIDATE -> Overlay.Kind.CANDIDATE.colour();
            case EXEMPT -> Overlay.Kind.EXEMPT.colour();
        };
    }

    private static List<Pose> square(Pose centre, double side) {
        return Marks.rectangle(-side / 2, -side / 2, side, side).stream()
                .map(centre::then)
                .toList();
    }

    private List<Pose> corners(Box box) {
        return box.corners().stream().map(crop::onPage).toList();
    }

    private Pose corner(Cell cell) {
        return crop.onPage(Pose.at(cell.x(), cell.y()));
    }

    private Pose centre(Cell cell) {
        return crop.onPage(Pose.at(cell.x() + 0.5, cell.y() + 0.5));
    }
}
