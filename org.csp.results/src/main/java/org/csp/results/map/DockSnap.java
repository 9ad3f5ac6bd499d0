package org.csp.results.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.csp.docks.SiteDocks;
import org.csp.docks.Violation;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Question;
import org.csp.solver.Cell;
import org.csp.solver.Terms;

/** Snaps a declared dock to the nearest of the positions that the solver chooses among, if it keeps every rule there. */
final class DockSnap implements Snap {
    /** In metres: positions lie up to 0.2 m apart, and a close view must still find one. */
    private static final double LEAST_REACH = 0.2;

    /** Checking one takes some milliseconds. */
    private static final int MOST_TRIED = 6;

    private final SiteDocks docks;
    private final MapFrame frame;
    private final Terms terms;
    private final List<Position> positions;

    private record Position(Cell site, Pose pose) {}

    DockSnap(Question question) {
        docks = question.docks().orElseThrow();
        frame = question.site().frame().orElseThrow();
        terms = question.problem().terms();
        positions = docks.sites(() -> {}).stream()
                .map(site -> new Position(site, docks.pose(site).orElseThrow()))
                .toList();
    }

    @Override
    public Landing land(Pose at, double reach, List<Dock> others) {
        Pose wanted = frame.toMap(at);
        double metres = Math.max(LEAST_REACH, reach * frame.cell().doubleValue());
        List<Pose> standing =
                others.stream().flatMap(dock -> dock.pose().stream()).toList();
        Comparator<Position> nearness =
                Comparator.comparingDouble(position -> position.pose().distanceTo(wanted));
        List<Position> near = positions.stream()
                .filter(position -> position.pose().distanceTo(wanted) <= metres)
                .sorted(nearness)
                .limit(MOST_TRIED)
                .toList();
        for (Position position : near) {
            if (others.stream().noneMatch(other -> other.cell().equals(position.site()))
                    && docks.violations(position.pose(), standing).isEmpty()) {
                return new Landing.Snapped(position.site(), Optional.of(position.pose()));
            }
        }
        Pose pose = near.stream()
                .findFirst()
                .map(Position::pose)
                .or(() -> docks.facingWall(wanted))
                .orElseGet(() -> new Pose(
                        wanted.x(),
                        wanted.y(),
                        positions.stream()
                                .min(nearness)
                                .map(position -> position.pose().yaw())
                                .orElse(0.0)));
        String reason = Snap.against(terms, frame.cellAt(pose))
                .or(() -> docks.violations(pose, standing).stream().findFirst().map(Violation::words))
                .orElse("none of the dock positions that the solver considers is near");
        return new Landing.Refused(reason, Optional.of(docks.shapes(pose)));
    }
}
