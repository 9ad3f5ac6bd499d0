package org.csp.docks;

import java.util.List;
import java.util.function.Predicate;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pixels;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Cell;
import org.csp.solver.Problem;

/**
 * All that decides where a dock can be built, but for its own sizes.
 *
 * @param pixels the floor
 * @param frame where the problem's cells lie
 * @param problem for its fleet, its cells, and where it allows stations
 * @param kinematics each robot's headings, in the fleet's order
 * @param bodies likewise
 * @param pockets the cells that the fleet would fit on, but that none of it ever gets to
 */
public record Premises(
        Pixels pixels,
        MapFrame frame,
        Problem problem,
        List<Kinematics> kinematics,
        List<Shape> bodies,
        Predicate<Cell> pockets) {}
