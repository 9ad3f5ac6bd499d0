package org.csp.solver;

/**
 * The part of a robot's state that is not its cell: a heading, a velocity or both.
 *
 * @param name unique within a robot
 * @param stationary whether the robot is at rest in it
 */
public record Configuration(String name, boolean stationary) {
    @Override
    public String toString() {
        return name;
    }
}
