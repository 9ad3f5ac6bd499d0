package org.csp.solver;

/**
 * One placement question.
 *
 * @param grid the site
 * @param robot what moves in it
 * @param objective what to minimise
 * @param rules what counts as served
 */
public record Problem(Grid grid, Robot robot, Objective objective, Rules rules) {
    /** Checks the number of states against {@link Limits#MAX_STATES}. */
    public Problem {
        long states =
                (long) grid.width() * grid.height() * robot.configurations().size();
        Limits.require(
                states <= Limits.MAX_STATES,
                "the problem has " + states + " states; the limit is " + Limits.MAX_STATES);
    }

    /** A problem under the default rules. */
    public Problem(Grid grid, Robot robot, Objective objective) {
        this(grid, robot, objective, Rules.DEFAULT);
    }

    /** The grid as the robot finds it: a cell where its body does not fit is blocked. Every rule refers to this. */
    public Grid floor() {
        return grid.withClearance(robot.radius());
    }

    /** This problem with another objective. */
    public Problem with(Objective value) {
        return new Problem(grid, robot, value, rules);
    }

    /** This problem under other rules. */
    public Problem with(Rules value) {
        return new Problem(grid, robot, objective, value);
    }
}
