package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Picture;
import org.csp.dsl.compile.Positions;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Area;
import org.csp.dsl.model.AreaAround;
import org.csp.dsl.model.CellSize;
import org.csp.dsl.model.Drawing;
import org.csp.dsl.model.Existing;
import org.csp.dsl.model.Footprint;
import org.csp.dsl.model.FreeBelow;
import org.csp.dsl.model.MapFile;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.Obstacle;
import org.csp.dsl.model.ObstacleFile;
import org.csp.dsl.model.Patch;
import org.csp.dsl.model.Point;
import org.csp.dsl.model.Resolution;
import org.csp.dsl.model.Size;
import org.csp.dsl.model.WorkspaceClause;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.ZoneDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Regions;
import org.csp.solver.Grid;
import org.csp.solver.Limits;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;

/** A workspace has one readable floor, every place that is named lies on it, and it hangs together. */
public class WorkspaceChecks extends TopicChecks {
    @Check
    public void hasOneFloor(WorkspaceDecl workspace) {
        requireOne(workspace, workspace.getFloors(), "size, map or drawing", "one, such as 'size 12 by 12'");
    }

    @Check
    public void clausesDoNotRepeat(WorkspaceDecl workspace) {
        List<WorkspaceClause> clauses = workspace.getClauses();
        allowOne(workspace, Declarations.ofKind(clauses, CellSize.class), "cell size");
        allowOne(workspace, Declarations.ofKind(clauses, Resolution.class), "resolution");
        allowOne(workspace, Declarations.ofKind(clauses, FreeBelow.class), "'free below'");
        allowOne(workspace, Declarations.ofKind(clauses, Area.class), "area");
    }

    @Check
    public void sizeIsInRange(Size size) {
        if (!size.isWidthInMetres() && !size.isHeightInMetres()) {
            requireWhole(size, ModelPackage.Literals.SIZE__WIDTH, "the width", 1, Limits.MAX_SIDE);
            requireWhole(size, ModelPackage.Literals.SIZE__HEIGHT, "the height", 1, Limits.MAX_SIDE);
        }
    }

    /** Cell coordinates anywhere in a model. */
    @Check
    public void pointIsInRange(Point point) {
        if (!point.isMetresAcross() && !point.isMetresUp() && !(point.eContainer() instanceof Footprint)) {
            requireWhole(point, ModelPackage.Literals.POINT__X, "x", -Limits.MAX_SIDE, Limits.MAX_SIDE);
            requireWhole(point, ModelPackage.Literals.POINT__Y, "y", -Limits.MAX_SIDE, Limits.MAX_SIDE);
        }
    }

    @Check
    public void mapIsReadable(MapFile map) {
        try {
            if (Workspaces.floor((WorkspaceDecl) map.eContainer()).isEmpty()) {
                Workspaces.readMap(map);
            }
        } catch (FileException fault) {
            error("map " + fault.getMessage(), map, ModelPackage.Literals.MAP_FILE__PATH, IssueCodes.BAD_MAP);
        }
    }

    @Check
    public void obstaclesAreReadable(ObstacleFile file) {
        WorkspaceDecl workspace = (WorkspaceDecl) file.eContainer();
        Optional<Grid> floor = Workspaces.floor(workspace);
        try {
            if (floor.isPresent() && Workspaces.compile(workspace).isEmpty()) {
                Workspaces.addObstacles(floor.get(), file);
            }
        } catch (FileException fault) {
            error(
                    "obstacles " + fault.getMessage(),
                    file,
                    ModelPackage.Literals.OBSTACLE_FILE__PATH,
                    IssueCodes.BAD_MAP);
        }
    }

    @Check
    public void drawingIsReadable(Drawing drawing) {
        try {
            Picture.read(drawing.getPicture());
        } catch (Picture.Fault fault) {
            int literal = NodeModelUtils.findNodesForFeature(drawing, ModelPackage.Literals.DRAWING__PICTURE)
                    .get(0)
                    .getOffset();
            acceptError(fault.getMessage(), drawing, literal + fault.offset(), fault.length(), IssueCodes.BAD_DRAWING);
        }
    }

    @Check
    public void patchIsOnTheMap(Patch patch) {
        String what = patch.eContainer() instanceof Obstacle
                ? "the obstacle"
                : patch.eContainer() instanceof ZoneDecl zone ? title(zone) : "this place";
        Declarations.ofKind(patch.eContents(), Point.class).forEach(corner -> requireOnMap(corner, what + " reaches "));
    }

    @Check
    public void stationsAreOnTheMap(Existing existing) {
        existing.getStations().forEach(station -> requireOnMap(station, "the existing station is at "));
    }

    @Check
    public void areaStartsOnAFreeCell(AreaAround area) {
        WorkspaceDecl workspace = (WorkspaceDecl) area.eContainer();
        Point point = area.getPoint();
        requireOnMap(point, "the area is around ");
        Workspaces.wholeSite(workspace).ifPresent(site -> {
            if (Positions.cell(site, point)
                    .filter(cell -> !site.grid().isFree(cell.x(), cell.y()))
                    .isPresent()) {
                errorAt(
                        point,
                        IssueCodes.BAD_AREA,
                        "the area is around " + Positions.text(point) + ", which is blocked; name a free place"
                                + (site.frame().isPresent() && !point.isMetresAcross()
                                        ? ", or if you mean metres, write 'm' after each number"
                                        : ""));
            }
        });
    }

    @Check
    public void hangsTogether(WorkspaceDecl workspace) {
        List<Regions.Region> regions =
                Workspaces.compile(workspace).map(Regions::of).orElse(List.of());
        if (regions.size() > 1) {
            Regions.Region smallest = regions.get(regions.size() - 1);
            warningAt(
                    workspace,
                    IssueCodes.DISCONNECTED,
                    title(workspace) + " falls into " + Words.number(regions.size())
                            + " parts that share no edge, and each may need its own station; the smallest has "
                            + Words.count(smallest.cells(), "cell") + " at " + smallest.first()
                            + "; open a way to it, or block it");
        }
    }

    private void requireOnMap(Point point, String lead) {
        workspaceAround(point)
                .ifPresent(workspace -> Workspaces.bareSite(workspace)
                        .filter(site -> Positions.isOff(site, point))
                        .ifPresent(site -> errorAt(
                                point,
                                IssueCodes.OFF_MAP,
                                lead + Positions.text(point) + ", but " + title(workspace) + " runs "
                                        + site.extent(point.isMetresAcross()) + "; move it inside")));
    }
}
