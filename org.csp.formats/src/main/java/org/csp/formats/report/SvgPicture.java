package org.csp.formats.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.formats.results.Dock;
import org.csp.formats.results.Scene;

/** Draws scenes one below the other: the map, the service areas, the stations and the longest plan. */
public final class SvgPicture {
    private static final int MAP_SIDE = 960;
    private static final int LARGEST_CELL = 36;
    private static final int NARROWEST = 640;
    private static final int PADDING = 20;
    private static final int LINE = 22;

    /** A little more than the font's average, since text cannot be measured here. */
    private static final double LETTER = 7.4;

    private static final String INK = "#1c2430";
    private static final String STATION = "#0b5cad";
    private static final String PLAN = "#c2410c";

    private final StringBuilder svg = new StringBuilder();
    private int width = NARROWEST;
    private double top = PADDING;

    private SvgPicture() {}

    public static void write(List<Scene> scenes, Writer out) throws IOException {
        SvgPicture picture = new SvgPicture();
        scenes.forEach(picture::scene);
        out.write(String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' font-family='Helvetica, Arial, sans-serif' font-size='14' fill='%3$s'>\n"
                        + "<title>Charging stations</title>\n<rect width='%1$d' height='%2$d' fill='#fff'/>\n",
                picture.width + 2 * PADDING,
                (int) picture.top,
                INK));
        out.append(picture.svg).write("</svg>\n");
    }

    private void scene(Scene scene) {
        Painting painting = new Painting(scene);
        Painting.Window window = painting.window();
        double scale = Math.min(LARGEST_CELL, (double) MAP_SIDE / Math.max(window.width(), window.height()));
        width = Math.max(width, (int) Math.ceil(scale * window.width()));
        top += LINE - 6;
        emit(
                "<text x='%d' y='%.0f' font-size='18' font-weight='bold'>%s</text>",
                PADDING, top, Words.markup(scene.name()));
        paragraph(scene.verdict());
        top += LINE / 2.0;

        emit(
                "<g transform='translate(%d %.0f) scale(%.6f %.6f) translate(%d %d)'>",
                PADDING, top, scale, -scale, -window.left(), -window.bottom() - window.height());
        cells(painting, scale);
        emit("</g>");
        double bottom = top + scale * window.height();
        UnaryOperator<Pose> onPage = pose -> new Pose(
                PADDING + scale * (pose.x() - window.left()),
                bottom - scale * (pose.y() - window.bottom()),
                -pose.yaw());
        scene.worst()
                .flatMap(scene::trajectory)
                .ifPresent(poses -> plan(poses.stream().map(onPage).toList()));
        List<Dock> docks = scene.docks();
        double radius = Math.max(
                2,
                Math.min(
                        10,
                        0.2
                                * scale
                                * Math.sqrt((double) scene.problem().grid().freeCells() / Math.max(1, docks.size()))));
        for (Dock dock : docks) {
            station(
                    dock,
                    scene.site(),
                    onPage.apply(new Pose(dock.cell().x() + 0.5, dock.cell().y() + 0.5, dock.yaw())),
                    radius);
        }
        top = bottom + LINE;
        legend(scene, painting, scale);
        top += PADDING;
    }

    /** One path for each colour, made of horizontal runs. */
    private void cells(Painting painting, double scale) {
        Painting.Window window = painting.window();
        List<String> palette = Painting.palette();
        List<StringBuilder> paths =
                Stream.generate(StringBuilder::new).limit(palette.size()).toList();
        int end = window.left() + window.width();
        for (int y = window.bottom(); y < window.bottom() + window.height(); y++) {
            for (int x = window.left(); x < end; ) {
                int colour = painting.colour(x, y);
                int from = x;
                while (x < end && painting.colour(x, y) == colour) {
                    x++;
                }
                paths.get(colour).append("M" + from + " " + y + "H" + x + "v1H" + from + "z");
            }
        }
        // Crisp edges leave no seams between cells, but would drop walls that are thinner than a pixel.
        String rendering = scale >= 1 ? "crispEdges" : "auto";
        for (int colour = 0; colour < palette.size(); colour++) {
            if (!paths.get(colour).isEmpty()) {
                emit(
                        "<path fill='%s' shape-rendering='%s' d='%s'/>",
                        palette.get(colour), rendering, paths.get(colour));
            }
        }
        emit(
                "<rect x='%d' y='%d' width='%d' height='%d' fill='none' stroke='#8a94a0' stroke-width='%.6f'/>",
                window.left(), window.bottom(), window.width(), window.height(), 1 / scale);
    }

    private void plan(List<Pose> poses) {
        String points = poses.stream()
                .map(pose -> Decimals.of(pose.x(), 1) + "," + Decimals.of(pose.y(), 1))
                .collect(Collectors.joining(" "));
        emit(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='2.5' stroke-linejoin='round'/>",
                points, PLAN);
        emit(
                "<circle cx='%.1f' cy='%.1f' r='4' fill='#fff' stroke='%s' stroke-width='2.5'/>",
                poses.get(0).x(), poses.get(0).y(), PLAN);
    }

    private void station(Dock dock, Site site, Pose at, double radius) {
        emit(
                "<g class='station' transform='translate(%.1f %.1f) scale(%.2f)'><title>%s</title>",
                at.x(), at.y(), radius / 10, dock.name() + ": " + site.describe(dock.cell()));
        if (dock.pose().isPresent()) {
            emit(
                    "<path transform='rotate(%.0f)' d='M6 -7L18 0L6 7z' fill='%s' stroke='#fff' stroke-width='1.5'/>",
                    Math.toDegrees(at.yaw()), STATION);
        }
        emit("<circle r='10' fill='%s' stroke='#fff' stroke-width='1.5'/>", STATION);
        if (radius > 7) {
            emit(
                    "<text y='4' text-anchor='middle' font-size='%d' font-weight='bold' fill='#fff'>%d</text>",
                    dock.number() < 100 ? 11 : 9, dock.number());
        }
        emit("</g>");
    }

    private void legend(Scene scene, Painting painting, double scale) {
        double x = PADDING;
        if (scene.plans().isPresent()) {
            x = entry(x, 14, "<circle cx='7' cy='-5' r='7' fill='" + STATION + "'/>", "station");
            x = entry(x, 14, swatch(Painting.palette().get(Paint.values().length)), "its service area");
            x = entry(x, 18, "<path d='M0 -5h18' stroke='" + PLAN + "' stroke-width='2.5'/>", "longest plan");
        }
        for (Paint paint : painting.legend()) {
            x = entry(
                    x,
                    14,
                    swatch(paint.colour()),
                    paint == Paint.NO_START && scene.plans().isEmpty() ? "free" : paint.label());
        }
        double perUnit = scale
                / scene.site().frame().map(frame -> frame.cell().doubleValue()).orElse(1.0);
        double power = Math.pow(10, Math.floor(Math.log10(100 / perUnit)));
        double units = power * (5 * power * perUnit <= 100 ? 5 : 2 * power * perUnit <= 100 ? 2 : 1);
        entry(
                x,
                units * perUnit,
                "<path d='M0 -9v5h" + Decimals.of(units * perUnit, 1) + "v-5' fill='none' stroke='" + INK + "'/>",
                scene.site().frame().isPresent() ? Decimals.of(units) + " m" : Words.count(Math.round(units), "cell"));
    }

    /** Returns where the next entry begins. */
    private double entry(double from, double symbolWidth, String symbol, String label) {
        double length = symbolWidth + 6 + 0.85 * LETTER * label.length() + 8;
        double x = from;
        if (x + length > PADDING + width) {
            x = PADDING;
            top += LINE;
        }
        emit(
                "<g transform='translate(%.0f %.0f)'>%s<text x='%.0f' font-size='13'>%s</text></g>",
                x, top, symbol, symbolWidth + 6, label);
        return x + length + 12;
    }

    private void paragraph(String text) {
        Matcher lines = Pattern.compile("\\S.{0," + (int) (width / LETTER) + "}(?=\\s|$)|\\S+")
                .matcher(Words.printable(text));
        while (lines.find()) {
            top += LINE;
            emit("<text x='%d' y='%.0f'>%s</text>", PADDING, top, Words.markup(lines.group()));
        }
    }

    private void emit(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String swatch(String colour) {
        return "<rect y='-12' width='14' height='14' fill='" + colour + "' stroke='#8a94a0'/>";
    }
}
