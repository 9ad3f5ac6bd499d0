package org.csp.formats.robots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.Limits;
import org.csp.solver.Primitive;

/**
 * A move that a robot without headings makes while it faces the way of its next move to the left or right. On a grid, a line at
 * a shallow angle is made of both moves, but the robot faces along the line all the way. Without this, a long footprint beside a
 * wall could not steer away from it, as it has no room there to face a diagonal.
 *
 * @param move a copy of the robot's own, with a suffix on its name
 * @param yaw the way that the robot faces
 */
public record Drift(Primitive move, double yaw) {
    private static final double WIDEST = Math.PI / 4 + 1e-9;
    private static final List<String> SUFFIXES = List.of(".left", ".right");

    /** A primitive's name, and those that its drifts would have. */
    public static Stream<String> namesLike(String primitive) {
        return Stream.concat(Stream.of(primitive), SUFFIXES.stream().map(primitive::concat));
    }

    /** Only a straight move that keeps its configuration drifts. */
    static List<Drift> all(Vehicle vehicle) {
        Kinematics kinematics = vehicle.kinematics();
        List<Primitive> straight = vehicle.robot().primitives().stream()
                .filter(move -> move.pre().equals(move.post()) && !move.offset().equals(Cell.ORIGIN))
                .filter(move -> kinematics.heading(move.pre()).isEmpty() && kinematics.radians(move) == 0)
                .filter(move -> !kinematics.lengths().containsKey(move.name()))
                .toList();
        List<Drift> drifts = new ArrayList<>();
        for (Primitive move : straight) {
            double own = kinematics.yawAfter(move).orElseThrow();
            for (int side = 0; side < SUFFIXES.size(); side++) {
                int sign = side == 0 ? 1 : -1;
                Primitive copy = new Primitive(
                        move.name() + SUFFIXES.get(side),
                        move.pre(),
                        move.offset(),
                        move.post(),
                        move.swept(),
                        move.cost());
                straight.stream()
                        .filter(other -> other.pre().equals(move.pre()))
                        .mapToDouble(other ->
                                sign * Pose.wrapped(kinematics.yawAfter(other).orElseThrow() - own))
                        .filter(angle -> angle > 1e-9 && angle <= WIDEST)
                        .min()
                        .ifPresent(angle -> drifts.add(new Drift(copy, own + sign * angle)));
            }
        }
        return vehicle.robot().primitives().size() + drifts.size() <= Limits.MAX_PRIMITIVES ? drifts : List.of();
    }

    /** Its first pose and its last, in cells. */
    List<Pose> line() {
        return List.of(
                new Pose(0, 0, yaw), new Pose(move.offset().x(), move.offset().y(), yaw));
    }
}
