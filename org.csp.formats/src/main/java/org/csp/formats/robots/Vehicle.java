package org.csp.formats.robots;

import org.csp.solver.Robot;

/**
 * A robot as the solver takes it, with what the solver need not know.
 *
 * @param robot its states and primitives
 * @param kinematics their headings and curves
 */
public record Vehicle(Robot robot, Kinematics kinematics) {}
