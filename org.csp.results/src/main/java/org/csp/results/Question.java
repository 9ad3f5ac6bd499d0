package org.csp.results;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.csp.docks.SiteDocks;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Problem;
import org.csp.solver.Zone;

/**
 * What a placement asks: the solver's problem, and what its cells and primitives are in the world.
 *
 * @param name the placement's
 * @param problem as the solver takes it
 * @param site its map
 * @param kinematics each robot's headings and curves, in the fleet's order
 * @param zones the workspace's named zones
 */
public record Question(
        String name, Problem problem, Site site, List<Kinematics> kinematics, SortedMap<String, Zone> zones) {
    /** With no more than the problem itself shows. */
    public static Question plain(String name, Problem problem) {
        return new Question(
                name,
                problem,
                Site.of(problem.grid(), Optional.empty()),
                problem.fleet().stream()
                        .map(member -> Kinematics.inferred(member.robot(), Map.of(), Optional.empty()))
                        .toList(),
                Collections.emptySortedMap());
    }

    /** Empty if stations are bare cells. */
    public Optional<SiteDocks> docks() {
        return docks(problem);
    }

    public static Optional<SiteDocks> docks(Problem problem) {
        return problem.terms().docks().map(SiteDocks.class::cast);
    }

    /** Another problem for the same robots on the same site. */
    public Question with(Problem other) {
        return new Question(name, other, site, kinematics, zones);
    }
}
