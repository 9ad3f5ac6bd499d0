package org.csp.formats.results;

import java.util.Map;
import java.util.Optional;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Problem;

/**
 * What a problem's cells and primitives are in the world.
 *
 * @param site its map
 * @param kinematics its robot's headings and curves
 */
public record Geometry(Site site, Kinematics kinematics) {
    /** What the problem itself shows. */
    public static Geometry plain(Problem problem) {
        return new Geometry(
                Site.of(problem.grid(), Optional.empty()),
                Kinematics.inferred(problem.robot(), Map.of(), Optional.empty()));
    }
}
