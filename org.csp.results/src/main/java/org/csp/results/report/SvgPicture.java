package org.csp.results.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.results.Demand;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.Route;
import org.csp.results.Wording;
import org.csp.solver.Measure;

/** Draws outcomes one below the other, with a map for each robot: its service areas, the stations and its worst case. */
public final class SvgPicture {
    private static final int MAP_SIDE = 960;
    private static final int NARROWEST = 640;
    private static final int LARGEST_CELL = 36;

    private static final String DASHED = " stroke-dasharray='6 5'";

    /** In pixels: what a map may take on a sheet of A4 or letter paper. */
    private static final int PAPER_WIDTH = 620;

    private static final int PAPER_HEIGHT = 560;

    /** In pixels: a file's map grows up to this, until its docks are this far apart on average. */
    private static final int LARGEST_SIDE = 4000;

    private static final int DOCK_ROOM = 70;

    private final SvgPage page;
    private final Outcome outcome;
    private final int member;
    private final Painting painting;
    private final Crop crop;

    private SvgPicture(SvgPage page, Outcome outcome, int member, Painting painting, double scale) {
        this.page = page;
        this.outcome = outcome;
        this.member = member;
        this.painting = painting;
        crop = Crop.of(painting.window(), Math.min(LARGEST_CELL, scale));
        page.widen(Math.max(NARROWEST, Axis.beside(outcome.site(), crop) + crop.width()));
    }

    public static void write(List<Outcome> outcomes, Writer out) throws IOException {
        SvgPage page = new SvgPage("Charging stations", "p");
        for (Outcome outcome : outcomes) {
            Backdrop backdrop = Backdrop.of(outcome.site());
            double roomy = DOCK_ROOM
                    * Math.sqrt(DockMarks.shown(outcome).size()
                            / (1.0 + outcome.problem().grid().freeCells()));
            for (int member = 0; member < outcome.problem().fleet().size(); member++) {
                Painting painting = new Painting(outcome, member);
                double side =
                        Math.max(painting.window().width(), painting.window().height());
                double scale = Math.max(MAP_SIDE / side, Math.min(LARGEST_SIDE / side, roomy));
                SvgPicture picture = new SvgPicture(page, outcome, member, painting, scale);
                picture.headings(outcome.demand(member));
                picture.draw(backdrop);
            }
        }
        out.write(page.toString());
    }

    /** One robot's map and its legend, without the words above it. */
    static String forPaper(Outcome outcome, int member, Painting painting, Backdrop backdrop) {
        SvgPage page = new SvgPage("Map", "p");
        Painting.Window window = painting.window();
        double scale = Math.min((double) PAPER_WIDTH / window.width(), (double) PAPER_HEIGHT / window.height());
        new SvgPicture(page, outcome, member, painting, scale).draw(backdrop);
        return page.toString();
    }

    private void draw(Backdrop backdrop) {
        List<Dock> docks = outcome.docksToDraw();
        List<Overlay> overlays = Overlay.all(outcome.question());
        List<Route> routes = outcome.demand(member)
                .flatMap(Demand::worst)
                .map(outcome::routes)
                .orElse(List.of());
        page.map(outcome.site(), crop, () -> floor(backdrop, overlays), () -> {
            routes(routes);
            stations(docks);
        });
        page.advance(SvgPage.LINE);
        legend(docks, routes.size(), overlays);
        page.advance(SvgPage.PADDING);
    }

    private void stations(List<Dock> docks) {
        if (outcome.question().docks().isPresent()) {
            DockMarks marks = new DockMarks(outcome.site(), crop);
            List<Dock> shown = DockMarks.shown(outcome);
            page.draw(0, 0, marks.labels(shown, outcome.loads()));
            for (Dock dock : shown) {
                page.emit(
                        "<g class='station'><title>%s: %s</title>%s</g>",
                        Words.markup(dock.name()),
                        dock.pose().orElseThrow().inMetres() + (dock.existing() ? ", existing" : ""),
                        SvgMarks.of(marks.shapes(dock.shapes().orElseThrow(), DockMarks.colour(dock))));
            }
        } else {
            double spacing =
                    crop.scale() * Math.sqrt((double) outcome.problem().grid().freeCells() / Math.max(1, docks.size()));
            docks.forEach(dock -> station(dock, Math.max(2, Math.min(10, 0.2 * spacing))));
        }
    }

    private void headings(Optional<Demand> demand) {
        Wording wording = outcome.wording();
        if (member == 0) {
            page.heading(outcome.name(), 18);
            page.paragraph(outcome.verdict().headline());
            outcome.verdict().notes().forEach(page::paragraph);
        }
        if (wording.isFleet()) {
            page.advance(SvgPage.LINE / 2.0);
            page.heading(outcome.problem().robot(member).name(), 15);
            demand.filter(known -> known.covered() < known.starts())
                    .ifPresent(known -> page.paragraph("Covered: " + wording.covered(known)));
            demand.flatMap(known -> wording.worst(known, outcome.site()))
                    .ifPresent(text -> page.paragraph("Worst case: " + text));
        }
    }

    private void floor(Backdrop backdrop, List<Overlay> overlays) {
        page.emit(
                "<g transform='%s'>%s</g>",
                crop.transform(), Tiles.svg(painting.window(), painting::service, crop.scale() >= 1));
        page.emit("%s", backdrop.within(Backdrop.LONGEST_SIDE).svg(crop));
        page.draw(0, 0, Axis.graticule(outcome.site(), crop));
        page.emit("<g transform='%s'>", crop.transform());
        overlays.forEach(this::overlay);
        page.emit("</g>");
        overlays.stream().filter(overlay -> !overlay.name().isEmpty()).forEach(this::name);
    }

    private void overlay(Overlay overlay) {
        page.emit("%s", zone(overlay.kind(), overlay.area(), overlay.outline(), crop.scale()));
    }

    /** Hatching and lines keep their size on the page at any scale. */
    private String zone(Overlay.Kind kind, String area, String outline, double pixelsPerUnit) {
        double pixel = 1 / pixelsPerUnit;
        String edge = String.format(
                Locale.ROOT,
                "<path d='%s' fill='none' stroke='%s' stroke-width='%.6f'",
                outline,
                kind.colour(),
                1.5 * pixel);
        if (kind.hatching().isEmpty()) {
            return edge + String.format(Locale.ROOT, " stroke-dasharray='%.6f %.6f'/>", 5 * pixel, 3 * pixel);
        }
        return String.format(
                        Locale.ROOT,
                        "<pattern id='%1$s' width='%2$d' height='%2$d' patternUnits='userSpaceOnUse' patternTransform='scale(%3$.6f %4$.6f)'>"
                                + "<path d='%5$s' stroke='%6$s' opacity='0.6'/></pattern><path d='%7$s' fill='url(#%1$s)'/>",
                        page.newId(),
                        Overlay.TILE,
                        pixel,
                        -pixel,
                        kind.hatching(),
                        kind.colour(),
                        area)
                + edge + "/>";
    }

    private void name(Overlay overlay) {
        Pose corner = crop.onPage(Pose.at(overlay.corner().x(), overlay.corner().y()));
        page.emit(
                "<text x='%.0f' y='%.0f' font-size='12' font-weight='bold' fill='%s' stroke='#fff' stroke-width='3' paint-order='stroke'>%s</text>",
                corner.x() + 4, corner.y() + 13, overlay.kind().colour(), Words.markup(overlay.name()));
    }

    private void routes(List<Route> routes) {
        for (int rank = routes.size() - 1; rank >= 0; rank--) {
            List<Pose> poses = routes.get(rank).posesIntoDock(outcome).stream()
                    .map(crop::onPage)
                    .toList();
            page.emit(
                    "<polyline points='%s' fill='none' stroke='%s' stroke-width='2.5' stroke-linejoin='round'%s/>",
                    poses.stream()
                            .map(pose -> Decimals.of(pose.x(), 1) + "," + Decimals.of(pose.y(), 1))
                            .collect(Collectors.joining(" ")),
                    Colour.PLAN,
                    rank == 0 ? "" : DASHED);
            if (rank == 0) {
                page.emit(
                        "<circle cx='%.1f' cy='%.1f' r='4' fill='#fff' stroke='%s' stroke-width='2.5'/>",
                        poses.get(0).x(), poses.get(0).y(), Colour.PLAN);
            }
        }
    }

    private void station(Dock dock, double radius) {
        Pose at = crop.onPage(new Pose(dock.cell().x() + 0.5, dock.cell().y() + 0.5, dock.yaw()));
        Colour colour = dock.existing() ? Colour.EXISTING : Colour.STATION;
        page.emit(
                "<g class='station' transform='translate(%.1f %.1f) scale(%.2f)'><title>%s</title>",
                at.x(),
                at.y(),
                radius / 10,
                (outcome.plans().isPresent() ? Words.markup(dock.name()) + ": " : "")
                        + outcome.site().describe(dock.cell())
                        + (dock.existing() ? ", existing" : ""));
        if (dock.pose().isPresent()) {
            page.emit(
                    "<path transform='rotate(%.0f)' d='M6 -7L18 0L6 7z' fill='%s' stroke='#fff' stroke-width='1.5'/>",
                    Math.toDegrees(at.yaw()), colour);
        }
        page.emit(
                "<%s fill='%s' stroke='#fff' stroke-width='1.5'/>",
                dock.existing() ? "rect x='-10' y='-10' width='20' height='20'" : "circle r='10'", colour);
        if (radius > 7 && outcome.plans().isPresent()) {
            page.emit(
                    "<text y='4' text-anchor='middle' font-size='%d' font-weight='bold' fill='#fff'>%d</text>",
                    dock.number() < 100 ? 11 : 9, dock.number());
        }
        page.emit("</g>");
    }

    private void legend(List<Dock> docks, int routes, List<Overlay> overlays) {
        boolean anyExisting = docks.stream().anyMatch(Dock::existing);
        if (anyExisting) {
            page.legend(
                    14, "<rect y='-12' width='14' height='14' fill='" + Colour.EXISTING + "'/>", "existing station");
        }
        DockMarks.legend(DockMarks.shown(outcome))
                .forEach((label, marks) ->
                        page.legend(14, "<g transform='translate(0 -12)'>" + SvgMarks.of(marks) + "</g>", label));
        if (outcome.plans().isPresent()) {
            if (outcome.question().docks().isEmpty()) {
                page.legend(
                        14,
                        "<circle cx='7' cy='-5' r='7' fill='" + Colour.STATION + "'/>",
                        anyExisting ? "new station" : "station");
            }
            page.legend(
                    14,
                    swatch(Colour.AREAS.get(0)),
                    outcome.question().docks().isEmpty() ? "its service area" : "service area");
        }
        String line = "<path d='M0 -5h18' stroke='" + Colour.PLAN + "' stroke-width='2.5'";
        if (routes > 1) {
            page.legend(18, line + "/>", "plan in the worst case");
            page.legend(18, line + DASHED + "/>", routes == 2 ? "its backup" : "its backups");
        } else if (routes == 1) {
            page.legend(
                    18, line + "/>", painting.cells().measure() == Measure.ENERGY ? "costliest plan" : "longest plan");
        }
        painting.legend().forEach((colour, label) -> page.legend(14, swatch(colour), label));
        // As on the map, y runs up.
        String square = "M0 -2h14v14h-14z";
        overlays.stream()
                .map(Overlay::kind)
                .distinct()
                .forEach(kind -> page.legend(
                        14, "<g transform='scale(1 -1)'>" + zone(kind, square, square, 1) + "</g>", kind.label()));
        scaleBar();
    }

    private void scaleBar() {
        ScaleBar bar = ScaleBar.of(outcome.site(), crop.scale(), 100);
        page.legend(
                bar.pixels(),
                "<path d='M0 -9v5h" + Decimals.of(bar.pixels(), 1) + "v-5' fill='none' stroke='" + Colour.INK + "'/>",
                bar.label());
    }

    private static String swatch(Colour colour) {
        return "<rect y='-12' width='14' height='14' fill='" + colour + "' stroke='#8a94a0'/>";
    }
}
