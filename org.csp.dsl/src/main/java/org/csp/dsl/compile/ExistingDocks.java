package org.csp.dsl.compile;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.csp.docks.SiteDocks;
import org.csp.dsl.model.Point;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;

/**
 * Reads the points after {@code existing} as a result gives a dock: metres are the docked robot's base, and a cell is the
 * staging cell.
 *
 * @param docks the placement's
 * @param frame its workspace's
 */
record ExistingDocks(SiteDocks docks, MapFrame frame) {
    private static final int GUESSES = 8;

    /** The point must be well formed. Without a yaw, the dock faces its wall, or failing one, where it breaks fewest rules. */
    Pose pose(Point point) {
        Optional<Pose> position = Positions.metres(point);
        DoubleFunction<Pose> facing = yaw -> position.map(at -> new Pose(at.x(), at.y(), yaw))
                .orElseGet(() -> stagedOn(Numbers.cell(point).orElseThrow(), yaw));
        return Positions.yaw(point)
                .map(facing::apply)
                .or(() -> position.isPresent()
                        ? docks.facingWall(position.get())
                        : Numbers.cell(point).flatMap(docks::stagedOn))
                .orElseGet(() -> IntStream.range(0, GUESSES)
                        .mapToObj(guess ->
                                facing.apply(Pose.wrapped(frame.origin().yaw() + 2 * Math.PI * guess / GUESSES)))
                        .min(Comparator.comparingInt(
                                guess -> docks.violations(guess, List.of()).size()))
                        .orElseThrow()
                        .rounded());
    }

    private Pose stagedOn(Cell cell, double yaw) {
        Pose centre = frame.centre(cell, 0);
        Pose docked = new Pose(centre.x(), centre.y(), yaw)
                .then(Pose.at(docks.spec().approach(), 0))
                .rounded();
        return new Pose(docked.x(), docked.y(), yaw);
    }
}
