package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.csp.dsl.compile.Numbers;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Scans;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Focus;
import org.csp.dsl.model.CellSize;
import org.csp.dsl.model.FreeBelow;
import org.csp.dsl.model.Keepout;
import org.csp.dsl.model.MapFile;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Resolution;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.WorkspaceUse;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Passages;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.RosMap;
import org.csp.formats.maps.Scan;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Girth;
import org.csp.solver.Member;
import org.csp.solver.Robot;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** A scanned map and its masks are read as their author meant them. */
public class ScanChecks extends TopicChecks {
    @Check
    public void clausesSuitTheMap(WorkspaceDecl workspace) {
        List<Resolution> resolutions = Declarations.ofKind(workspace.getClauses(), Resolution.class);
        if (Scans.isBareImage(workspace)) {
            if (resolutions.isEmpty()) {
                errorAt(
                        workspace,
                        IssueCodes.MISSING_CLAUSE,
                        title(workspace)
                                + " has an image as its map, but no size for a pixel; add one, such as 'resolution 0.05 m', or name the map's YAML file");
            }
        } else {
            resolutions.forEach(resolution -> errorAt(
                    resolution,
                    IssueCodes.MISPLACED_CLAUSE,
                    "'resolution' is only for an image that has no YAML file; for the size of a cell, write 'cell'"));
        }
    }

    @Check
    public void thresholdApplies(FreeBelow clause) {
        WorkspaceDecl workspace = (WorkspaceDecl) clause.eContainer();
        if (Numbers.between(clause.getThreshold(), BigDecimal.ZERO, BigDecimal.ONE)
                .isEmpty()) {
            outOfRange(clause, ModelPackage.Literals.FREE_BELOW__THRESHOLD, "the threshold", "a number from 0 to 1");
        } else if (!Scans.isScanned(workspace)) {
            errorAt(clause, IssueCodes.MISPLACED_CLAUSE, "'free below' is only for a ROS map or an image; remove it");
        } else if (scan(workspace)
                .filter(scan -> scan.map().mode() == RosMap.Mode.RAW)
                .isPresent()) {
            errorAt(
                    clause,
                    IssueCodes.MISPLACED_CLAUSE,
                    "the map's mode is raw, which has no thresholds; remove 'free below'");
        }
    }

    @Check
    public void pixelsMeanWhatTheySeem(MapFile file) {
        WorkspaceDecl workspace = (WorkspaceDecl) file.eContainer();
        scan(workspace).ifPresent(scan -> {
            RosMap map = scan.map();
            if (scan.unseenButFree() > 0
                    && map.mode() == RosMap.Mode.TRINARY
                    && !map.negate()
                    && Declarations.first(workspace.getClauses(), FreeBelow.class)
                            .isEmpty()) {
                warningAt(
                        file,
                        IssueCodes.UNKNOWN_IS_FREE,
                        "the map's free_thresh of " + Decimals.of(map.freeUpTo()) + " makes "
                                + Words.count(scan.unseenButFree(), "pixel")
                                + " of grey 205 free, which map savers write for unknown space;"
                                + " add 'free below 0.196' to block them, or 'free below "
                                + Decimals.of(Math.min(1, map.freeUpTo())) + "' if they are floor");
            }
            scan.inversion().ifPresent(message -> warningAt(file, IssueCodes.INVERTED_MAP, message));
            checkThresholdsAndYaw(file, map, "map", "Nav2's costmaps and AMCL ignore it");
        });
    }

    private void checkThresholdsAndYaw(EObject clause, RosMap map, String kind, String whoIgnoresYaw) {
        if (map.freeUpTo() >= map.occupiedFrom() && map.mode() != RosMap.Mode.RAW) {
            warningAt(
                    clause,
                    IssueCodes.ODD_THRESHOLDS,
                    "the threshold for free pixels is not below the " + kind
                            + "'s occupied_thresh, so pixels between the two are free; check both");
        }
        if (Math.abs(Pose.wrapped(map.frame().origin().yaw())) > 1e-6) {
            warningAt(
                    clause,
                    IssueCodes.ROTATED_MAP,
                    "the " + kind + "'s origin has a yaw of "
                            + Decimals.of(map.frame().origin().yaw()) + " rad; poses here allow for it, but "
                            + whoIgnoresYaw + ", so set it to 0 if the robot uses Nav2");
        }
    }

    @Check
    public void someCellIsFree(MapFile file) {
        WorkspaceDecl workspace = (WorkspaceDecl) file.eContainer();
        if (Scans.isScanned(workspace)
                && Workspaces.wholeSite(workspace)
                        .filter(site -> site.grid().freeCells() == 0)
                        .isPresent()) {
            errorAt(
                    file,
                    IssueCodes.NO_FREE_CELL,
                    title(workspace)
                            + " has no free cell; check the map's 'negate' and 'free_thresh', the cell size and any keepout");
        }
    }

    @Check
    public void cellsKeepThePassages(Model model) {
        Set<WorkspaceDecl> warned = new HashSet<>();
        Set<List<Object>> tried = new HashSet<>();
        for (PlacementDecl declared : Declarations.in(model, PlacementDecl.class)) {
            Placements.compile(declared).filter(any -> Focus.matters(declared)).ifPresent(placement -> {
                WorkspaceDecl workspace = Placements.workspaceOf(declared).orElseThrow();
                Site site = placement.site();
                for (Member member : placement.problem().fleet()) {
                    double radius = site.scan().isPresent() ? Girth.of(member.robot()) : 0;
                    if (!warned.contains(workspace) && tried.add(List.of(workspace, radius))) {
                        Passages.worstClosed(site, radius)
                                .filter(closed ->
                                        site.scan().flatMap(Scan::inversion).isEmpty())
                                .ifPresent(closed -> {
                                    warned.add(workspace);
                                    warningAt(
                                            cellsOf(workspace, declared),
                                            IssueCodes.CLOSED_PASSAGE,
                                            explain(closed, site, member.robot(), radius));
                                });
                    }
                }
            });
        }
    }

    /** The workspace's 'cell' or, if that is in another file, the placement's mention of the workspace. */
    private static EObject cellsOf(WorkspaceDecl workspace, PlacementDecl placement) {
        return workspace.eResource().equals(placement.eResource())
                ? Declarations.first(workspace.getClauses(), CellSize.class).orElseThrow()
                : Declarations.first(placement.getClauses(), WorkspaceUse.class).orElseThrow();
    }

    private static String explain(Passages.Closed closed, Site site, Robot robot, double radius) {
        return "cells of " + Decimals.metres(site.frame().orElseThrow().cell()) + " close a passage "
                + site.describeLength(closed.narrows().width()) + " wide at "
                + site.describe(closed.narrows().middle()) + ", which "
                + (closed.cellsCutOff() > 0 ? "cuts off " + site.describeArea(closed.cellsCutOff()) : "forces a detour")
                + (radius > 0
                        ? "; robot " + Words.quote(robot.name()) + " fits through it, so use smaller cells"
                        : "; if robot " + Words.quote(robot.name())
                                + " fits through it, use smaller cells, and if not, give it its radius");
    }

    @Check
    public void maskIsReadableAndForbidsSomething(Keepout keepout) {
        try {
            Scan mask = Scans.of(keepout).isPresent() ? Scans.of(keepout).orElseThrow() : Scans.read(keepout);
            checkThresholdsAndYaw(keepout, mask.map(), "mask", "Nav2's keepout filter ignores it");
            Workspaces.bareSite((WorkspaceDecl) keepout.eContainer())
                    .filter(site ->
                            site.frame().isPresent() && site.withKeepout(mask).count(Ground.KEEPOUT) == 0)
                    .ifPresent(
                            site -> warningAt(
                                    keepout,
                                    IssueCodes.IDLE_KEEPOUT,
                                    "this mask forbids no free cell; check its origin and resolution, and that its zones are black"));
        } catch (FileException fault) {
            error("keepout " + fault.getMessage(), keepout, ModelPackage.Literals.KEEPOUT__PATH, IssueCodes.BAD_MAP);
        }
    }

    private static Optional<Scan> scan(WorkspaceDecl workspace) {
        return Declarations.first(workspace.getFloors(), MapFile.class)
                .filter(map -> Scans.isScanned(workspace))
                .flatMap(Scans::of);
    }
}
