package org.csp.docks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.csp.formats.maps.Pose;

/**
 * All points within a radius of a convex polygon, in metres. One corner makes a disc, and two make the track of one. A
 * robot's body has its base at the origin, and faces along x.
 *
 * @param corners anticlockwise; any others are replaced by their convex hull
 * @param radius from 0
 */
public record Shape(List<Pose> corners, double radius) {
    private static final int SIDES_OF_A_CIRCLE = 48;

    public Shape {
        corners = hull(corners);
    }

    public static Shape disc(double radius) {
        return new Shape(List.of(Pose.ORIGIN), radius);
    }

    /** A concave footprint counts with its hollows filled. */
    public static Shape polygon(List<Pose> corners) {
        return new Shape(corners, 0);
    }

    /** How far it reaches from the origin in a direction. */
    public double reach(double yaw) {
        return radius
                + corners.stream()
                        .mapToDouble(corner -> corner.x() * Math.cos(yaw) + corner.y() * Math.sin(yaw))
                        .max()
                        .orElseThrow();
    }

    /** From side to side. */
    public double width() {
        return reach(Math.PI / 2) + reach(-Math.PI / 2);
    }

    /** With its origin moved to a pose. */
    public Shape at(Pose pose) {
        return new Shape(corners.stream().map(pose::then).toList(), radius);
    }

    /** For drawing: a polygon, anticlockwise, whose corners lie on the shape's edge. */
    public List<Pose> outline() {
        List<Pose> points = new ArrayList<>();
        for (int side = 0; side < SIDES_OF_A_CIRCLE; side++) {
            double yaw = 2 * Math.PI * side / SIDES_OF_A_CIRCLE;
            corners.forEach(corner ->
                    points.add(Pose.at(corner.x() + radius * Math.cos(yaw), corner.y() + radius * Math.sin(yaw))));
        }
        return hull(points);
    }

    /** Grown by a padding, and moved back along x so that it reaches no further ahead than before. */
    Shape paddedBehind(double padding) {
        return new Shape(corners.stream().map(Pose.at(-padding, 0)::then).toList(), radius + padding);
    }

    /** All that it passes over on its way here from a distance behind, along x. */
    Shape arrivingFrom(double distance) {
        return new Shape(
                corners.stream()
                        .flatMap(corner -> Stream.of(corner, Pose.at(corner.x() - distance, corner.y())))
                        .toList(),
                radius);
    }

    /** Andrew's monotone chain. */
    private static List<Pose> hull(List<Pose> points) {
        List<Pose> sorted = new ArrayList<>(points.stream()
                // Adding 0 turns a negative zero into the zero that equals others.
                .map(point -> Pose.at(point.x() + 0.0, point.y() + 0.0))
                .distinct()
                .sorted(Comparator.comparingDouble(Pose::x).thenComparingDouble(Pose::y))
                .toList());
        if (sorted.size() < 3) {
            return List.copyOf(sorted);
        }
        List<Pose> hull = chain(sorted);
        Collections.reverse(sorted);
        hull.addAll(chain(sorted));
        return List.copyOf(hull);
    }

    /** Without its last point. */
    private static List<Pose> chain(List<Pose> sorted) {
        List<Pose> chain = new ArrayList<>();
        for (Pose next : sorted) {
            while (chain.size() > 1 && !turnsLeft(chain.get(chain.size() - 2), chain.get(chain.size() - 1), next)) {
                chain.remove(chain.size() - 1);
            }
            chain.add(next);
        }
        chain.remove(chain.size() - 1);
        return chain;
    }

    private static boolean turnsLeft(Pose from, Pose over, Pose to) {
        return (over.x() - from.x()) * (to.y() - from.y()) > (over.y() - from.y()) * (to.x() - from.x());
    }
}
