package org.csp.docks.find;

import java.util.List;
import java.util.stream.IntStream;
import org.csp.docks.Premises;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Moves;
import org.csp.solver.Problem;
import org.csp.solver.Rules;

/** Where the fleet can stop before a dock, and in which configurations. */
final class Arrivals {
    /** In radians: two headings that are this nearly as good both count. */
    private static final double TIE = 1e-5;

    private final Premises premises;
    private final List<Moves> fleet;

    Arrivals(Premises premises) {
        this.premises = premises;
        Problem problem = premises.problem().with(premises.problem().rules().with(Rules.Arrive.AT_REST));
        fleet = IntStream.range(0, problem.fleet().size())
                .mapToObj(member -> Moves.of(problem, member))
                .toList();
    }

    /** Whether every robot can be on a cell. */
    boolean fit(Cell cell) {
        for (Moves robot : fleet) {
            if (!robot.fits(cell)) {
                return false;
            }
        }
        return true;
    }

    /** Whether every robot has a move that ends on a cell, ready to drive in along a yaw. */
    boolean areLedTo(Cell cell, double entering) {
        for (int member = 0; member < fleet.size(); member++) {
            List<Configuration> ready = ready(member, entering);
            if (fleet.get(member).arrivingAt(cell).stream().noneMatch(move -> ready.contains(move.post()))) {
                return false;
            }
        }
        return true;
    }

    /** The configurations at rest whose heading is nearest to a yaw, and those that have none. */
    List<Configuration> ready(int member, double entering) {
        Kinematics kinematics = premises.kinematics().get(member);
        List<Configuration> resting = premises.problem().robot(member).configurations().stream()
                .filter(Configuration::stationary)
                .toList();
        double least = resting.stream()
                .flatMap(rest -> kinematics.heading(rest).stream())
                .mapToDouble(heading -> Math.abs(Pose.wrapped(heading - entering)))
                .min()
                .orElse(0);
        return resting.stream()
                .filter(rest -> kinematics
                        .heading(rest)
                        .map(heading -> Math.abs(Pose.wrapped(heading - entering)) <= least + TIE)
                        .orElse(true))
                .toList();
    }
}
