package org.csp.formats.robots;

import java.util.stream.Stream;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;

/**
 * A robot as the solver takes it, with what the solver need not know.
 *
 * @param robot its states and primitives
 * @param kinematics their headings and curves
 */
public record Vehicle(Robot robot, Kinematics kinematics) {
    /** Whether it has a heading wherever it stops, and no primitive that turns it on the spot or takes it backward. */
    public boolean onlyDrivesForward() {
        return robot.configurations().stream()
                        .filter(Configuration::stationary)
                        .allMatch(rest -> kinematics.heading(rest).isPresent())
                && robot.primitives().stream().noneMatch(move -> spins(move) || reverses(move));
    }

    private boolean spins(Primitive move) {
        return move.offset().equals(Cell.ORIGIN) && kinematics.radians(move) > 0;
    }

    /** It ends behind its start, as seen from both its ends; a U-turn does not. */
    private boolean reverses(Primitive move) {
        return Stream.of(move.pre(), move.post())
                .allMatch(end -> kinematics
                        .heading(end)
                        .filter(yaw -> move.offset().x() * Math.cos(yaw)
                                        + move.offset().y() * Math.sin(yaw)
                                < -1e-6)
                        .isPresent());
    }
}
