package org.csp.docks;

import java.util.List;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pixels;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Problem;

/**
 * All that decides where a dock can be built, but for its own sizes.
 *
 * @param pixels the floor
 * @param frame where the problem's cells lie
 * @param problem for its fleet, its cells, and where it allows stations
 * @param kinematics each robot's headings, in the fleet's order
 * @param bodies likewise
 */
public record Premises(
        Pixels pixels, MapFrame frame, Problem problem, List<Kinematics> kinematics, List<Shape> bodies) {}
