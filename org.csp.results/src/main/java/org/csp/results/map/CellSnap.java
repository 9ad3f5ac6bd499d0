package org.csp.results.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Snapping;
import org.csp.solver.Cell;
import org.csp.solver.Placer;
import org.csp.solver.Problem;

/** Snaps a station that takes up no room to the nearest cell that the rules and terms allow. */
final class CellSnap implements Snap {
    private final Problem problem;
    private final List<Cell> sites;

    CellSnap(Problem problem) {
        this.problem = problem;
        sites = Placer.sites(problem);
    }

    @Override
    public Landing land(Pose at, double wanted, List<Dock> docks) {
        double reach = Math.max(wanted, Math.sqrt(0.5));
        List<Cell> others = docks.stream().map(Dock::cell).toList();
        return sites.stream()
                .filter(site -> Math.abs(site.y() + 0.5 - at.y()) <= reach
                        && distance(site, at) <= reach
                        && !others.contains(site))
                .min(Comparator.comparingDouble(site -> distance(site, at)))
                .<Landing>map(site -> new Landing.Snapped(site, Optional.empty()))
                .orElseGet(() -> new Landing.Refused(objection(at, others), Optional.empty()));
    }

    private String objection(Pose at, List<Cell> others) {
        Cell cell = new Cell((int) Math.floor(at.x()), (int) Math.floor(at.y()));
        if (!problem.grid().contains(cell.x(), cell.y()) || problem.grid().isBlocked(cell.x(), cell.y())) {
            return "this is not free floor";
        }
        if (others.contains(cell)) {
            return "another station stands here";
        }
        if (!new Snapping(problem).fits(cell)) {
            return "no robot fits here";
        }
        return Snap.against(problem.terms(), cell).orElse("the rules allow none: " + problem.rules());
    }

    private static double distance(Cell site, Pose at) {
        return Pose.at(site.x() + 0.5, site.y() + 0.5).distanceTo(at);
    }
}
