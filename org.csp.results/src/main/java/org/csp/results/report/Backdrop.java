package org.csp.results.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Pixels;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.report.Painting.Window;

/**
 * The floor as it was scanned, with what the model blocks. Its pixels are the scan's own where those are finer than the
 * cells, and otherwise the cells. Pixel (0, 0) is at the grid's corner, and y runs up.
 *
 * @param side of a pixel, in cells
 * @param width in pixels
 * @param height in pixels
 * @param paints what each shows
 */
public record Backdrop(double side, int width, int height, Paints paints) {
    /** The most pixels along a side that a picture of a whole map holds. */
    static final int LONGEST_SIDE = 4096;

    /** Gives {@link Paint#UNKNOWN} off the map. */
    @FunctionalInterface
    public interface Paints {
        Paint at(int x, int y);
    }

    public static Backdrop of(Site site) {
        return site.finerScan()
                .map(scan -> scanned(site))
                .orElseGet(() -> new Backdrop(
                        1, site.grid().width(), site.grid().height(), (x, y) -> Paint.of(site.ground(x, y))));
    }

    public Paint at(Pose onGrid) {
        return paints.at((int) Math.floor(onGrid.x() / side), (int) Math.floor(onGrid.y() / side));
    }

    /** The pixels that a picture shows, on the map or off it. */
    public Window under(Crop crop) {
        List<Pose> corners = crop.corners().stream().map(crop::onGrid).toList();
        DoubleSummaryStatistics across =
                corners.stream().mapToDouble(at -> at.x() / side).summaryStatistics();
        DoubleSummaryStatistics up =
                corners.stream().mapToDouble(at -> at.y() / side).summaryStatistics();
        int left = (int) Math.floor(across.getMin() + 1e-6);
        int bottom = (int) Math.floor(up.getMin() + 1e-6);
        return new Window(
                left,
                bottom,
                (int) Math.ceil(across.getMax() - 1e-6) - left,
                (int) Math.ceil(up.getMax() - 1e-6) - bottom);
    }

    /** With squares of pixels joined, if a side has more than so many. A square with an obstacle in it is one. */
    public Backdrop within(int longestSide) {
        int joined = (Math.max(width, height) - 1) / longestSide + 1;
        return joined == 1
                ? this
                : new Backdrop(side * joined, (width - 1) / joined + 1, (height - 1) / joined + 1, (x, y) -> {
                    for (int part = 0; part < joined * joined; part++) {
                        if (paints.at(x * joined + part % joined, y * joined + part / joined) == Paint.OBSTACLE) {
                            return Paint.OBSTACLE;
                        }
                    }
                    return paints.at(x * joined, y * joined);
                });
    }

    /** In a crop's pixels, with free floor left clear. */
    String svg(Crop crop) {
        return "<g transform='" + crop.transform() + " scale(" + Decimals.of(side, 9) + ")'>"
                + Tiles.svg(under(crop), (x, y) -> paints.at(x, y).ordinal(), side * crop.scale() >= 1) + "</g>";
    }

    /** Likewise, all of it as a PNG file in Base64, with its bottom row first. */
    String png() {
        return Tiles.png(
                new Window(0, 0, width, height), (x, y) -> paints.at(x, y).ordinal());
    }

    private static Backdrop scanned(Site site) {
        Pixels pixels = new Pixels(site);
        double side = pixels.size() / site.frame().orElseThrow().cell().doubleValue();
        return new Backdrop(side, pixels.width(), pixels.height(), (x, y) -> {
            boolean cutOff = site.ground((int) ((x + 0.5) * side), (int) ((y + 0.5) * side)) == Ground.CUT_OFF;
            return cutOff && pixels.isFree(x, y) ? Paint.CUT_OFF : Paint.of(pixels.at(x, y));
        });
    }
}
