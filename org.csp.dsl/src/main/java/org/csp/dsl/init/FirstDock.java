package org.csp.dsl.init;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.nav2.Stated;
import org.csp.formats.nav2.Warnings;
import org.csp.formats.stations.DockingParameters;
import org.csp.formats.stations.StationEntry;
import org.csp.results.export.DockDatabase;

/** The dock of a first model. Its way in is from the docking server's parameters; Nav2 does not know its sizes. */
final class FirstDock {
    private static final BigDecimal WIDTH_STEP = new BigDecimal("0.05");
    /** In radians: a half turn that is written as 3.14 or 3.1 is one. */
    private static final double NEARLY = 0.05;

    private final Block block = new Block("dock Charger");
    private final DockingParameters server;
    private final String type;

    /** For a robot of a width in metres. */
    FirstDock(DockingParameters server, double width) throws FileException {
        this.server = server;
        List<String> types = server.chargingTypes();
        type = types.isEmpty() ? DockDatabase.DEFAULT_TYPE : types.get(0);
        BigDecimal steps = new BigDecimal(Decimals.of(width)).divide(WIDTH_STEP, 0, RoundingMode.CEILING);
        block.clause("width " + Decimals.metres(steps.multiply(WIDTH_STEP)), "assumed: the charger, along the wall");
        block.clause("depth 0.2 m", "assumed: from the wall to where the robot touches it");
        addApproach();
        addDirection();
        if (types.size() > 1) {
            block.add(
                    server.node().find("dock_plugins").orElseThrow(),
                    "this dock is of the type " + Words.quote(type) + "; for "
                            + Words.either(
                                    types.stream().skip(1).map(Words::quote).toList())
                            + ", correct its way in and place it with --dock-type");
        }
    }

    Block block() {
        return block;
    }

    /** Tells of the chargers that the robot has already, with the clause that would count them. */
    void warnOfPresentDocks(Warnings warnings) {
        try {
            List<String> poses = new ArrayList<>();
            for (StationEntry loaded : server.loadedDocks()) {
                StationEntry dock = server.facingItsWall(loaded);
                if (dock.label().charges()) {
                    poses.add(dock.position().orElseThrow().inMetres() + " facing "
                            + Decimals.of(Pose.wrapped(dock.yaw().orElseThrow()), 3) + " rad");
                }
            }
            if (!poses.isEmpty()) {
                warnings.add("the robot has " + Words.count(poses.size(), "charger")
                        + " already, which this placement does not count; to keep them, add: existing "
                        + Words.some(poses));
            }
        } catch (FileException unreadable) {
            warnings.add("the robot's present docks are not known: " + unreadable.location() + ": "
                    + unreadable.problem().replaceFirst(";.*", "") + "; list those that stay under 'existing'");
        }
    }

    private void addApproach() throws FileException {
        Optional<BigDecimal> offset = server.stagingOffset(type);
        if (offset.isEmpty()) {
            block.clause("approach 0.7 m", "assumed: the straight way in, as Nav2 has it by default");
        } else {
            Tree stated = server.of(type, "staging_x_offset").orElseThrow();
            block.clause("approach " + Decimals.metres(offset.get().abs()), Stated.sourceOf(stated));
            if (offset.get().signum() > 0) {
                block.add(
                        stated,
                        "staging_x_offset is positive, but the docks placed here point at the wall;"
                                + " load them with the server's parameters that --docks writes");
            }
        }
        server.node()
                .find("controller.v_linear_max")
                .ifPresent(
                        speed -> block.add(
                                speed,
                                "the way in counts at the robot's speed, not at the docking controller's v_linear_max; allow for that in a time"));
        server.of(type, "staging_yaw_offset")
                .filter(turn -> Decimals.parse(String.valueOf(turn.text()))
                        .filter(radians -> Math.abs(Math.sin(radians.doubleValue())) > NEARLY)
                        .isPresent())
                .ifPresent(
                        turn -> block.add(
                                turn,
                                "staging_yaw_offset has the robot wait askew; here it waits in line with the dock, as --docks will set"));
    }

    private void addDirection() throws FileException {
        String way = server.entersBackward(type) ? "enter backward" : "enter forward";
        block.clause(way, server.direction(type).map(Stated::sourceOf).orElse("assumed; or: enter backward"));
        server.rotation(type)
                .ifPresent(
                        flag -> block.add(
                                flag,
                                "the robot turns round on the staging pose (rotate_to_dock); the room for that is not checked"));
    }
}
