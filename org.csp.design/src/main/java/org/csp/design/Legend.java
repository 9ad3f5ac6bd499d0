package org.csp.design;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.report.Axis;
import org.csp.results.report.Bitmaps;
import org.csp.results.report.Colour;
import org.csp.results.report.Mark;
import org.csp.results.report.Marks;
import org.csp.results.report.Overlay;
import org.csp.results.report.ScaleBar;

/** The Legend layer: a key for each mark that the other layers use, a scale bar and the map's axes. */
final class Legend {
    private static final int KEY_WIDTH = 24;
    private static final int KEY_HEIGHT = 16;
    private static final int ROW = 24;
    private static final int LONGEST_BAR = 140;

    /** A key's picture has twice the pixels that it takes in the diagram. */
    private static final int WIDTH = 2 * KEY_WIDTH;

    private static final int HEIGHT = 2 * KEY_HEIGHT;

    private final List<Key> keys = new ArrayList<>();

    private record Key(String label, BufferedImage picture) {}

    /** A diagram has no lines across its map that would show this. */
    static Optional<String> note(Site site) {
        return site.frame()
                .filter(frame -> Math.abs(Math.IEEEremainder(frame.origin().yaw(), Math.PI / 2)) > 1e-3)
                .map(frame -> "The map's origin is turned, so a tick's value holds along its slant.");
    }

    void fill(String label, Color... colours) {
        add(
                label,
                Stream.concat(Stream.of(Color.GRAY), Stream.of(colours)).toList(),
                (x, y) -> x < 1 || y < 1 || x == WIDTH - 1 || y == HEIGHT - 1 ? 0 : 1 + x * colours.length / WIDTH);
    }

    void disc(String label, Color colour) {
        add(
                label,
                List.of(Bitmaps.CLEAR, colour),
                (x, y) -> Math.hypot(x + 0.5 - KEY_WIDTH, y + 0.5 - KEY_HEIGHT) < KEY_HEIGHT ? 1 : 0);
    }

    void square(String label, Color colour) {
        add(label, List.of(Bitmaps.CLEAR, colour), (x, y) -> Math.abs(x + 0.5 - KEY_WIDTH) < KEY_HEIGHT ? 1 : 0);
    }

    void line(String label, Color colour, boolean dashed) {
        add(
                label,
                List.of(Bitmaps.CLEAR, colour),
                (x, y) -> Math.abs(y + 0.5 - KEY_HEIGHT) < 2 && (!dashed || x % 18 < 12) ? 1 : 0);
    }

    void marks(String label, List<Mark> marks) {
        keys.add(new Key(label, DockPictures.paint(marks, new Rectangle(-5, -1, KEY_WIDTH, KEY_HEIGHT), 2)));
    }

    void zone(Overlay.Kind kind) {
        BufferedImage whole = Bitmaps.draw(WIDTH, HEIGHT, List.of(Bitmaps.CLEAR, Color.BLACK), (x, y) -> 1);
        keys.add(new Key(kind.label(), Raster.hatch(whole, kind)));
    }

    /** The keys stand in rows below a wide map, and in a column beside any other. */
    void draw(Drawing drawing, Page page, Site site) {
        Rectangle map = page.map();
        boolean below = map.width > map.height;
        Point at = below
                ? new Point(map.x, map.y + map.height + 3 * Page.LINE)
                : new Point(map.x + map.width + 2 * Page.MARGIN, map.y);
        axis(drawing, map, Axis.bottom(site, page.crop()), true);
        axis(drawing, map, Axis.left(site, page.crop()), false);
        keys.add(scaleBar(page, site));
        for (Key key : keys) {
            Rectangle box = new Rectangle(at.x, at.y, key.picture.getWidth() / 2, KEY_HEIGHT);
            int width = box.width + Page.textWidth(key.label, Mapping.KEY) + Page.MARGIN;
            if (below && at.x > map.x && at.x + width > map.x + Math.max(map.width, 600)) {
                at.move(map.x, at.y + ROW);
                box.setLocation(at);
            }
            // The spaces part a label from its key, and keep a zoomed one from losing its last letter.
            drawing.add(
                    Mapping.KEY,
                    Elements.picture(key.picture, Elements.NO_CELLS, " " + key.label + "  ", key.label),
                    box,
                    new Point(box.width + 1, 0));
            at.translate(below ? width : 0, below ? 0 : ROW);
        }
    }

    /** A tick is a key whose picture is a stroke. The title is one whose picture is clear. */
    private static void axis(Drawing drawing, Rectangle map, Axis axis, boolean below) {
        List<Axis.Tick> ticks = axis.ticks().stream().filter(Axis.Tick::onEdge).toList();
        for (Axis.Tick tick : ticks) {
            Marks stroke = new Marks();
            stroke.line(
                    Colour.INK, 2, Pose.ORIGIN, new Pose(0, 0, tick.at().yaw()).then(Pose.at(-KEY_HEIGHT / 2.0, 0)));
            Rectangle box = Page.around(new Point(), KEY_HEIGHT);
            BufferedImage picture = DockPictures.paint(stroke.list(), box, 2);
            box.translate(
                    map.x + (int) Math.round(tick.at().x()),
                    map.y + (int) Math.round(tick.at().y()));
            int width = Page.textWidth(tick.label(), Mapping.KEY);
            drawing.add(
                    Mapping.KEY,
                    Elements.picture(
                            picture, Elements.NO_CELLS, tick.label() + " ", axis.title() + ": " + tick.label()),
                    box,
                    below ? new Point((KEY_HEIGHT - width) / 2, KEY_HEIGHT + 1) : new Point(-width - 1, 0));
        }
        Point title = below
                ? new Point(map.x + map.width / 2 - 2 * KEY_HEIGHT, map.y + map.height + 3 * Page.LINE / 2)
                : new Point(0, map.y - Page.LINE - KEY_HEIGHT / 2);
        drawing.add(
                Mapping.KEY,
                Elements.picture(
                        Bitmaps.blank(1, 1, List.of(Bitmaps.CLEAR)),
                        Elements.NO_CELLS,
                        axis.title() + " ",
                        axis.title()),
                new Rectangle(title.x, title.y, KEY_HEIGHT, KEY_HEIGHT),
                new Point(KEY_HEIGHT + 1, 0));
    }

    private static Key scaleBar(Page page, Site site) {
        ScaleBar bar = ScaleBar.of(site, page.scale(), LONGEST_BAR);
        int width = 2 * (int) Math.round(bar.pixels());
        return new Key(
                bar.label(),
                Bitmaps.draw(
                        width,
                        HEIGHT,
                        List.of(Bitmaps.CLEAR, Color.BLACK),
                        (x, y) -> Math.abs(y + 0.5 - KEY_HEIGHT) < (x < 3 || x >= width - 3 ? 10 : 2) ? 1 : 0));
    }

    private void add(String label, List<Color> palette, IntBinaryOperator colours) {
        keys.add(new Key(label, Bitmaps.draw(WIDTH, HEIGHT, palette, colours)));
    }
}
