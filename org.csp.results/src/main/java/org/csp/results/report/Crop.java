package org.csp.results.report;

import java.util.List;
import java.util.Locale;
import org.csp.formats.maps.Pose;

/**
 * The rectangle of a grid that a picture shows. Its pixels run right and down from its top left corner.
 *
 * @param corner its bottom left corner in grid coordinates, heading along its bottom edge
 * @param scale pixels for each cell
 * @param width in pixels
 * @param height in pixels
 */
public record Crop(Pose corner, double scale, double width, double height) {
    public static Crop of(Painting.Window window, double scale) {
        return new Crop(
                Pose.at(window.left(), window.bottom()), scale, scale * window.width(), scale * window.height());
    }

    public Pose onPage(Pose onGrid) {
        Pose local = onGrid.relativeTo(corner).scaled(scale);
        return new Pose(local.x(), height - local.y(), -local.yaw());
    }

    public Pose onGrid(Pose onPage) {
        return corner.then(new Pose(onPage.x(), height - onPage.y(), -onPage.yaw()).scaled(1 / scale));
    }

    /** In pixels. */
    List<Pose> corners() {
        return Marks.rectangle(0, 0, width, height);
    }

    /** Does what {@link #onPage} does, as an SVG transform. */
    String transform() {
        return String.format(
                Locale.ROOT,
                "translate(0 %.2f) scale(%.6f %.6f) rotate(%.4f) translate(%.3f %.3f)",
                height,
                scale,
                -scale,
                -Math.toDegrees(corner.yaw()),
                -corner.x(),
                -corner.y());
    }
}
