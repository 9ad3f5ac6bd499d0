package org.csp.docks;

import java.util.ArrayList;
import java.util.List;
import org.csp.formats.maps.Overlap;
import org.csp.formats.maps.Pose;

/**
 * The floor that one dock takes up. Every robot of a fleet docks on the charger's middle line and touches it. The pose is the
 * base of the one that reaches furthest toward the wall; a shorter one drives on by the difference, from the same staging pose.
 *
 * @param pose the docked robot's base, with its yaw toward the wall
 * @param staging where the way in begins, with the same yaw
 * @param charger a rectangle, or a line if it has no depth
 * @param robots each robot when it is docked, in the fleet's order
 * @param waysIn all that each passes over from the staging pose, its docked place and its padding included
 * @param beyond how far past the pose each drives until it touches the charger
 */
public record DockShapes(
        Pose pose, Pose staging, Shape charger, List<Shape> robots, List<Shape> waysIn, List<Double> beyond) {
    /** For a dock at the origin, whose wall lies along x. */
    public static DockShapes of(DockSpec spec, List<Shape> bodies) {
        List<Shape> turned = bodies.stream()
                .map(body -> spec.backward() ? body.at(new Pose(0, 0, Math.PI)) : body)
                .toList();
        double face = turned.stream().mapToDouble(body -> body.reach(0)).max().orElseThrow();
        List<Shape> robots = new ArrayList<>();
        List<Shape> waysIn = new ArrayList<>();
        List<Double> beyond = new ArrayList<>();
        for (Shape body : turned) {
            double further = face - body.reach(0);
            Shape docked = body.at(Pose.at(further, 0));
            beyond.add(further);
            robots.add(docked);
            waysIn.add(docked.paddedBehind(spec.padding())
                    .arrivingFrom(Math.max(0, spec.approach() + further - spec.padding())));
        }
        return new DockShapes(
                Pose.ORIGIN,
                Pose.at(-spec.approach(), 0),
                Shape.polygon(Overlap.rectangle(face, -spec.width() / 2, face + spec.depth(), spec.width() / 2)),
                List.copyOf(robots),
                List.copyOf(waysIn),
                List.copyOf(beyond));
    }

    /** These shapes, which lie at the origin, moved to a pose. */
    public DockShapes at(Pose place) {
        return new DockShapes(
                place,
                place.then(staging),
                charger.at(place),
                robots.stream().map(robot -> robot.at(place)).toList(),
                waysIn.stream().map(way -> way.at(place)).toList(),
                beyond);
    }
}
