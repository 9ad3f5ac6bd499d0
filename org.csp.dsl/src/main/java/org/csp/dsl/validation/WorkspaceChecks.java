package org.csp.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Numbers;
import org.csp.dsl.compile.Picture;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Drawing;
import org.csp.dsl.model.MapFile;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.Obstacle;
import org.csp.dsl.model.ObstacleFile;
import org.csp.dsl.model.Point;
import org.csp.dsl.model.Size;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Regions;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Limits;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;

/** A workspace has one readable floor, its obstacles lie on it, and it hangs together. */
public class WorkspaceChecks extends TopicChecks {
    @Check
    public void hasOneFloor(WorkspaceDecl workspace) {
        requireOne(workspace, workspace.getFloors(), "size, map or drawing", "one, such as 'size 12 by 12'");
    }

    @Check
    public void sizeIsInRange(Size size) {
        requireWhole(size, ModelPackage.Literals.SIZE__WIDTH, "the width", 1, Limits.MAX_SIDE);
        requireWhole(size, ModelPackage.Literals.SIZE__HEIGHT, "the height", 1, Limits.MAX_SIDE);
    }

    /** Coordinates anywhere in a model. */
    @Check
    public void pointIsInRange(Point point) {
        requireWhole(point, ModelPackage.Literals.POINT__X, "x", -Limits.MAX_SIDE, Limits.MAX_SIDE);
        requireWhole(point, ModelPackage.Literals.POINT__Y, "y", -Limits.MAX_SIDE, Limits.MAX_SIDE);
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
    public void obstacleIsOnTheMap(Obstacle obstacle) {
        WorkspaceDecl workspace = (WorkspaceDecl) obstacle.eContainer();
        Workspaces.floor(workspace).ifPresent(floor -> {
            for (Point corner : Declarations.ofKind(obstacle.eContents(), Point.class)) {
                Numbers.cell(corner)
                        .filter(cell -> !floor.contains(cell.x(), cell.y()))
                        .ifPresent(cell -> errorAt(
                                corner,
                                IssueCodes.OFF_MAP,
                                "the obstacle reaches " + cell + ", but " + title(workspace) + " runs from (0, 0) to "
                                        + new Cell(floor.width() - 1, floor.height() - 1) + "; move it inside"));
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
}
