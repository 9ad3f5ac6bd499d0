package org.csp.results.report;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Mark.Align;

/** Numbers things in a picture without hiding any. Each badge takes the nearest free place, with a line to its thing. */
public final class Badges {
    private static final int FONT = 11;

    /** In pixels from the thing to the badge's edge. */
    private static final int NEAREST = 4;

    private static final int FURTHEST = 64;

    /** In eighths of a turn from the thing's heading, the best first. */
    private static final int[] SIDES = {0, 1, -1, 2, -2, 3, -3, 4};

    private final Rectangle2D page;
    private final List<Rectangle2D> taken = new ArrayList<>();

    Badges(double width, double height) {
        page = new Rectangle2D.Double(0, 0, width, height);
    }

    /** Keeps the rectangle around some points free. */
    void avoid(List<Pose> points) {
        Rectangle2D box = square(points.get(0), 2);
        points.forEach(point -> box.add(square(point, 2)));
        taken.add(box);
    }

    /** Adds nothing if the thing is out of sight, or there is no room near it. */
    void add(Marks marks, String number, Pose thing, Colour colour) {
        double radius = Math.max(9, 3 + Mark.Text.width(number, FONT) / 2);
        claim(thing, radius + 1).ifPresent(centre -> {
            marks.line(colour, 1, thing, centre);
            marks.disc(centre, radius + 1, Colour.PAPER);
            marks.disc(centre, radius, colour);
            marks.bold(number, centre, Align.MIDDLE, FONT, Colour.PAPER);
        });
    }

    /** The middle of a free place, which is then taken. */
    public Optional<Pose> claim(Pose thing, double radius) {
        if (!page.intersects(square(thing, 2))) {
            return Optional.empty();
        }
        Rectangle2D reach = square(thing, FURTHEST + 2 * radius);
        List<Rectangle2D> near = taken.stream().filter(reach::intersects).toList();
        for (int gap = NEAREST; gap <= FURTHEST; gap += NEAREST) {
            for (int side : SIDES) {
                Pose centre = thing.then(new Pose(0, 0, side * Math.PI / 4)).then(Pose.at(gap + radius, 0));
                Rectangle2D box = square(centre, radius);
                if (page.contains(box) && near.stream().noneMatch(box::intersects)) {
                    taken.add(box);
                    return Optional.of(centre);
                }
            }
        }
        return Optional.empty();
    }

    private static Rectangle2D square(Pose centre, double radius) {
        return new Rectangle2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }
}
