package org.csp.results.export;

import java.util.Optional;
import org.csp.docks.SiteDocks;
import org.csp.formats.maps.Pose;
import org.csp.formats.nav2.Nav2Robot;
import org.csp.formats.nav2.Warnings;
import org.csp.formats.stations.DockingParameters;
import org.csp.results.Question;

/**
 * One robot of a fleet, as the files for its Nav2 must see it. Lengths are in metres.
 *
 * @param name as the model calls it
 * @param beyond how far past a station's pose it must drive to touch the charger
 * @param overhang how far the outline that Nav2 checks for collisions then reaches into the charger
 * @param frame the name of its map's frame
 * @param server its docking server's parameters today, if they are known
 */
public record DockingRobot(
        String name, double beyond, double overhang, String frame, Optional<DockingParameters> server) {
    public static final String USUAL_FRAME = "map";

    public static DockingRobot of(Question question, int member, Optional<Nav2Robot> nav2) {
        double beyond = 0;
        double overhang = 0;
        if (question.docks().isPresent()) {
            SiteDocks docks = question.docks().get();
            double toWall = docks.spec().backward() ? Math.PI : 0;
            double reach = docks.bodies().get(member).reach(toWall);
            Optional<Double> checked = nav2.flatMap(known -> known.costmaps().checkedReach(toWall));
            beyond = docks.beyond(member);
            overhang = Math.max(docks.spec().padding(), checked.orElse(reach) - reach);
        }
        return new DockingRobot(
                question.problem().robot(member).name(), beyond, overhang, frameOf(nav2), nav2.map(Nav2Robot::docking));
    }

    public static String frameOf(Optional<Nav2Robot> nav2) {
        return nav2.flatMap(known -> known.costmaps().frame(Warnings.IGNORED)).orElse(USUAL_FRAME);
    }

    public DockingRobot withServer(DockingParameters other) {
        return new DockingRobot(name, beyond, overhang, frame, Optional.of(other));
    }

    /** Where its base is when it touches the charger at a station's pose. */
    Pose docked(Pose station) {
        return station.ahead(beyond);
    }
}
