package org.csp.docks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;

/**
 * What a user says of where a dock stands: its position, or else its staging cell, and perhaps its yaw.
 *
 * @param position the docked robot's base, in the map frame
 * @param site the staging cell
 * @param yaw toward the wall, in the map frame
 */
public record PartialPose(Optional<Pose> position, Optional<Cell> site, Optional<Double> yaw) {
    private static final int GUESSES = 8;

    /** Without a yaw, the dock faces its wall, or failing one, where it breaks fewest rules. */
    public Pose complete(SiteDocks docks) {
        double turn = docks.frame().origin().yaw();
        return yaw.map(known -> facing(known, docks))
                .or(() -> position.isPresent() ? docks.facingWall(position.get()) : site.flatMap(docks::stagedOn))
                .orElseGet(() -> IntStream.range(0, GUESSES)
                        .mapToObj(guess -> facing(Pose.wrapped(turn + 2 * Math.PI * guess / GUESSES), docks)
                                .rounded())
                        .min(Comparator.comparingInt(
                                guess -> docks.violations(guess, List.of()).size()))
                        .orElseThrow());
    }

    private Pose facing(double toward, SiteDocks docks) {
        Pose at = position.orElseGet(() -> {
            Pose centre = docks.frame().centre(site.orElseThrow(), 0);
            return new Pose(centre.x(), centre.y(), toward)
                    .then(Pose.at(docks.spec().approach(), 0))
                    .rounded();
        });
        return new Pose(at.x(), at.y(), toward);
    }
}
