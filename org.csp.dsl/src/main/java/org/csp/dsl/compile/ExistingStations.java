package org.csp.dsl.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.docks.PartialPose;
import org.csp.docks.SiteDocks;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Existing;
import org.csp.dsl.model.Goal;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Point;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.Question;
import org.csp.results.Snapping;
import org.csp.solver.Cell;
import org.csp.solver.Problem;
import org.csp.solver.Terms;

/** Finds the cells of a placement's existing stations. */
public final class ExistingStations {
    private final Problem problem;
    private final Site site;
    private final Snapping snapping;
    private final Optional<SiteDocks> docks;

    public ExistingStations(Problem problem, Site site) {
        this.problem = problem;
        this.site = site;
        snapping = new Snapping(problem);
        docks = Question.docks(problem);
    }

    public static List<Point> written(PlacementDecl placement) {
        return Declarations.ofKind(placement.getClauses(), Existing.class).stream()
                .flatMap(clause -> clause.getStations().stream())
                .toList();
    }

    /** The cell that a point names, if a robot fits there; for a position in metres, the nearest that a robot can reach, or a dock's staging cell. */
    public Optional<Cell> cell(Point point) {
        if (docks.isPresent() && point.isMetresAcross()) {
            return docks.get().site(pose(point, docks.get()));
        }
        return Positions.metres(point)
                .flatMap(pose -> site.frame().flatMap(frame -> snapping.nearest(pose, frame)))
                .or(() -> Numbers.cell(point).filter(snapping::fits));
    }

    /** Empty if a station has an error. */
    static Optional<Problem> addTo(Problem empty, PlacementDecl placement, Setting setting) {
        List<Point> points = written(placement);
        if (points.isEmpty()) {
            return Optional.of(empty);
        }
        ExistingStations stations = new ExistingStations(empty, setting.site());
        List<Cell> cells = new ArrayList<>();
        Map<Cell, Pose> poses = new HashMap<>();
        for (Point point : points) {
            stations.checked(point, setting).ifPresent(cell -> {
                cells.add(cell);
                stations.docks.ifPresent(docks -> poses.putIfAbsent(cell, pose(point, docks)));
            });
        }
        Terms terms = stations.docks
                .map(docks -> empty.terms().withDocks(docks.withBuilt(poses)))
                .orElse(empty.terms())
                .withExisting(cells);
        int count = terms.existing().size();
        if (count > empty.objective().budget().orElse(count)) {
            setting.fault(
                    Declarations.first(placement.getClauses(), Goal.class).orElseThrow(),
                    IssueCodes.CONFLICT,
                    "this allows " + Words.count(empty.objective().budget().orElseThrow(), "station")
                            + ", but existing ones count, and there "
                            + (count == 1 ? "is 1" : "are " + Words.number(count)) + "; allow " + count
                            + " and as many as you will add");
        }
        return cells.size() == points.size() ? Optional.of(empty.with(terms)) : Optional.empty();
    }

    /** The point must be well formed. */
    private static Pose pose(Point point, SiteDocks docks) {
        return new PartialPose(Positions.metres(point), Numbers.cell(point), Positions.yaw(point)).complete(docks);
    }

    private Optional<Cell> checked(Point point, Setting setting) {
        Optional<Cell> under = Positions.cell(site, point);
        if (under.isEmpty()) {
            return Optional.empty();
        }
        Optional<Cell> cell = cell(point);
        String station = "the existing station at " + Positions.text(point);
        if (cell.isEmpty()) {
            setting.fault(point, IssueCodes.BAD_STATION, station + " " + whyNoRobotFits(point, under.get()));
        } else if (problem.terms()
                .forbidden()
                .contains(cell.get().x(), cell.get().y())) {
            setting.fault(
                    point,
                    IssueCodes.CONFLICT,
                    station + (point.isMetresAcross() ? ", on cell " + cell.get() + "," : "")
                            + " stands where 'forbid' allows none; leave its cell out of 'forbid', or the station out of 'existing'");
            return Optional.empty();
        }
        return cell;
    }

    private String whyNoRobotFits(Point point, Cell under) {
        if (point.isMetresAcross()) {
            return "has no cell near it that a robot can reach; give the place where a robot stands when it is docked";
        }
        return (site.grid().isFree(under.x(), under.y())
                        ? "is too close to an obstacle for any robot to fit there"
                        : "is on a blocked cell")
                + (docks.isPresent()
                        ? "; name the dock's staging cell"
                        : "; name the cell where a robot stands when it is docked")
                + (site.frame().isPresent()
                        ? ", or give the position in metres, which moves to the nearest such cell"
                        : "");
    }
}
