package org.csp.dsl.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Memo;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Drawing;
import org.csp.dsl.model.Floor;
import org.csp.dsl.model.MapFile;
import org.csp.dsl.model.Obstacle;
import org.csp.dsl.model.ObstacleFile;
import org.csp.dsl.model.Point;
import org.csp.dsl.model.Size;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.MovingAiMap;
import org.csp.formats.maps.PaperObstacles;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Limits;

/** Compiles a workspace to a grid. */
public final class Workspaces {
    private Workspaces() {}

    public static Optional<Grid> compile(WorkspaceDecl workspace) {
        return Memo.of(
                workspace,
                Workspaces.class,
                () -> floor(workspace).flatMap(floor -> {
                    Grid.Builder grid = floor.toBuilder();
                    for (Obstacle obstacle : workspace.getObstacles()) {
                        Optional<Cell> from = cellOn(floor, obstacle.getFrom());
                        Optional<Cell> to = obstacle.getTo() == null ? from : cellOn(floor, obstacle.getTo());
                        if (from.isEmpty() || to.isEmpty()) {
                            return Optional.empty();
                        }
                        grid.block(from.get(), to.get());
                    }
                    return withObstacleFiles(workspace, grid.build());
                }));
    }

    /** The grid before the workspace's obstacles are added. */
    public static Optional<Grid> floor(WorkspaceDecl workspace) {
        return workspace.getFloors().size() == 1
                ? Memo.of(
                        workspace, Floor.class, () -> read(workspace.getFloors().get(0)))
                : Optional.empty();
    }

    public static Grid readMap(MapFile map) throws FileException {
        return MovingAiMap.read(Sources.resolve(map, map.getPath()));
    }

    public static Grid addObstacles(Grid floor, ObstacleFile file) throws FileException {
        return PaperObstacles.addTo(floor, Sources.resolve(file, file.getPath()));
    }

    /** The files that a workspace reads. */
    public static List<Path> files(WorkspaceDecl workspace) throws FileException {
        List<Path> files = new ArrayList<>();
        for (MapFile map : Declarations.ofKind(workspace.getFloors(), MapFile.class)) {
            files.add(Sources.resolve(map, map.getPath()));
        }
        for (ObstacleFile file : workspace.getObstacleFiles()) {
            files.add(Sources.resolve(file, file.getPath()));
        }
        return files;
    }

    private static Optional<Grid> withObstacleFiles(WorkspaceDecl workspace, Grid floor) {
        Grid grid = floor;
        try {
            for (ObstacleFile file : workspace.getObstacleFiles()) {
                grid = addObstacles(grid, file);
            }
            return Optional.of(grid);
        } catch (FileException reportedByTheValidator) {
            return Optional.empty();
        }
    }

    private static Optional<Grid> read(Floor floor) {
        try {
            if (floor instanceof MapFile map && map.getPath() != null) {
                return Optional.of(readMap(map));
            }
            if (floor instanceof Drawing drawing && drawing.getPicture() != null) {
                return Optional.of(Picture.read(drawing.getPicture()));
            }
        } catch (FileException | Picture.Fault reportedByTheValidator) {
            return Optional.empty();
        }
        return floor instanceof Size size ? empty(size) : Optional.empty();
    }

    private static Optional<Grid> empty(Size size) {
        OptionalInt width = Numbers.whole(size.getWidth(), 1, Limits.MAX_SIDE);
        OptionalInt height = Numbers.whole(size.getHeight(), 1, Limits.MAX_SIDE);
        return width.isPresent() && height.isPresent()
                ? Optional.of(Grid.builder(width.getAsInt(), height.getAsInt()).build())
                : Optional.empty();
    }

    private static Optional<Cell> cellOn(Grid floor, Point point) {
        return Numbers.cell(point).filter(cell -> floor.contains(cell.x(), cell.y()));
    }
}
