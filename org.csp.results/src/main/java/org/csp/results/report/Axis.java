package org.csp.results.report;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.report.Mark.Align;

/**
 * One coordinate of the map frame, as it is read along a picture's bottom or left edge. Where the map's origin is
 * turned, the lines on which it is constant cross that edge at a slant. Without a cell size, it counts cells.
 *
 * @param title such as "x (m)"
 * @param ticks one for each round value in the picture; at a slant, some meet the edge's line beyond its ends
 */
public record Axis(String title, List<Tick> ticks) {
    /** The pixels that labels take below the picture. */
    public static final int BELOW = 36;

    private static final int FONT = 11;
    private static final int TICK = 5;
    private static final Colour GRATICULE = new Colour(0xb4bcc6, 0x565e6a);

    /** In pixels. */
    private static final int CLOSEST = 64;

    /**
     * A round value.
     *
     * @param label its digits
     * @param at where its line meets the edge, heading into the picture
     * @param onEdge whether that is between the edge's ends
     */
    public record Tick(String label, Pose at, boolean onEdge) {}

    public static Axis bottom(Site site, Crop crop) {
        return along(site, crop, Pose.at(1, 0));
    }

    public static Axis left(Site site, Crop crop) {
        return along(site, crop, Pose.at(0, -1));
    }

    /** The pixels that labels take to the left of the picture. */
    public static int beside(Site site, Crop crop) {
        return (int) left(site, crop).ticks.stream()
                .mapToDouble(tick -> Mark.Text.width(tick.label, FONT) + TICK + 6)
                .reduce(34, Math::max);
    }

    /** Faint lines across the picture, to be clipped to it. Cells without a size need none. */
    public static List<Mark> graticule(Site site, Crop crop) {
        double across = 2 * (crop.width() + crop.height());
        return Stream.of(bottom(site, crop), left(site, crop))
                .filter(axis -> site.frame().isPresent())
                .flatMap(axis -> axis.ticks.stream())
                .<Mark>map(tick ->
                        new Mark.Line(List.of(tick.at, tick.at.then(Pose.at(across, 0))), GRATICULE, 0.5, false))
                .toList();
    }

    /** The picture's border, with ticks, labels and titles outside it. */
    public static List<Mark> frame(Site site, Crop crop) {
        Marks marks = new Marks();
        marks.outline(crop.corners(), Colour.RULE, 1, false);
        Axis bottom = bottom(site, crop);
        Axis left = left(site, crop);
        bottom.label(marks, Pose.at(0, 8), Align.MIDDLE);
        left.label(marks, Pose.at(-3, 0), Align.END);
        marks.text(
                bottom.title, Pose.at(crop.width() / 2, crop.height() + BELOW - 8), Align.MIDDLE, FONT, Colour.QUIET);
        marks.text(left.title, Pose.at(-3, -12), Align.END, FONT, Colour.QUIET);
        return marks.list();
    }

    private void label(Marks marks, Pose offset, Align align) {
        ticks.stream().filter(Tick::onEdge).forEach(tick -> {
            Pose end = tick.at.then(Pose.at(-TICK, 0));
            marks.line(Colour.QUIET, 1, tick.at, end);
            marks.text(tick.label, Pose.at(end.x() + offset.x(), end.y() + offset.y()), align, FONT, Colour.QUIET);
        });
    }

    /** {@code way} is a pixel's step along the edge, from the bottom left corner. */
    private static Axis along(Site site, Crop crop, Pose way) {
        boolean bottom = way.x() > 0;
        double turn = position(site, crop, Pose.ORIGIN).yaw();
        boolean isX = Math.abs(Math.cos(turn)) >= Math.abs(Math.sin(turn)) == bottom;
        ToDoubleFunction<Pose> value = pixel -> isX
                ? position(site, crop, pixel).x()
                : position(site, crop, pixel).y();
        double length = bottom ? crop.width() : crop.height();
        double first = value.applyAsDouble(Pose.at(0, crop.height()));
        double slope =
                (value.applyAsDouble(Pose.at(length * way.x(), crop.height() + length * way.y())) - first) / length;
        BigDecimal step = site.frame().isPresent()
                ? roundStep(CLOSEST * Math.abs(slope))
                : roundStep(Math.max(1, CLOSEST * Math.abs(slope) / 2));
        double slant = Math.IEEEremainder(turn, Math.PI / 2) - (bottom ? Math.PI / 2 : 0);
        DoubleSummaryStatistics range =
                crop.corners().stream().mapToDouble(value).summaryStatistics();
        List<Tick> ticks = LongStream.rangeClosed((long) Math.ceil(range.getMin() / step.doubleValue() - 1e-9), (long)
                        Math.floor(range.getMax() / step.doubleValue() + 1e-9))
                .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
                .map(round -> {
                    double far = (round.doubleValue() - first) / slope;
                    Pose at = new Pose(far * way.x(), crop.height() + far * way.y(), slant);
                    return new Tick(Decimals.plain(round), at, far > -0.5 && far < length + 0.5);
                })
                .toList();
        return new Axis((isX ? "x" : "y") + (site.frame().isPresent() ? " (m)" : ""), ticks);
    }

    /** In the map frame; or in cells, with whole numbers at their centres. */
    private static Pose position(Site site, Crop crop, Pose pixel) {
        Pose onGrid = crop.onGrid(pixel);
        return site.frame()
                .map(frame -> frame.toMap(onGrid))
                .orElse(new Pose(onGrid.x() - 0.5, onGrid.y() - 0.5, onGrid.yaw()));
    }

    /** The least of 1, 2 or 5 times a power of ten that is as long. */
    private static BigDecimal roundStep(double least) {
        int power = (int) Math.floor(Math.log10(least));
        return Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
                .filter(step -> step.doubleValue() >= least * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
    }
}
