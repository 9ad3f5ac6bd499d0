package org.csp.docks.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.csp.docks.Clearances;
import org.csp.docks.Clearances.Gap;
import org.csp.docks.DockShapes;
import org.csp.docks.Shape;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Pose;

/** Measures the free floor around a dock, as with a tape held square to it. */
final class Survey {
    /** In grains. */
    private static final double STRIDE = 0.1;

    private final Grains grains;
    private final DockShapes shapes;
    private final Occupied dock;
    private final List<Figure> others;

    Survey(Grains grains, DockShapes atOrigin, Occupied dock, List<Occupied> near) {
        this.grains = grains;
        shapes = atOrigin;
        this.dock = dock;
        others = near.stream().flatMap(other -> other.taken().stream()).toList();
    }

    Clearances clearances() {
        return new Clearances(
                gap(Pose.at(shapes.charger().reach(0), 0)),
                side(Math.PI / 2),
                side(-Math.PI / 2),
                least(edges(Math.PI)));
    }

    /** The charger is measured at its front, since a rough wall comes near its back. */
    private Gap side(double yaw) {
        Shape charger = shapes.charger();
        Pose front = new Pose(-charger.reach(Math.PI) - grains.size / 2, Math.sin(yaw) * charger.reach(yaw), yaw);
        return least(Stream.concat(Stream.of(front), edges(yaw)));
    }

    /** Where each docked robot reaches furthest in a direction: at one point, or at both ends and the middle of an edge. */
    private Stream<Pose> edges(double yaw) {
        List<Pose> points = new ArrayList<>();
        for (Shape robot : shapes.robots()) {
            List<Pose> outermost = robot.corners().stream()
                    .map(corner -> new Pose(corner.x(), corner.y(), yaw).then(Pose.at(robot.radius(), 0)))
                    .filter(point -> point.x() * Math.cos(yaw) + point.y() * Math.sin(yaw) > robot.reach(yaw) - 1e-9)
                    .toList();
            Pose first = outermost.get(0);
            Pose last = outermost.get(outermost.size() - 1);
            points.add(new Pose((first.x() + last.x()) / 2, (first.y() + last.y()) / 2, yaw));
            points.addAll(outermost);
        }
        return points.stream();
    }

    private Gap least(Stream<Pose> starts) {
        return starts.map(this::gap)
                .min(Comparator.comparingLong(gap -> Math.round(gap.metres() / grains.size / STRIDE)))
                .orElseThrow();
    }

    /** From a point of the dock at the origin, along that point's yaw. */
    private Gap gap(Pose start) {
        Pose from = dock.pose().then(start);
        double stride = STRIDE * grains.size;
        int strides = 0;
        while (strides * stride < Clearances.SIGHT && isFree(from.then(Pose.at((strides + 0.5) * stride, 0)))) {
            strides++;
        }
        Pose onMap = dock.onMap().then(start);
        return new Gap(
                onMap,
                onMap.then(Pose.at(Math.min(Clearances.SIGHT, strides * stride), 0)),
                strides * stride >= Clearances.SIGHT);
    }

    private boolean isFree(Pose point) {
        return grains.ground(point.x(), point.y()) == Ground.FREE
                && others.stream().allMatch(other -> other.distance(point.x(), point.y()) > 0);
    }
}
