package org.csp.results.report;

import java.awt.Color;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.results.report.Painting.Window;

/**
 * Coloured unit squares in SVG, with y running up. They are rectangles, which stay sharp at any zoom and on paper,
 * unless that takes many; then they are one PNG image.
 */
final class Tiles {
    private static final int MOST_RECTANGLES = 15_000;

    /** Free floor is left clear, so that layers show through each other. */
    private static final int CLEAR = Paint.FREE.ordinal();

    private static final List<Color> PALETTE = Stream.concat(
                    Stream.of(Bitmaps.CLEAR),
                    Painting.PALETTE.stream().skip(1).map(colour -> new Color(colour.light())))
            .toList();

    private record Run(int from, int to, int colour) {}

    private Tiles() {}

    /**
     * {@code colours} gives indexes in {@link Painting#PALETTE}. {@code crisp} edges leave no seams, but would drop
     * walls that are thinner than a pixel.
     */
    static String svg(Window window, IntBinaryOperator colours, boolean crisp) {
        return rectangles(window, colours)
                .map(paths -> paths.entrySet().stream()
                        .map(path -> "<path fill='" + Painting.PALETTE.get(path.getKey()) + "'"
                                + (crisp ? " shape-rendering='crispEdges'" : "") + " d='" + path.getValue() + "'/>")
                        .collect(Collectors.joining("\n")))
                .orElseGet(() -> image(window, colours, crisp));
    }

    /** A path for each colour. A run grows upward for as long as the next row repeats it. */
    private static Optional<SortedMap<Integer, StringBuilder>> rectangles(Window window, IntBinaryOperator colours) {
        SortedMap<Integer, StringBuilder> paths = new TreeMap<>();
        Map<Run, Integer> growing = new LinkedHashMap<>();
        int count = 0;
        int top = window.bottom() + window.height();
        int end = window.left() + window.width();
        for (int y = window.bottom(); y <= top && count <= MOST_RECTANGLES; y++) {
            Map<Run, Integer> next = new LinkedHashMap<>();
            for (int x = window.left(); y < top && x < end; ) {
                int colour = colours.applyAsInt(x, y);
                int from = x++;
                while (x < end && colours.applyAsInt(x, y) == colour) {
                    x++;
                }
                if (colour != CLEAR) {
                    Run run = new Run(from, x, colour);
                    next.put(run, Optional.ofNullable(growing.remove(run)).orElse(y));
                }
            }
            for (Map.Entry<Run, Integer> done : growing.entrySet()) {
                Run run = done.getKey();
                paths.computeIfAbsent(run.colour, colour -> new StringBuilder())
                        .append("M" + run.from + " " + done.getValue() + "H" + run.to + "v" + (y - done.getValue())
                                + "H" + run.from + "z");
            }
            count += growing.size();
            growing = next;
        }
        return count <= MOST_RECTANGLES ? Optional.of(paths) : Optional.empty();
    }

    private static String image(Window window, IntBinaryOperator colours, boolean crisp) {
        return String.format(
                Locale.ROOT,
                "<image x='%d' y='%d' width='%d' height='%d'%s href='data:image/png;base64,%s'/>",
                window.left(),
                window.bottom(),
                window.width(),
                window.height(),
                crisp ? " style='image-rendering:pixelated'" : "",
                png(window, colours));
    }

    /** In Base64, with the bottom row first. */
    static String png(Window window, IntBinaryOperator colours) {
        return Bitmaps.encode(Bitmaps.draw(
                window.width(),
                window.height(),
                PALETTE,
                (x, y) -> colours.applyAsInt(window.left() + x, window.bottom() + y)));
    }
}
